using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>
/// How long the load took to go on. The first readings are fitted as the answer to a sudden load, and to loads that rise steadily
/// over various times. Only readings taken while it rose can tell them apart.
/// </summary>
internal static class LoadingRamp
{
    private const double TrialsPerCycle = 16;

    // Each trial is judged on the readings up to this many times its length, and needs two more of them than it has unknowns.
    private const double JudgedLengths = 5;
    private const int MinPoints = 6;

    // While the load rises the mean pace since time 0 keeps up, so the trials end where it has fallen to this share of its best.
    private const double SlowedShare = 0.5;

    // A ramp counts for nothing until it cuts the squared misfit this many times, and in full from the second figure on.
    private const double MinGain = 3;
    private const double FullGain = 6;

    // The trials' weights are their gains to this power, so that one that is half as good has little say.
    private const double Sharpness = 6;

    // No early curve follows either explanation more closely than this share of its movement.
    private const double ModelErrorShare = 0.003;

    // A stiffness that holds an unknown at 0.
    private const double Rigid = 1e12;

    /// <param name="curve">It must count from a reading taken before the load.</param>
    /// <returns>0 for a sudden load.</returns>
    public static double DurationS(StageCurve curve)
    {
        var (t, d) = (curve.Points.TimesS, curve.Points.MovementMm);
        var (slowed, noiseMm) = (0, curve.Noise.BeyondDoubtMm / 2);
        for (var bestPace = 0.0; slowed < t.Length - 1 && (d[slowed] + noiseMm) / t[slowed] >= SlowedShare * bestPace; slowed++)
        {
            bestPace = Math.Max(bestPace, (d[slowed] - noiseMm) / t[slowed]);
        }

        // A ramp shows only when readings were taken through at least its second half.
        double total = 0, meanS = 0, bestGain = 0;
        for (var rampS = 2 * t[0]; rampS <= t[slowed]; rampS *= Math.Pow(10, 1 / TrialsPerCycle))
        {
            var count = Math.Max(MinPoints, Sorted.FirstAtLeast(t, JudgedLengths * rampS));
            if (count <= t.Length && t[count - 1] <= 2 * JudgedLengths * rampS)
            {
                var gain = Misfit(curve, count, 0) / Misfit(curve, count, rampS);
                var weight = Math.Pow(gain, Sharpness);
                total += weight;
                meanS += (rampS - meanS) * weight / total;
                bestGain = Math.Max(bestGain, gain);
            }
        }

        return meanS * Fade.In(bestGain, MinGain, FullGain);
    }

    // Terzaghi's parabola summed over the load's rise, an immediate part that follows the load, and the first bend of the curve.
    // None can be negative, so a part that would be is left out: a sudden load cannot explain a start that lags.
    private static double Misfit(StageCurve curve, int count, double rampS)
    {
        var (t, d) = (curve.Points.TimesS, curve.Points.MovementMm);
        var equations = new NormalEquations(3);
        for (var i = 0; i < count; i++)
        {
            var (time, ramp) = (t[i] / t[count - 1], rampS / t[count - 1]);
            var sinceFull = Math.Max(time - ramp, 0);
            var parabola = ramp == 0 ? Math.Sqrt(time) : 2 * (Math.Pow(time, 1.5) - Math.Pow(sinceFull, 1.5)) / (3 * ramp);
            equations.Add([parabola, Math.Min(1, time / ramp), -sinceFull], d[i]);
        }

        var fit = equations.Solve() ?? [0, 0, 0];
        for (var left = fit.Length - 1; left > 0 && fit.Min() < -1e-6 * fit.Max(); left--)
        {
            var lowest = fit.Min();
            equations.Stiffen([.. fit.Select(part => part == lowest ? Rigid : 0)]);
            fit = equations.Solve() ?? [0, 0, 0];
        }

        var floorMm = Math.Max(curve.Noise.ScatterMm, ModelErrorShare * d[count - 1]);
        return (equations.SumOfSquares(fit) / count) + (floorMm * floorMm);
    }
}
