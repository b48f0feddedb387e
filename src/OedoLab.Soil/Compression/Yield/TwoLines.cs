using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>
/// The methods that draw one line through the points before the bend and one through those after it, each in its own axes.
/// </summary>
internal static class TwoLines
{
    private const string NeedsVolume = "it needs the specimen's height or void ratio";

    public static YieldConstruction TwoTangents(Bend bend) => Cross(bend, YieldMethod.TwoTangents, bend.Ordinate, bend.Curve.Ordinates);

    /// <summary>ln(1 + e) against ln σ′ (Butterfield, 1979).</summary>
    public static YieldAttempt Butterfield(Bend bend) => bend.Volume(0) is null
        ? NeedsVolume
        : Cross(bend, YieldMethod.Butterfield, Ordinate.LnVolume, [.. bend.Curve.Ordinates.Select(y => Math.Log(bend.Volume(y)!.Value))]);

    /// <summary>Work on the current volume against σ′ (Becker and others, 1987).</summary>
    public static YieldAttempt Becker(Bend bend) => bend.Volume(0) is null
        ? NeedsVolume
        : Cross(bend, YieldMethod.Becker, Ordinate.WorkKJPerM3,
            Work(bend, (from, to) => Math.Log(bend.Volume(from)!.Value / bend.Volume(to)!.Value)));

    /// <summary>Work on the volume of solids against σ′ (Morin, 1988).</summary>
    public static YieldAttempt Morin(Bend bend) => bend.Ordinate != Ordinate.VoidRatio
        ? "it needs void ratios"
        : Cross(bend, YieldMethod.Morin, Ordinate.WorkPerSolidsKJPerM3, Work(bend, (from, to) => from - to));

    /// <summary>
    /// Strain energy against σ′: none is dissipated until the line after yield leaves the elastic line through 0 (Wang and Frost, 2004).
    /// </summary>
    public static YieldAttempt WangFrost(Bend bend, double recompressionSlope)
    {
        if (bend.Volume(bend.InitialOrdinate ?? bend.Curve.Ordinates[0]) is not { } initialVolume)
        {
            return NeedsVolume;
        }

        // Along e = a − Cr log σ′, the work ∫σ′ dε comes to Cr σ′/(ln 10 (1 + e0)).
        var elastic = new Line(0, -recompressionSlope / (Math.Log(10) * initialVolume));
        var work = Work(bend, (from, to) => (from - to) / initialVolume);

        // Up to the first test load, all the work is taken to be elastic.
        var offset = elastic.At(bend.Before.Span.FromKPa) - work[bend.Before.First];
        return Cross(bend, YieldMethod.WangFrost, Ordinate.WorkKJPerM3, Array.ConvertAll(work, each => each + offset), elastic);
    }

    // Summed from the first load on, each increment at its mean stress.
    private static double[] Work(Bend bend, Func<double, double, double> strain)
    {
        var points = bend.Curve.Points;
        var work = new double[points.Length];
        for (var i = 1; i < points.Length; i++)
        {
            work[i] = work[i - 1]
                + ((points[i - 1].StressKPa + points[i].StressKPa) / 2 * strain(points[i - 1].Ordinate, points[i].Ordinate));
        }

        return work;
    }

    private static YieldConstruction Cross(Bend bend, YieldMethod method, Ordinate ordinate, double[] y, Line? givenBefore = null)
    {
        var againstLog = ordinate is not (Ordinate.WorkKJPerM3 or Ordinate.WorkPerSolidsKJPerM3);
        var x = againstLog ? bend.Curve.LogStresses : Array.ConvertAll(bend.Curve.Points, point => point.StressKPa);
        var before = givenBefore ?? bend.Before.Fit(x, y);
        var after = bend.Virgin.Fit(x, y);
        var crossing = before.Meets(after);
        var yieldKPa = againstLog ? Math.Pow(10, crossing) : crossing;
        Func<string, Line, double, double, CurveLine> draw = againstLog ? CurveLine.AgainstLogStress : CurveLine.AgainstStress;
        return new YieldConstruction(
            method,
            ordinate,
            againstLog,
            [.. bend.Curve.Points.Select((point, i) => point with { Ordinate = y[i] })],
            [
                draw("recompression", before, bend.Before.Span.FromKPa, Bend.Overrun * yieldKPa),
                draw("virgin", after, yieldKPa / Bend.Overrun, bend.Virgin.Span.ToKPa),
            ],
            new CurvePoint(yieldKPa, after.At(crossing)));
    }
}
