namespace OedoLab.Storage.Tables;

/// <summary>How to undo a fault of the gauge.</summary>
/// <param name="StepMm">A false step in the gauge's reading, to be subtracted.</param>
/// <param name="Factor">Multiplies raw values whose line states no unit.</param>
/// <param name="StopMm">Where the plunger met its stop; readings there are left out.</param>
public sealed record Correction(double? StepMm = null, double? Factor = null, double? StopMm = null)
{
    /// <summary>A gauge this close to the end of its travel counts as stopped.</summary>
    internal const double StopToleranceMm = 0.02;

    /// <summary>The values on either side of the step, in the gauge's own unit, from which another calibration gives it anew.</summary>
    public double? FromRaw { get; init; }

    public double? ToRaw { get; init; }

    /// <summary>For how long from the event the readings are left out, after a drop-out.</summary>
    public double? LeftOutS { get; init; }
}
