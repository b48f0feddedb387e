namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>Readings between two times that show the gauge's doing rather than the soil's.</summary>
/// <param name="StepMm">How far a jump moved every reading from there on.</param>
internal readonly record struct Anomaly(AnomalyKind Kind, double FromS, double ToS, double StepMm = 0)
{
    /// <summary>
    /// The limits lie halfway to the neighbours, so that they also cover the readings from which a thinned series was made.
    /// </summary>
    public static Anomaly Over(AnomalyKind kind, Series series, int first, int last) =>
        new(kind, Before(series, first), Before(series, last + 1));

    public static Anomaly Jump(Series series, int first, double stepMm) =>
        new(AnomalyKind.Jump, Before(series, first), double.PositiveInfinity, stepMm);

    private static double Before(Series series, int index) =>
        index == 0 ? 0 : index == series.Count ? double.PositiveInfinity : Math.Sqrt(series.TimesS[index - 1] * series.TimesS[index]);
}

internal enum AnomalyKind
{
    /// <summary>Off the curve, and then back on it.</summary>
    Spike,

    /// <summary>Off the curve for good.</summary>
    Jump,

    /// <summary>Standing still while the soil moved.</summary>
    Stuck,
}
