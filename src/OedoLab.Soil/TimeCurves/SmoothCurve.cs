using MathNet.Numerics.Interpolation;
using OedoLab.Soil.Numerics;
using OedoLab.Soil.TimeCurves.Fitting;

namespace OedoLab.Soil.TimeCurves;

/// <summary>
/// The line that a technician would draw through the readings: through each one where they are sparse, and through the middle
/// of their scatter where they are dense. Between sparse readings it bends as the fitted model does, like a French curve.
/// </summary>
internal sealed class SmoothCurve
{
    // Readings closer than this are smoothed together. Hand readings, at doubling times, lie just beyond it.
    private const double ReachCycles = 0.3;

    // Smoothing takes out noise, not corners: it moves no reading by more than this many standard deviations.
    private const double MaxShift = 3.5;

    private const double SearchStepCycles = 0.02;
    private const int LineSamples = 25;

    private readonly ConsolidationModel? guide;
    private readonly CubicSpline offGuideMm;

    public SmoothCurve(StageCurve curve, ConsolidationModel? guide = null)
    {
        this.guide = guide;
        var x = curve.Points.LogTimes;
        double[] offMm = [.. curve.Points.TimesS.Select((timeS, i) => curve.Points.MovementMm[i] - (guide?.MovementMm(timeS) ?? 0))];
        var noiseMm = MaxShift * curve.Noise.ScatterMm;
        offGuideMm = CubicSpline.InterpolatePchipSorted(
            x, [.. x.Select((at, i) => Math.Clamp(LocalLine(x, offMm, at).At(at), offMm[i] - noiseMm, offMm[i] + noiseMm))]);
        (FirstLogTime, LastLogTime) = (x[0], x[^1]);
    }

    public double FirstLogTime { get; }

    public double LastLogTime { get; }

    public double AtLogTime(double logTime) => offGuideMm.Interpolate(logTime) + (guide?.MovementMm(Math.Pow(10, logTime)) ?? 0);

    public double At(double timeS) => AtLogTime(Math.Log10(timeS));

    /// <summary>The chord, against log time, that reaches equally far either side.</summary>
    public Line Chord(double logTime, double reachCycles) =>
        Line.Through(logTime - reachCycles, AtLogTime(logTime - reachCycles), logTime + reachCycles, AtLogTime(logTime + reachCycles));

    /// <summary>The least-squares line along a span of the curve.</summary>
    public Line LineAlong(double fromS, double toS, bool againstRootTime)
    {
        double[] x = [.. Enumerable.Range(0, LineSamples)
            .Select(k => double.Lerp(Math.Log10(fromS), Math.Log10(toS), k / (LineSamples - 1.0)))];
        return Line.Fit(againstRootTime ? Array.ConvertAll(x, at => Math.Pow(10, at / 2)) : x, Array.ConvertAll(x, AtLogTime));
    }

    /// <summary>When the curve first gets to a movement; null when it began beyond it or never gets there.</summary>
    public double? TimeOf(double movementMm) => FirstZeroS(logTime => movementMm - AtLogTime(logTime), FirstLogTime);

    /// <summary>The first time from <paramref name="fromLogTime"/> on at which a function of log time falls from above 0 to 0.</summary>
    public double? FirstZeroS(Func<double, double> height, double fromLogTime)
    {
        var wasAbove = height(fromLogTime) > 0;
        for (var x = fromLogTime; x < LastLogTime; x += SearchStepCycles)
        {
            var next = Math.Min(x + SearchStepCycles, LastLogTime);
            var isAbove = height(next) > 0;
            if (wasAbove && !isAbove)
            {
                return Math.Pow(10, MathNet.Numerics.RootFinding.Brent.TryFindRoot(height, x, next, 1e-10, 60, out var root) ? root : next);
            }

            wasAbove = isAbove;
        }

        return null;
    }

    private static Line LocalLine(double[] x, double[] y, double at)
    {
        var first = Sorted.FirstAtLeast(x, at - ReachCycles);
        Span<double> weights = stackalloc double[Sorted.FirstAtLeast(x, at + ReachCycles) - first];
        for (var k = 0; k < weights.Length; k++)
        {
            var distance = (x[first + k] - at) / ReachCycles;
            weights[k] = Math.Max(1 - (distance * distance), 1e-9);
        }

        return Line.Fit(x.AsSpan(first, weights.Length), y.AsSpan(first, weights.Length), weights);
    }
}
