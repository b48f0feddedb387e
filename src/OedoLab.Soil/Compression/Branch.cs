namespace OedoLab.Soil.Compression;

public enum BranchKind
{
    /// <summary>To stresses that the specimen has not yet carried in this test.</summary>
    Loading,
    Unloading,
    Reloading,
}

/// <summary>A run of the compression curve in one direction. A point at 0 kPa has no place on a log axis and is left out.</summary>
public sealed record Branch(BranchKind Kind, IReadOnlyList<CurvePoint> Points)
{
    // Stresses that are measured, or reached again with other weights, differ by a per cent or two.
    private const double SameStressRatio = 1.03;

    internal static bool IsSameStress(double aKPa, double bKPa) => Math.Max(aKPa, bKPa) <= SameStressRatio * Math.Min(aKPa, bKPa);

    /// <param name="points">In test order.</param>
    internal static List<Branch> Split(IReadOnlyList<CurvePoint> points)
    {
        List<(BranchKind Kind, List<CurvePoint> Points)> runs = [(BranchKind.Loading, [.. points.Take(1)])];
        var heldKPa = points.Count > 0 ? points[0].StressKPa : 0;
        var greatestKPa = heldKPa;
        foreach (var (before, point) in points.Zip(points.Skip(1)))
        {
            if (!IsSameStress(heldKPa, point.StressKPa))
            {
                var isNew = point.StressKPa > SameStressRatio * greatestKPa;
                var kind = point.StressKPa < heldKPa ? BranchKind.Unloading : isNew ? BranchKind.Loading : BranchKind.Reloading;
                if (kind != runs[^1].Kind)
                {
                    runs.Add((kind, [before]));
                }

                (heldKPa, greatestKPa) = (point.StressKPa, Math.Max(greatestKPa, point.StressKPa));
            }

            runs[^1].Points.Add(point);
        }

        return [.. runs.Select(run => new Branch(run.Kind, run.Points.FindAll(point => point.StressKPa > 0)))
            .Where(branch => branch.Points.Count > 0)];
    }

    /// <summary>The chord from end to end; null when the branch has only one stress.</summary>
    internal Numerics.Line? Chord()
    {
        var (from, to) = (Points.TakeWhile(point => IsSameStress(point.StressKPa, Points[0].StressKPa)).Last(), Points[^1]);
        return IsSameStress(from.StressKPa, to.StressKPa)
            ? null
            : Numerics.Line.Through(from.LogStress, from.Ordinate, to.LogStress, to.Ordinate);
    }
}
