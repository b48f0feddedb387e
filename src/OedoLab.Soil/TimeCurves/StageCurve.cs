using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves;

/// <summary>
/// A stage's curve as the methods see it: at most 50 points to a log cycle, so that dense late readings do not outweigh
/// the early ones, and turned so that it always moves upwards, swelling included.
/// </summary>
internal sealed class StageCurve
{
    private const double PointsPerCycle = 50;

    // A point stands for the log time around it, up to this many cycles: a lone reading is no surer for being alone.
    private const double WidestShareCycles = 0.1;

    public StageCurve(Series series, GaugeNoise noise)
    {
        Noise = noise;
        var thinned = Thin(series);
        var ends = Math.Clamp(thinned.Count / 8, 1, 3);
        Direction = thinned.MovementMm[^ends..].Sum() < thinned.MovementMm[..ends].Sum() ? -1 : 1;
        Points = new Series(thinned.TimesS, Array.ConvertAll(thinned.MovementMm, mm => Direction * mm));
        RootTimes = Array.ConvertAll(thinned.TimesS, Math.Sqrt);
        var x = Points.LogTimes;
        Weights = [.. x.Select(
            (_, i) => i == 0 || i == x.Length - 1 ? double.NaN : Math.Min((x[i + 1] - x[i - 1]) / 2, WidestShareCycles))];
        (Weights[0], Weights[^1]) = x.Length > 2 ? (Weights[1], Weights[^2]) : (1, 1);
    }

    /// <summary>1 for compression, −1 for swelling: settlement is this times a point's movement.</summary>
    public int Direction { get; }

    public Series Points { get; }

    public double[] RootTimes { get; }

    public double[] Weights { get; }

    public GaugeNoise Noise { get; }

    public double FirstS => Points.TimesS[0];

    public double LastS => Points.TimesS[^1];

    /// <summary>The points, signed as settlement again.</summary>
    public Reading[] AsReadings() => [.. Points.TimesS.Select((timeS, i) => new Reading(timeS, Direction * Points.MovementMm[i]))];

    /// <summary>The least-squares line through some of the points.</summary>
    public Line LineThrough(Range points, bool againstRootTime) => Line.Fit(
        (againstRootTime ? RootTimes : Points.LogTimes).AsSpan(points), Points.MovementMm.AsSpan(points), Weights.AsSpan(points));

    /// <summary>The latest time from which two readings are left up to <paramref name="toS"/>; 0 when there are not two.</summary>
    public double LastButOneS(double toS) => Points.Between(0, toS).End.Value is >= 2 and var end ? Points.TimesS[end - 2] : 0;

    // Groups are counted from the first reading, so a change of time unit moves none of their edges.
    private static Series Thin(Series series)
    {
        List<double> times = [], movements = [];
        var x = series.LogTimes;
        for (int first = 0, end; first < series.Count; first = end)
        {
            double timeS = 0, movementMm = 0, covered = 0;
            for (end = first; end < series.Count && x[end] - x[first] < 1 / PointsPerCycle; end++)
            {
                // By the time since the reading before, so that a burst counts as the moment that it is.
                var share = Math.Clamp(end == 0 ? 1 : x[end] - x[end - 1], 1e-12, 1 / PointsPerCycle);
                covered += share;
                timeS += (series.TimesS[end] - timeS) * (share / covered);
                movementMm += (series.MovementMm[end] - movementMm) * (share / covered);
            }

            times.Add(timeS);
            movements.Add(movementMm);
        }

        return new Series([.. times], [.. movements]);
    }
}
