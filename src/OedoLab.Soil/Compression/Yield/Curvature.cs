using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>
/// Where the compression curve turns most. Angles depend on the plot's proportions: it is scaled so that the virgin line falls at 45°,
/// which makes the result the same for void ratio and for strain.
/// </summary>
internal static class Curvature
{
    // A point is known to about this strain: 0.01 mm on the usual ring, or the third decimal of a void ratio.
    private const double ResolutionStrain = 0.0005;
    private const double UsualHeightMm = 20;

    // How far the curve's direction departs from that of an even arc, in multiples of what that strain makes over a doubling.
    // The first is no evidence of a sharpest part, and the second is beyond doubt.
    private const double EvenResolutions = 1, UnevenResolutions = 6;

    // The same as a share of all its turning. One corner, however slight, departs by half.
    private const double EvenShare = 0.3, CornerShare = 0.5;

    // A rounded bend is sharpest about this far along, since it is drawn out as it steepens.
    private const double UsualPlace = 0.3;

    /// <summary>
    /// Log stress of the centre of the curve's turning, which for one corner is that corner. The less the points can tell the curve from
    /// an even arc, the more the usual place counts instead. Null when the curve does not turn.
    /// </summary>
    /// <param name="volume">As <see cref="Bend.Volume(double)"/> gives it.</param>
    public static double? Greatest(VirginPart part, double? volume)
    {
        var (x, slopes) = (part.Curve.LogStresses, part.Slopes);
        double[] angles = [.. slopes.Rising.Select((slope, i) =>
            Math.Atan(part.Support.IsPicked && i >= part.Support.First ? 1 : Math.Clamp(-slope / part.Line.Slope, 0, 1)))];
        var turning = angles[^1] - angles[0];
        if (turning < Rebound.MinSlope)
        {
            return null;
        }

        var centre = Enumerable.Range(1, angles.Length - 1).Sum(i => x[i] * (angles[i] - angles[i - 1])) / turning;

        // The curve turns at the loads between its first and its last increment. An even arc would turn between their middles.
        var (start, end) = (slopes.StartLogStress, x[^1]);
        var increment = Math.Min(IncrementSlopes.Doubling, (end - start) / 3);
        double OnArc(double at) => angles[0] + (turning * Math.Clamp((at - start - (increment / 2)) / (end - start - increment), 0, 1));
        var departure = angles.Select((angle, i) => Math.Abs(angle - OnArc((x[i] + x[i + 1]) / 2))).Max();
        var resolution = ResolutionStrain * (volume ?? UsualHeightMm) / IncrementSlopes.Doubling / -part.Line.Slope;
        var evenness = Fade.In(departure / resolution, UnevenResolutions, EvenResolutions)
            * Fade.In(departure / turning, CornerShare, EvenShare);
        return double.Lerp(centre, double.Lerp(start + increment, end - increment, UsualPlace), evenness);
    }
}
