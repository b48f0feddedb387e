using OedoLab.Soil.Records;

namespace OedoLab.Soil.TimeCurves;

/// <summary>When the load took effect, on the recorded clock.</summary>
/// <param name="HasReading">Movements count from a reading taken before the load.</param>
/// <param name="PickedS">Set by a technician, and never questioned.</param>
/// <param name="Late">From the last reading at rest to the first that moved, when the clock was started before the load.</param>
internal readonly record struct TimeZero(bool HasReading, double? PickedS, TimeRange? Late)
{
    /// <summary>Weights go on by hand one after another, so steps and stops this early belong to the loading.</summary>
    public const double HandLoadingS = 10;

    /// <summary>Lines were drawn by hand against this time zero. Allowing for slow loading would move the readings off them.</summary>
    public bool CarriesLines { get; init; }

    /// <summary>How long the load took to go on, as the first readings show it.</summary>
    public double LoadingS { get; init; }

    /// <summary>How far time zero was moved for that: half of it, or less when it is too slow for the soil.</summary>
    public double DelayS { get; init; }

    /// <summary>From this long after time zero the curve is within 1 % of that of a sudden load.</summary>
    public double SettledS => 2 * DelayS;

    public double RecordedS => PickedS ?? ((Late?.FromS ?? 0) + DelayS);
}
