using OedoLab.Soil.Findings;
using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.Compression;

/// <summary>The undisturbed soil's compression curve by Schmertmann (1955): disturbed or not, a clay's curves meet at 0.42 e0.</summary>
/// <param name="Points">Void ratio against stress, joined by lines straight against log σ′.</param>
public sealed record FieldCurve(double Cc, IReadOnlyList<CurvePoint> Points)
{
    private const double MeetingShare = 0.42;

    // Below this OCR the constructions cannot tell σ′p from σ′v0.
    private const double NormallyConsolidatedOcr = 1.1;

    // 10 GPa. A virgin line that needs more is too flat for the rule.
    private const double MaxMeetingLogKPa = 7;

    internal static Outcome<FieldCurve> Of(double initialVoidRatio, Line virgin, double yieldKPa, double inSituKPa, double? cr)
    {
        List<CurvePoint> points;
        if (yieldKPa < NormallyConsolidatedOcr * inSituKPa)
        {
            points = [new(yieldKPa, initialVoidRatio)];
        }
        else if (cr * Math.Log10(yieldKPa / inSituKPa) is { } recompression)
        {
            points = [new(inSituKPa, initialVoidRatio), new(yieldKPa, initialVoidRatio - recompression)];
        }
        else
        {
            return Finding.Note("field-curve-declined", "No field curve: the soil is overconsolidated, and the test gives no Cr.");
        }

        var meetingLog = virgin.Meets(new Line(MeetingShare * initialVoidRatio, 0));
        var cc = (points[^1].Ordinate - (MeetingShare * initialVoidRatio)) / (meetingLog - points[^1].LogStress);
        return cc > 0 && meetingLog > points[^1].LogStress && meetingLog < MaxMeetingLogKPa
            ? new FieldCurve(cc, [.. points, new CurvePoint(Math.Pow(10, meetingLog), MeetingShare * initialVoidRatio)])
            : Finding.Note(
                "field-curve-declined", "No field curve: the virgin line does not reach 0.42 e0 at a credible stress beyond σ′p.");
    }
}
