using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Sampling;
using OedoLab.Storage;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Records;

namespace OedoLab.Acquisition.Live;

/// <summary>Says how each frame stands. Curves are read and fitted on the caller's thread, never on the sampling path.</summary>
internal sealed class StatusService(Bench bench, LabDatabase database, RecordStore records)
{
    private readonly LiveCurves curves = new(database, records);

    public IReadOnlyList<FrameStatus> List() => [.. bench.Runners.Select(runner => Of(runner.Snapshot()))];

    public FrameStatus Get(long frameId) => Of(bench.Runner(frameId).Snapshot());

    internal double? ReadyInS(FrameSnapshot now) => now is { IsCurveDoubted: false, Plan: { Running: { } stage } plan }
        ? LiveCurve.ReadyInS(plan.Readiness, ElapsedS(now, stage), () => curves.Of(now, plan, stage, ElapsedS(now, stage)))
        : null;

    private static double ElapsedS(FrameSnapshot now, PlannedStage stage) =>
        Microseconds.ToSeconds(Math.Max(now.TestNowUs - stage.StartUs, 0));

    private FrameStatus Of(FrameSnapshot now) => new()
    {
        FrameId = now.Frame.Id,
        Name = now.Frame.Name,
        IsSimulated = now.IsSimulated,
        Link = now.Link?.State,
        LinkReason = now.IsCatchingUp ? GaugeLink.CatchingUpReason : now.Link?.Reason,
        IsCatchingUp = now.IsCatchingUp,
        Raw = now.Latest?.Sample.RawValue,
        GaugeMm = now.GaugeMm,
        AgeS = now.Latest is (_, var atUs) ? Microseconds.ToSeconds(now.NowUs - atUs) : null,
        TravelLeftMm = now.TravelLeftMm,
        TemperatureC = now.TemperatureC,
        TestId = now.Plan?.TestId,
        Stage = now.Plan is { Running: { } stage } plan ? Of(now, plan, stage) : null,
        ArmedStage = now.Plan?.Armed?.Number,
    };

    private StageStatus Of(FrameSnapshot now, LoggingPlan plan, PlannedStage stage)
    {
        var elapsedS = ElapsedS(now, stage);
        var curve = curves.Of(now, plan, stage, elapsedS);
        var readyInS = now.IsCurveDoubted ? null : LiveCurve.ReadyInS(plan.Readiness, elapsedS, () => curve);
        var progress = now.IsCurveDoubted ? null : curve.Progress;
        return new(stage.Number, stage.StressKPa, elapsedS, curve.SettlementMm, progress?.Degree, progress?.EndOfPrimaryS, readyInS)
        {
            Curve = curve.Readings,
        };
    }
}
