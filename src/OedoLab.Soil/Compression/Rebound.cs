using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.Compression;

/// <summary>The slopes of unloading and of reloading, against log σ′.</summary>
internal static class Rebound
{
    /// <summary>A slope of 0 is no index: the movement was lost in the rounding of the readings.</summary>
    public const double MinSlope = 1e-9;

    /// <summary>The chord of the unloading branch that spans the widest range of stress.</summary>
    public static CurveLine? SwellingLine(IReadOnlyList<Branch> branches) =>
        branches.Where(branch => branch is { Kind: BranchKind.Unloading } && branch.Chord() is { Slope: < -MinSlope })
            .MaxBy(branch => Math.Round(branch.Points[0].LogStress - branch.Points[^1].LogStress, 2)) is { } widest
            ? CurveLine.AgainstLogStress("swelling", widest.Chord()!.Value, widest.Points[^1].StressKPa, widest.Points[0].StressKPa)
            : null;

    /// <summary>The first loop's mean slope, that of its two chords, drawn from its lowest stress.</summary>
    public static CurveLine? LoopLine(IReadOnlyList<Branch> branches)
    {
        foreach (var (down, up) in branches.Zip(branches.Skip(1)))
        {
            if (down.Kind == BranchKind.Unloading && up.Kind == BranchKind.Reloading
                && (down.Chord()?.Slope + up.Chord()?.Slope) / 2 is < -MinSlope and var slope)
            {
                var line = Line.WithSlope(slope, up.Points[0].LogStress, up.Points[0].Ordinate);
                return CurveLine.AgainstLogStress("recompression", line, up.Points[0].StressKPa, up.Points[^1].StressKPa);
            }
        }

        return null;
    }
}
