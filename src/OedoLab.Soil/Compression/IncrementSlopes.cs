using MathNet.Numerics.Interpolation;
using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.Compression;

/// <summary>
/// How steep each increment of first loading is against log σ′, and how far it speaks for the soil. A soil steepens once, as it yields,
/// and may flatten afterwards. Whatever else the slopes do is seating, bedding or scatter.
/// </summary>
internal sealed class IncrementSlopes
{
    /// <summary>The usual increment, in log cycles.</summary>
    public const double Doubling = 0.3;

    // The standards seat the cap under 5 kPa or less, and test loads follow at ratios of about 2.
    // A load that is both so small and so far below the next tells nothing of the slope between them.
    private const double SeatingKPa = 6, TestLoadKPa = 10;
    private const double SeatingRatio = 3.8, TestLoadRatio = 2.5;

    // Over a small step, rounding and a day's creep outweigh the load. So a slope is judged over nearly a doubling,
    // or over less where that outruns the mean slope by this share of all the compression, as when a sensitive clay gives way.
    private const double MinStretchCycles = 0.25;
    private const double MinStretchShare = 0.2;

    // An increment under half as steep as a stretch that overlaps it is another part of the curve. At three quarters it is the same.
    private const double OtherPartShare = 0.5, SamePartShare = 0.75;

    private readonly double[] x, y;
    private readonly (double From, double To)[] stretches;

    /// <param name="curve">Of two or more points.</param>
    public IncrementSlopes(FirstLoading curve)
    {
        (x, y) = (curve.LogStresses, curve.Ordinates);
        var count = x.Length - 1;
        Trust = [.. Enumerable.Repeat(1.0, count)];
        for (var i = count - 2; i >= 0; i--)
        {
            var (kPa, nextKPa) = (curve.Points[i].StressKPa, curve.Points[i + 1].StressKPa);
            Trust[i] = Trust[i + 1] * (1 - (Fade.In(kPa, TestLoadKPa, SeatingKPa) * Fade.In(nextKPa / kPa, TestLoadRatio, SeatingRatio)));
        }

        StartLogStress = x[0] + Trust.Select((trust, i) => (1 - trust) * (x[i + 1] - x[i])).Sum();
        Earliness = [.. x[..^1].Select(from => Fade.In(from - StartLogStress, MinStretchCycles, Doubling / 2))];
        var polygon = LinearSpline.InterpolateSorted(x, y);
        stretches = Stretches(Math.Abs(polygon.Interpolate(StartLogStress) - y[^1]));
        double[] slopes = [.. stretches.Select(s => (polygon.Interpolate(s.From) - polygon.Interpolate(s.To)) / (s.To - s.From))];

        // The specimen beds in under its first load, so a start that is steeper than what follows is not the soil's.
        // Nor is the slope from a seating load, steep or flat.
        for (var i = count - 2; i >= 0; i--)
        {
            slopes[i] = double.Lerp(slopes[i], Math.Min(slopes[i], slopes[i + 1]), Earliness[i]);
            slopes[i] = double.Lerp(slopes[i + 1], slopes[i], Trust[i]);
        }

        Rising = RunningMax(slopes);
        Slopes = [.. Rising.Zip(RunningMax(slopes.Reverse()).Reverse(), Math.Min)];
        Scatter = Slopes.Zip(slopes, (filled, own) => filled - own).Max();
    }

    /// <summary>1, fading to 0 for an increment from a seating load.</summary>
    public double[] Trust { get; }

    /// <summary>Where the test loads begin.</summary>
    public double StartLogStress { get; }

    /// <summary>1 within the first doubling of the test loads, fading to 0 for an increment that begins after it.</summary>
    public double[] Earliness { get; }

    /// <summary>The fall for each log cycle. A dip between two steeper increments is filled to the lesser of them.</summary>
    public double[] Slopes { get; }

    /// <summary>The steepest so far.</summary>
    public double[] Rising { get; }

    /// <summary>The deepest dip that was filled. No slope is known better than this.</summary>
    public double Scatter { get; }

    /// <summary>Gives each slope's weight to all that it was judged over, so that no line rests on one short increment.</summary>
    public double[] OverStretches(double[] weights) => [.. weights.Select((own, i) =>
    {
        var (from, to) = (x[i], x[i + 1]);
        var shared =
            stretches.Zip(weights, (s, weight) => weight * Fade.In(Math.Min(to, s.To) - Math.Max(from, s.From), 0, to - from)).Max();
        return double.Lerp(own, shared, Fade.In((y[i] - y[i + 1]) / (to - from) / Rising[^1], OtherPartShare, SamePartShare));
    })];

    private static double[] RunningMax(IEnumerable<double> values)
    {
        var greatest = double.NegativeInfinity;
        return [.. values.Select(value => greatest = Math.Max(greatest, value))];
    }

    // Each increment, widened on both sides until it is one stretch long.
    private (double From, double To)[] Stretches(double compression)
    {
        var stretchFall = MinStretchShare * Math.Max(compression, Rebound.MinSlope);
        var meanSlope = compression / (x[^1] - StartLogStress);
        var along = new double[x.Length];
        for (var i = 1; i < x.Length; i++)
        {
            var excess = Math.Max(y[i - 1] - y[i] - (meanSlope * (x[i] - x[i - 1])), 0);
            along[i] = along[i - 1] + double.Hypot((x[i] - x[i - 1]) / MinStretchCycles, excess / stretchFall);
        }

        var logStress = LinearSpline.InterpolateSorted(along, x);
        var first = LinearSpline.InterpolateSorted(x, along).Interpolate(StartLogStress);
        return [.. along.Zip(along.Skip(1), (from, to) =>
        {
            var (length, floor) = (Math.Max(to - from, 1), Math.Min(first, from));
            var low = Math.Max(Math.Min((from + to - length) / 2, along[^1] - length), floor);
            return (logStress.Interpolate(low), logStress.Interpolate(Math.Min(low + length, along[^1])));
        })];
    }
}
