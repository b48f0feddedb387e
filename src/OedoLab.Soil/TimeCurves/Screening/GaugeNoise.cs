using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>How finely a stage was measured, judged from its readings alone.</summary>
/// <param name="ResolutionMm">The gauge's step; 0 when the readings show none.</param>
/// <param name="ScatterMm">Standard deviation of one reading about the curve, rounding included.</param>
internal readonly record struct GaugeNoise(double ResolutionMm, double ScatterMm)
{
    /// <summary>From fewer than this the scatter is only roughly known.</summary>
    public const int EnoughReadings = 30;

    /// <summary>How far a few degrees of change in the room can move the gauge of a steel frame.</summary>
    public const double ThermalMm = 0.03;

    // A half-normal's lower quartile and median, in standard deviations.
    private const double LowerQuartile = 0.3186;
    private const double Median = 0.6745;

    // Among few readings that never go backwards, a scatter above this share of the movement is the curve's own bends.
    private const double MaxSparseScatterShare = 0.015;

    // A gauge's step is looked for down to this fraction of the smallest move, and may be out by this share through conversion.
    private const int MaxStepsInSmallestMove = 50;
    private const double StepTolerance = 0.01;

    /// <summary>A difference between two readings that noise does not explain: 5 standard deviations, or more than 2 steps.</summary>
    public double BeyondDoubtMm => Math.Max(7 * ScatterMm, 2.5 * ResolutionMm);

    /// <summary>The same among many readings, since the largest of n chance errors grows as √ln n.</summary>
    public double LargestChanceStepMm(int count) => BeyondDoubtMm * Math.Sqrt(Math.Max(1, Math.Log(count, 100)));

    /// <summary>The step of the gauge, or of a gauge whose rounding would scatter as much.</summary>
    public double EffectiveStepMm => Math.Max(ResolutionMm, 2 * ScatterMm);

    public static GaugeNoise Of(Series series)
    {
        var resolutionMm = Resolution(series);

        // The last two keep tolerances above 0 on computed curves.
        var floorMm = Math.Max(resolutionMm / Math.Sqrt(12), Math.Max(1e-5 * series.SpreadMm(), 1e-9));
        return new GaugeNoise(resolutionMm, Math.Max(Scatter(series), floorMm));
    }

    // The largest length of which every step between readings is a whole multiple.
    private static double Resolution(Series series)
    {
        var d = series.MovementMm;
        double[] steps = [.. series.SampleIndices(1, series.Count).Select(i => Math.Abs(d[i] - d[i - 1])).Where(step => step > 1e-9)];
        if (steps.Length < 3)
        {
            return 0;
        }

        var smallest = steps.Min();
        for (var parts = 1; parts <= MaxStepsInSmallestMove; parts++)
        {
            var candidate = smallest / parts;
            if (steps.All(step => Math.Abs(Math.IEEERemainder(step, candidate)) < StepTolerance * candidate))
            {
                return candidate;
            }
        }

        return 0;
    }

    // Each reading against the cubic through its four neighbours in log time, which follows any smooth curve.
    private static double Scatter(Series series)
    {
        double[] misses = [.. series.SampleIndices(2, series.Count - 2).Select(i => Math.Abs(MissFromCubic(series, i)))];

        // Among few readings one spike spoils most misses, so take the lower quartile.
        return misses.Length switch
        {
            < 3 => 0,
            < EnoughReadings => Math.Min(
                Sorted.Quantile(misses, 0.25) / LowerQuartile,
                Math.Max(MaxSparseScatterShare * series.SpreadMm(), LargestReversalMm(series))),
            _ => Sorted.Median(misses) / Median,
        };
    }

    // Few readings miss a cubic for the curve's own bends too. Noise of any size would make some of them go backwards.
    private static double LargestReversalMm(Series series)
    {
        var d = series.MovementMm;
        return d.Zip(d.Skip(1), (from, to) => (from - to) * Math.Sign(d[^1] - d[0])).Max();
    }

    private static double MissFromCubic(Series series, int at)
    {
        var x = series.LogTimes;
        double miss = series.MovementMm[at], variance = 1;
        ReadOnlySpan<int> neighbours = [at - 2, at - 1, at + 1, at + 2];
        foreach (var j in neighbours)
        {
            var weight = 1.0;
            foreach (var k in neighbours)
            {
                weight *= k == j ? 1 : (x[at] - x[k]) / (x[j] - x[k]);
            }

            miss -= weight * series.MovementMm[j];
            variance += weight * weight;
        }

        return miss / Math.Sqrt(variance);
    }
}
