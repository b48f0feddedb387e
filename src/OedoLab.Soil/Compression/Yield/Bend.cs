using OedoLab.Soil.Findings;
using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>
/// The bend of a compression curve, as every σ′p method shares it: the points before it, the points after, and its sharpest part.
/// </summary>
/// <param name="InitialOrdinate">Before the first load.</param>
internal sealed record Bend(VirginPart Part, Ordinate Ordinate, double? InitialOrdinate, LineSupport Before, double SharpestLogStress)
{
    /// <summary>A line is drawn to this ratio of stress beyond where it is cut.</summary>
    public const double Overrun = 1.5;

    // Slope before the bend, as a share of the virgin slope, above which there is no bend, or only a weak one.
    private const double StraightShare = 0.8;
    private const double WeakShare = 0.5;

    // An increment that ends this many log cycles before the sharpest part is clear of the bend.
    private const double ClearCycles = 0.2;

    public FirstLoading Curve => Part.Curve;

    public LineSupport Virgin => Part.Support;

    public Line VirginLine => Part.Line;

    public double FirstKPa => Curve.Points[0].StressKPa;

    public bool IsWeak => Before.Line.Slope / VirginLine.Slope > WeakShare;

    /// <summary>The curve is far flatter from its seating load than on the line before the bend, so it may have yielded already.</summary>
    public bool MayFollowYield => IsWeak && Part.Slopes.Trust[0] < 1
        && (Curve.Ordinates[1] - Curve.Ordinates[0]) / (Curve.LogStresses[1] - Curve.LogStresses[0]) > WeakShare * Before.Line.Slope;

    public static Outcome<Bend> Find(VirginPart part, Ordinate ordinate, double? initialOrdinate, CompressionPicks picks)
    {
        var (curve, slopes) = (part.Curve, part.Slopes);

        // Through three points, two lines always meet at the middle one.
        if (Math.Round(slopes.Trust.Sum()) < 3)
        {
            return Declined("a bend needs at least four rising stresses above the seating load.");
        }

        var straight = Declined(
            "the curve does not steepen against log σ′. The soil is remoulded, or σ′p lies outside the tested stresses.");
        if (Curvature.Greatest(part, Volume(ordinate, curve.Ordinates[^1])) is not { } automatic)
        {
            return straight;
        }

        var sharpest = picks.GreatestCurvatureKPa is { } pickedKPa && curve.Covers(pickedKPa) ? Math.Log10(pickedKPa) : automatic;

        // The first increment carries the line before the bend however near the bend it ends, since there is no other.
        double IsBefore(int i) => Math.Max(slopes.Earliness[i], Fade.In(sharpest - curve.LogStresses[i + 1], 0, ClearCycles));
        double[] weights = [.. slopes.Trust.Select((trust, i) => i < part.Support.First ? trust * IsBefore(i) : 0)];
        var before = curve.Within(picks.Recompression) ?? new(curve, weights);
        if (weights.Max() == 0 || before.First >= part.Support.Last || before.Line.Slope / part.Line.Slope > StraightShare)
        {
            return straight;
        }

        return Bulge(curve, before.First, part.Support.Last) <= part.Rounding + Rebound.MinSlope
            ? Declined("the bend is no more than the rounding of the void ratios can make of a straight line.")
            : new Bend(part, ordinate, initialOrdinate, before, sharpest);
    }

    /// <summary>A construction on the compression curve itself that ends on the virgin line.</summary>
    public YieldConstruction OnVirginLine(YieldMethod method, double logYield, params CurveLine[] lines)
    {
        var yieldKPa = Math.Pow(10, logYield);
        var fromKPa = lines.SelectMany(line => new[] { line.From, line.To })
            .Where(point => Math.Abs(point.Ordinate - VirginLine.At(point.LogStress)) < Rebound.MinSlope)
            .Select(point => point.StressKPa).Append(yieldKPa).Min();
        var virgin = CurveLine.AgainstLogStress("virgin", VirginLine, Math.Min(fromKPa / Overrun, Virgin.Span.FromKPa), Virgin.Span.ToKPa);
        return new YieldConstruction(
            method, Ordinate, true, Curve.Points, [virgin, .. lines], new CurvePoint(yieldKPa, VirginLine.At(logYield)));
    }

    /// <summary>A value in proportion to the specimen's volume; null when only its change is known.</summary>
    public double? Volume(double ordinate) => Volume(Ordinate, ordinate);

    private static double? Volume(Ordinate kind, double ordinate) => kind switch
    {
        Ordinate.VoidRatio => 1 + ordinate,
        Ordinate.RelativeHeight => ordinate,
        _ => null,
    };

    private static Finding Declined(string reason) => Finding.Note("preconsolidation-declined", $"No σ′p: {reason}");

    // The curve's greatest height above a chord. Rounding alone can lift a point of a straight line by one step at most.
    private static double Bulge(FirstLoading curve, int from, int to)
    {
        var chord = Line.Through(curve.LogStresses[from], curve.Ordinates[from], curve.LogStresses[to], curve.Ordinates[to]);
        return curve.Points[from..to].Max(point => point.Ordinate - chord.At(point.LogStress));
    }
}
