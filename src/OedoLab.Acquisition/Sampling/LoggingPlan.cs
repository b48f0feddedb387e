using OedoLab.Acquisition.Frames;
using OedoLab.Soil.Calibrations;
using OedoLab.Storage;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Sampling;

/// <summary>What the database says of a test, as far as logging needs it.</summary>
/// <param name="UnitFactor">The product of the unit corrections that nobody has dismissed.</param>
internal sealed record LoggingPlan(
    long TestId,
    FrameSetup Frame,
    bool IsFinished,
    GaugeScale Scale,
    CalibrationCurve? Calibration,
    ReadinessRule Readiness,
    double UnitFactor,
    PlannedStage? Running,
    PlannedStage? Armed)
{
    /// <param name="guard">When given, damaged events are taken as none.</param>
    public static LoggingPlan Of(LabContext context, TestRow test, FrameSetup frame, DamageGuard? guard = null)
    {
        var bearing = context.Events.Where(row => row.TestId == test.Id && (row.Correction != null || row.Code == EventCodes.GaugeStuck));
        var events = guard?.Read(bearing.ToList, []) ?? [.. bearing];
        var factor = events.Where(row => row.Decision != Decision.Dismissed)
            .Aggregate(1.0, (product, row) => product * (row.Correction?.Factor ?? 1));
        var (running, armed) = (Find(StageState.Running), Find(StageState.Armed));
        running = running is null ? null : WithStuckEvents(running, events);
        var isFinished = test.Status != TestStatus.Running;
        return new(test.Id, frame, isFinished, test.Scale, test.Calibration?.Curve, test.Readiness, factor, running, armed);

        PlannedStage? Find(StageState state) => test.Stages.Find(stage => stage.State == state) is { } row
            ? new PlannedStage(row.Id, row.Number, row.StressKPa, row.Logging, row.StartUs)
            : null;
    }

    public double? TravelLeftMm(double gaugeMm) => Frame.TravelEndMm is { } endMm ? Scale.SettlementMm(endMm, gaugeMm) : null;

    /// <summary>With the calibration and the unit corrections, but no steps undone.</summary>
    public double ShownMm(RawReading reading) =>
        Scale.ToMm(reading.Unit == StatedUnit.None ? reading.Raw * UnitFactor : reading.Raw, reading.Unit, Calibration);

    private static PlannedStage WithStuckEvents(PlannedStage stage, List<EventRow> events)
    {
        var stuck = events.FindAll(row => row.Code == EventCodes.GaugeStuck && row.TimeUs >= stage.StartUs);
        var isUndecided = stuck.Exists(row => row.Decision == Decision.Open);
        return stage with { StuckSinceUs = stuck.Max(row => (long?)row.TimeUs), IsStuckUndecided = isUndecided };
    }
}

/// <param name="StartUs">Time zero; while armed, the time of arming.</param>
internal sealed record PlannedStage(long Id, int Number, double? StressKPa, LoggingMode Logging, long StartUs)
{
    /// <summary>The time of the stage's latest <c>gauge-stuck</c> event.</summary>
    public long? StuckSinceUs { get; init; }

    /// <summary>It has such an event that nobody has dismissed.</summary>
    public bool IsStuckUndecided { get; init; }
}
