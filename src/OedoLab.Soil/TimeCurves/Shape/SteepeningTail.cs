using OedoLab.Soil.Numerics;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves.Shape;

/// <summary>Creep that quickens against log time late in a stage, as it does on reloading and in peat.</summary>
/// <param name="FromS">Where the flatter part before it ends. The slighter the tail, the nearer this comes to the last reading.</param>
internal sealed record SteepeningTail(double FromS, double FinalMmPerCycle)
{
    // Long chords, so that a day's swing in temperature is not taken for a tail.
    private const double ReachCycles = 0.35;

    // The final slope over the flattest: ordinary creep wanders up to the first figure, and from the second on it is all tail.
    private const double MinSteepening = 1.35;
    private const double FullSteepening = 1.7;

    // Slopes closer than this share of the final one count as equally flat.
    private const double SameSlopeShare = 0.03;

    // A chord that is out by this many steps of the gauge is not yet steeper.
    private const double DoubtSteps = 3;

    /// <param name="afterS">The steepest point of primary consolidation, or the first reading where there is none.</param>
    public static SteepeningTail? After(double afterS, SmoothCurve smooth, GaugeNoise noise)
    {
        var (first, last) = (Math.Max(Math.Log10(afterS), smooth.FirstLogTime) + ReachCycles, smooth.LastLogTime - ReachCycles);
        double SlopeAt(double logTime) => smooth.Chord(logTime, ReachCycles).Slope;
        if (last <= first || SlopeAt(last) is not (> 0 and var final))
        {
            return null;
        }

        var flattest = Fade.Peak(first, last, logTime => -SlopeAt(logTime) / (SameSlopeShare * final));
        var doubtMmPerCycle = DoubtSteps * noise.EffectiveStepMm / (2 * ReachCycles);
        var share = Fade.In(final / (Math.Max(SlopeAt(flattest), 0) + doubtMmPerCycle), MinSteepening, FullSteepening);
        var flatUntil = flattest + (ReachCycles / 2);
        return share > 0 ? new SteepeningTail(Math.Pow(10, double.Lerp(smooth.LastLogTime, flatUntil, share)), final) : null;
    }
}
