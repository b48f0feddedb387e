using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;
using OedoLab.Soil.TimeCurves.Fitting;

namespace OedoLab.Soil.TimeCurves;

/// <summary>How far a stage has consolidated, by the whole-curve fit.</summary>
/// <param name="Degree">Degree of consolidation at the last reading, from 0 to 1.</param>
/// <param name="EndOfPrimaryS">Elapsed time, past or predicted, at which the time factor is 1.1.</param>
public sealed record StageProgress(double Degree, double EndOfPrimaryS)
{
    /// <param name="readings">One stage's, in time order.</param>
    /// <returns>
    /// Null while it cannot be told: up to about 70 %, a large slow consolidation and a small quick one follow the same parabola.
    /// Null too when the gauge is stuck.
    /// </returns>
    public static StageProgress? Of(IReadOnlyList<Reading> readings)
    {
        var stage = StageReadings.Of(new StageRecord { Number = 1, Readings = readings }, previousGaugeMm: null, findings: []);
        return StageAnalysis.Of(stage.Movement, stage.TimeZero) is { EndsStuck: false } analysis ? Of(analysis) : null;
    }

    internal static StageProgress? Of(StageAnalysis analysis) => analysis.TrustedFit?.Model is { } model
        ? new StageProgress(
            Terzaghi.Degree(model.TimeFactor(analysis.Series.TimesS[^1])),
            analysis.TimeZero.RecordedS + (ConsolidationModel.EndOfPrimaryTimeFactor * model.TimeScaleS))
        : null;
}
