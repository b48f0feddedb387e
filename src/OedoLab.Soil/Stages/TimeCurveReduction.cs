using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Constructions;
using OedoLab.Soil.TimeCurves.Fitting;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Stages;

/// <summary>Draws the constructions on an analysed stage.</summary>
internal static class TimeCurveReduction
{
    /// <param name="solidsHeightMm">Turns movement into void ratio.</param>
    /// <param name="startHeightMm">Turns movement into strain; may be nominal.</param>
    public static StageResult Add(
        StageResult result, StageAnalysis stage, StagePicks picks, CvConversion conversion, double? solidsHeightMm, double? startHeightMm,
        List<Finding> findings)
    {
        var (forLogTime, secondary) = SecondaryLine.Draw(stage, picks.SecondaryLine);
        var rootTime = RootTime.Construct(stage, picks.RootTimeLine, conversion).OrReport(findings);
        var logTime = LogTime.Construct(stage, picks, forLogTime, rootTime, conversion).OrReport(findings);
        var curveFit = CurveFitResult.Of(stage, conversion).OrReport(findings);
        result = result with { RootTime = rootTime, LogTime = logTime, CurveFit = curveFit };
        result = CvChoice.Add(result, picks.ReportedMethod, findings);

        var creepLine = stage.Shape.Kind == CurveKind.Still && picks.SecondaryLine is null ? null : secondary.OrReport(findings);
        var creepMm = stage.Curve.Direction * (creepLine?.Line.Slope ?? 0);
        return result with
        {
            CrossChecks = rootTime is null ? null : CrossChecks.Of(stage, rootTime, conversion),
            TemperatureFactor = conversion.TemperatureFactor,
            Secondary = creepLine is null
                ? null
                : new SecondaryCompression(creepMm / solidsHeightMm, creepMm / startHeightMm, creepMm, creepLine.Report(stage)),
            Progress = StageProgress.Of(stage),
        };
    }
}
