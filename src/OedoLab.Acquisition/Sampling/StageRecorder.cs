using OedoLab.Acquisition.Judging;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Sampling;

/// <summary>Chooses which of a test's samples are stored: those of the stage's schedule, and those around anything like a load.</summary>
internal sealed class StageRecorder(PlannedStage? running, SampleRing recent, MovementDetector detector, TestLog log)
{
    private const int LeadInSamples = 50;

    private ReadingSchedule schedule = running is null ? ReadingSchedule.Sparse() : new(running.StartUs, running.Logging);
    private ReadingSchedule? unannounced;

    /// <summary>Call it once the detector has seen the sample.</summary>
    public void Offer(in Sample sample, LoggingPlan plan)
    {
        // What may be the first seconds of a load is stored at once, so that a crash before it is confirmed loses none of it.
        var mayBeLoad = detector.Suspects > 0 && (plan.Armed is not null || schedule.TakesExtra(sample));
        if (mayBeLoad && detector is { Suspects: 1, LastQuiet: { } lastQuiet })
        {
            log.Keep(lastQuiet.Reading);
        }

        // A logger may deliver late what belongs to an earlier stage, whose schedule is gone, so all of that is kept.
        var isDue = sample.TimeUs <= plan.Running?.StartUs || schedule.Takes(sample, detector.NoiseMm);
        var isDueAfterUnannounced = unannounced?.Takes(sample, detector.NoiseMm) == true;
        if (mayBeLoad || isDue || isDueAfterUnannounced)
        {
            log.Keep(sample.Reading);
        }
    }

    /// <param name="stage">Null when no stage is running.</param>
    public void BeginStage(PlannedStage? stage)
    {
        schedule = stage is null ? ReadingSchedule.Sparse() : Backfill(stage.StartUs, stage.Logging);
        unannounced = null;
    }

    public void BeginUnannounced(long startUs) => unannounced = Backfill(startUs, LoggingMode.LogTime);

    /// <summary>Stores the samples from just before a load until now, and returns the schedule that goes on from them.</summary>
    private ReadingSchedule Backfill(long startUs, LoggingMode mode)
    {
        var fresh = new ReadingSchedule(startUs, mode);
        var before = recent.OldestFirst().Where(sample => sample.TimeUs <= startUs).TakeLast(LeadInSamples).ToList();
        var after = recent.OldestFirst().Where(sample => sample.TimeUs > startUs && fresh.Takes(sample, detector.NoiseMm));
        foreach (var sample in before.Where(sample => sample.TimeUs >= before[^1].TimeUs - StageRow.LeadInUs).Concat(after))
        {
            log.Keep(sample.Reading);
        }

        return fresh;
    }
}
