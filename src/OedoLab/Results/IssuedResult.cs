using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;

namespace OedoLab.Results;

/// <summary>The results of an issued sheet, whole enough for exports, plots and pages, whichever method version gave them.</summary>
internal static class IssuedResult
{
    /// <param name="json">As it was kept with the sheet.</param>
    /// <param name="record">The test's, which cannot have changed since.</param>
    public static TestResult Of(string json, TestRecord record)
    {
        var issued = ResultJson.Read(json, record);
        if (issued.MethodVersion == TestReduction.MethodVersion)
        {
            return TestReduction.Reduce(record);
        }

        // The JSON lacks the points of the time plots. They come from the readings, counted from the issued time zero.
        var pinned = record.Stages.Zip(issued.Stages, (stage, result) =>
            stage with { Picks = stage.Picks with { TimeZeroS = result.TimeZeroS } });
        var today = TestReduction.Reduce(record with { Stages = [.. pinned] });
        return issued with { Stages = [.. issued.Stages.Zip(today.Stages, WithPoints)] };
    }

    private static StageResult WithPoints(StageResult issued, StageResult today)
    {
        // Another method may have taken another reading for the gauge's zero.
        var shiftMm = (issued.SettlementMm - today.SettlementMm) ?? 0;
        Reading[] curve = [.. today.Curve.Select(point => point with { SettlementMm = point.SettlementMm + shiftMm })];
        if (issued is not { Creep: { } creep, EndOfStageVoidRatio: { } endVoidRatio, HeightMm: { } heightMm })
        {
            return issued with { Curve = curve };
        }

        double VoidRatio(Reading point) => endVoidRatio + ((curve[^1].SettlementMm - point.SettlementMm) * (1 + endVoidRatio) / heightMm);
        var points = curve.Where(point => point.ElapsedS > creep.EndOfPrimaryS)
            .Select(point => (point.ElapsedS - creep.EndOfPrimaryS, 1 - (VoidRatio(point) / creep.EndOfPrimaryVoidRatio)));
        return issued with { Curve = curve, Creep = creep with { Points = [.. points] } };
    }
}
