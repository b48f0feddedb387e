namespace OedoLab.Soil.TimeCurves.Fitting;

/// <summary>Immediate compression, plus Terzaghi's primary consolidation, plus creep.</summary>
/// <param name="TimeScaleS">Hdr²/cv: the time at which the time factor is 1.</param>
internal sealed record ConsolidationModel(double ImmediateMm, double PrimaryMm, double CreepMmPerCycle, double TimeScaleS, CreepLaw Creep)
{
    /// <summary>Where the tangent at the inflection of Terzaghi's curve reaches 100 %: the end of primary consolidation.</summary>
    public const double EndOfPrimaryTimeFactor = 1.1;

    public double T50S => Terzaghi.TimeFactor50 * TimeScaleS;

    public double MovementMm(double timeS) =>
        ImmediateMm + (PrimaryMm * Terzaghi.Degree(TimeFactor(timeS))) + (CreepMmPerCycle * Creep.Cycles(TimeFactor(timeS)));

    public double TimeFactor(double timeS) => Math.Max(timeS, 0) / TimeScaleS;
}
