namespace OedoLab.Soil.TimeCurves.Shape;

/// <summary>Where primary consolidation lies on a curve, as <see cref="PrimarySearch"/> finds it.</summary>
/// <param name="TimeScaleS">Hdr²/cv: the time at which the time factor is 1.</param>
/// <param name="BreadthCycles">How far the soil's quicker and slower parts lie either side of that; 0 for Terzaghi's soil.</param>
/// <param name="UncertaintyCycles">The standard deviation of the time scales that the curve allows.</param>
/// <param name="Evidence">ln of how much likelier the curve is with primary consolidation than with creep alone.</param>
internal sealed record PrimaryWave(double TimeScaleS, double BreadthCycles, double UncertaintyCycles, double MovementMm, double Evidence)
{
    public double T50S => Terzaghi.TimeFactor50 * TimeScaleS;

    /// <summary>The time scale of the curve's first parabola, which a broad wave leaves early because its quicker parts do.</summary>
    public double EarlyTimeScaleS => TimeScaleS / Math.Pow(10, BreadthCycles / 5);

    /// <summary>The time scale of the soil's slower parts, by which the end of primary consolidation is judged.</summary>
    public double LateTimeScaleS => TimeScaleS * Math.Pow(10, BreadthCycles);
}
