using OedoLab.Soil.Findings;
using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.Compression;

/// <summary>
/// What the compression curve says of the soil in the ground, once σ′v0 is known: OCR, sample quality and the field curve.
/// </summary>
internal static class InSituState
{
    // The constructions' own scatter can put σ′p this far below σ′v0.
    private const double MinCredibleOcr = 0.8;

    public static CompressionResult Add(
        CompressionResult result, FirstLoading curve, Line? virgin, double? inSituKPa, List<Finding> findings)
    {
        if (inSituKPa is not { } stressKPa)
        {
            findings.Add(Finding.Note("no-in-situ-stress", "σ′v0 is not given, so there is no OCR, sample quality or field curve."));
            return result;
        }

        result = result with { Ocr = result.ReportedPreconsolidationKPa / stressKPa };
        if (result.Ocr < MinCredibleOcr)
        {
            findings.Add(Finding.Warning(
                "ocr-below-one", "σ′p is below σ′v0. The sample is disturbed, the ground is still consolidating, or σ′v0 is wrong."));
        }

        if (result is not { Ordinate: Ordinate.VoidRatio, InitialOrdinate: { } initialVoidRatio })
        {
            return result;
        }

        var quality = curve.Covers(stressKPa) ? SampleQuality.Of(initialVoidRatio, curve.At(Math.Log10(stressKPa)), result.Ocr) : null;
        if (quality?.Class is null)
        {
            findings.Add(Finding.Note("sample-quality-declined", quality is null
                ? "No sample quality: σ′v0 lies outside the tested stresses."
                : "The sample's quality is not classed: the criterion needs an OCR, of 4 or less."));
        }
        else if (quality.Class >= SampleQualityClass.Poor)
        {
            findings.Add(Finding.Warning("sample-disturbed",
                $"Δe/e0 at σ′v0 is {quality.VoidRatioChange:0.000}: a poor sample, whose σ′p and Cc are likely to be low."));
        }

        var field = result.ReportedPreconsolidationKPa is { } yieldKPa && virgin is { } line
            ? FieldCurve.Of(initialVoidRatio, line, yieldKPa, stressKPa, result.Cr).OrReport(findings)
            : null;
        return result with { SampleQuality = quality, FieldCurve = field };
    }
}
