using OedoLab.Pages.Review.Grips;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Records;

namespace OedoLab.Pages.Review.Compression;

/// <summary>The grips of the compression curve, which every σ′p method shares, and the picks that moving them makes.</summary>
internal static class CurveGrips
{
    private const string Virgin = "virgin";
    private const string Recompression = "recompression";
    private const string Curvature = "curvature";

    /// <param name="withCurvature">Whether Casagrande's point belongs on the plot, which must then be in the curve's own axes.</param>
    public static IReadOnlyList<Grip> Of(CompressionResult curve, CompressionPicks picks, bool withCurvature)
    {
        var points = curve.Constructions is [var any, ..]
            ? any.Points
            : curve.Branches.Where(branch => branch.Kind == BranchKind.Loading).SelectMany((b, i) => b.Points.Skip(i == 0 ? 0 : 1));
        double[] stops = [.. points.Select(point => point.StressKPa).Distinct().Order()];
        if (stops.Length < 2)
        {
            return [];
        }

        Grip Span(string key, string name, StressRange range) =>
            new(key, name, GripKind.Span, new(range.FromKPa, 0), new(range.ToKPa, 0), stops);
        var virgin = curve.VirginLine is { } line ? new(line.From.StressKPa, line.To.StressKPa) : picks.Virgin ?? new(stops[^2], stops[^1]);
        var casagrande = curve.Constructions.FirstOrDefault(construction => construction.Method == YieldMethod.Casagrande);
        var sharpestKPa = picks.GreatestCurvatureKPa ?? casagrande?.GreatestCurvatureKPa;
        List<Grip> grips =
        [
            Span(Virgin, "Virgin line", virgin),
            Span(Recompression, "Before the bend", picks.Recompression ?? curve.BeforeBend ?? new(stops[0], stops[1])),
        ];
        if (withCurvature && sharpestKPa is { } kPa)
        {
            var ordinate = casagrande?.Lines.First(each => each.Name == "horizontal").From.Ordinate
                ?? curve.Branches.SelectMany(branch => branch.Points).MinBy(point => Math.Abs(Math.Log(point.StressKPa / kPa))).Ordinate;
            grips.Add(new Grip(Curvature, "Greatest curvature", GripKind.Point, new(kPa, ordinate), new(kPa, ordinate), stops));
        }

        return grips;
    }

    public static CompressionPicks Apply(CompressionPicks picks, Grip grip) => grip.Key switch
    {
        Virgin => picks with { Virgin = new StressRange(grip.From.X, grip.To.X) },
        Recompression => picks with { Recompression = new StressRange(grip.From.X, grip.To.X) },
        _ => picks with { GreatestCurvatureKPa = grip.From.X },
    };
}
