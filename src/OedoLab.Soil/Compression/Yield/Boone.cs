using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>A line of slope Cr through the curve at σ′v0 meets the virgin line (Boone, 2010).</summary>
internal static class Boone
{
    public static YieldAttempt Construct(Bend bend, double recompressionSlope, double? inSituKPa)
    {
        if (inSituKPa is not { } fromKPa || !bend.Curve.Covers(fromKPa))
        {
            return inSituKPa is null ? "it needs σ′v0" : "σ′v0 lies outside the tested stresses";
        }

        if (fromKPa > bend.Virgin.Span.FromKPa && !Branch.IsSameStress(fromKPa, bend.Virgin.Span.FromKPa))
        {
            return "σ′v0 already lies on the virgin line";
        }

        var line = Line.WithSlope(recompressionSlope, Math.Log10(fromKPa), bend.Curve.At(Math.Log10(fromKPa)));
        var logYield = line.Meets(bend.VirginLine);
        var toKPa = Bend.Overrun * Math.Pow(10, logYield);
        return bend.OnVirginLine(YieldMethod.Boone, logYield, CurveLine.AgainstLogStress("recompression", line, fromKPa, toKPa));
    }
}
