using OedoLab.Soil.Numerics;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>The steepest point, against log time, of the wave of primary consolidation.</summary>
internal static class Inflection
{
    // A chord of this reach is within 1 % of the tangent of Terzaghi's curve.
    private const double ReachCycles = 0.12;

    // It is looked for this far either side of where the wave should have it, and further on a broad wave.
    private const double SearchCycles = 0.3;

    // Slopes closer than this share of the wave's movement, for each log cycle, count as equally steep.
    private const double SameSlopeShare = 0.01;

    /// <summary>The tangent there, resting on the times just either side of it.</summary>
    public static DrawnLine Tangent(SmoothCurve smooth, PrimaryWave wave)
    {
        var expected = Math.Log10(Terzaghi.InflectionTimeFactor * wave.TimeScaleS);
        var searchCycles = SearchCycles + wave.BreadthCycles;
        double OnCurve(double logTime) => Math.Clamp(logTime, smooth.FirstLogTime + ReachCycles, smooth.LastLogTime - ReachCycles);
        double SlopeAt(double logTime) => smooth.Chord(logTime, ReachCycles).Slope;
        var steepest = Fade.Peak(
            OnCurve(expected - searchCycles), OnCurve(expected + searchCycles), x => SlopeAt(x) / (SameSlopeShare * wave.MovementMm));
        return new DrawnLine(
            Line.WithSlope(SlopeAt(steepest), steepest, smooth.AtLogTime(steepest)),
            Math.Pow(10, steepest - (2 * ReachCycles)),
            Math.Pow(10, steepest + (2 * ReachCycles)),
            AgainstRootTime: false);
    }
}
