using static OedoLab.Soil.Compression.LineSupport;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>
/// Where the compression curve turns most. Angles depend on the plot's proportions: it is scaled so that the virgin line falls at 45°,
/// which makes the result the same for void ratio and for strain.
/// </summary>
internal static class Curvature
{
    // How far the curve's direction departs from that of an even arc. The last digit of a stiff soil's void ratio can make the first
    // angle, and the second is plain to the eye.
    private const double EvenDegrees = 5, UnevenDegrees = 15;

    // The same as a share of all its turning. One corner, however slight, departs by half.
    private const double EvenShare = 0.3, CornerShare = 0.5;

    /// <summary>
    /// Log stress of the centre of the curve's turning, which for one corner is that corner. An even arc has no sharpest part, and its
    /// middle is taken. A curve that is between the two gives a point between the two. Null when the curve does not turn.
    /// </summary>
    public static double? Greatest(VirginPart part)
    {
        var (x, slopes) = (part.Curve.LogStresses, part.Slopes);
        double[] degrees = [.. slopes.Rising.Select((slope, i) => double.RadiansToDegrees(
            Math.Atan(part.Support.IsPicked && i >= part.Support.First ? 1 : Math.Clamp(-slope / part.Line.Slope, 0, 1))))];
        var turning = degrees[^1] - degrees[0];
        if (turning < Rebound.MinSlope)
        {
            return null;
        }

        var centre = Enumerable.Range(1, degrees.Length - 1).Sum(i => x[i] * (degrees[i] - degrees[i - 1])) / turning;
        var middle = (slopes.StartLogStress + x[^1]) / 2;

        // The arc turns between the middles of the first and the last doubling.
        var arcCycles = Math.Max(x[^1] - slopes.StartLogStress - IncrementSlopes.Doubling, IncrementSlopes.Doubling);
        double OnArc(double at) => degrees[0] + (turning * Math.Clamp(0.5 + ((at - middle) / arcCycles), 0, 1));
        var departure = degrees.Select((angle, i) => Math.Abs(angle - OnArc((x[i] + x[i + 1]) / 2))).Max();
        return double.Lerp(centre, middle, Fade(departure, UnevenDegrees, EvenDegrees) * Fade(departure / turning, CornerShare, EvenShare));
    }
}
