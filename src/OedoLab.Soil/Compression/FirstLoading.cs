using MathNet.Numerics.Interpolation;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression;

/// <summary>The compression curve without its loops: the points at which the specimen carried each stress for the first time.</summary>
internal sealed class FirstLoading
{
    // A step at constant stress beyond this share of all the compression is collapse or swell, not a longer rest.
    private const double MaxRestShare = 0.05;

    // A tangent is the chord over this many log cycles either side, since between closer points the slope is mostly rounding.
    private const double TangentReachCycles = 0.04;

    // A pick names a stress as it was printed, which may be rounded by this ratio.
    private const double PickedStressRatio = 1.001;

    private readonly IInterpolation? curve;

    public FirstLoading(IEnumerable<Branch> branches)
    {
        var loading = branches.Where(b => b.Kind == BranchKind.Loading).SelectMany((b, i) => b.Points.Skip(i == 0 ? 0 : 1)).ToArray();
        List<int> arrivals = [];
        for (var i = 0; i < loading.Length; i++)
        {
            if (i == 0 || !Branch.IsSameStress(loading[arrivals[^1]].StressKPa, loading[i].StressKPa))
            {
                arrivals.Add(i);
            }
        }

        // A stress that is held again ends where its last stage does.
        (int From, int To)[] holds = [.. arrivals.Zip(arrivals.Skip(1).Append(loading.Length), (from, next) => (from, next - 1))];
        Steps = CloseSteps(loading, holds);
        Points = [.. holds.Select(hold => loading[hold.To] with { StressKPa = loading[hold.From].StressKPa })];
        LogStresses = [.. Points.Select(point => point.LogStress)];
        Ordinates = [.. Points.Select(point => point.Ordinate)];
        curve = Points.Length switch
        {
            < 2 => null,
            2 => LinearSpline.InterpolateSorted(LogStresses, Ordinates),
            _ => CubicSpline.InterpolatePchipSorted(LogStresses, Ordinates),
        };
    }

    public CurvePoint[] Points { get; }

    /// <summary>The stresses at which a step was taken out of the curve.</summary>
    public IReadOnlyList<double> Steps { get; }

    public double[] LogStresses { get; }

    public double[] Ordinates { get; }

    public bool Covers(double stressKPa) => curve is not null && stressKPa >= Points[0].StressKPa && stressKPa <= Points[^1].StressKPa;

    /// <summary>On the smooth curve through the points, which never turns back between them.</summary>
    public double At(double logStress) => curve!.Interpolate(logStress);

    public double SlopeAt(double logStress)
    {
        var from = Math.Max(logStress - TangentReachCycles, LogStresses[0]);
        var to = Math.Min(logStress + TangentReachCycles, LogStresses[^1]);
        return (At(to) - At(from)) / (to - from);
    }

    /// <summary>The points in a picked range, all counting alike; null when it holds fewer than two.</summary>
    public LineSupport? Within(StressRange? range)
    {
        bool Holds(CurvePoint point) =>
            point.StressKPa * PickedStressRatio >= range?.FromKPa && point.StressKPa / PickedStressRatio <= range?.ToKPa;
        double[] weights = [.. Points.Zip(Points.Skip(1), (from, to) => Holds(from) && Holds(to) ? 1.0 : 0)];
        return weights.Contains(1) ? new(this, weights, IsPicked: true) : null;
    }

    // Left in, a collapse would pass for the steepest increment. The shorter side of the curve is moved to meet the longer.
    private static List<double> CloseSteps(CurvePoint[] points, (int From, int To)[] holds)
    {
        var compression = holds.Zip(holds.Skip(1), (a, b) => Math.Abs(points[b.From].Ordinate - points[a.To].Ordinate)).Sum();
        List<double> stressesKPa = [];
        foreach (var (from, to) in holds.Skip(1))
        {
            var step = points[to].Ordinate - points[from].Ordinate;
            if (Math.Abs(step) > MaxRestShare * compression)
            {
                stressesKPa.Add(points[from].StressKPa);
                var (side, shift) = 2 * to <= points.Length ? (0..to, step) : (to..points.Length, -step);
                foreach (ref var point in points.AsSpan(side))
                {
                    point = point with { Ordinate = point.Ordinate + shift };
                }
            }
        }

        return stressesKPa;
    }
}
