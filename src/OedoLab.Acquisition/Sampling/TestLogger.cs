using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Judging;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Sampling;

/// <summary>Logs one running test: its samples, its temperature, and what befalls its gauge and the computer. Not thread-safe.</summary>
internal sealed class TestLogger
{
    private const long TemperaturePeriodUs = 60_000_000;

    private readonly OutageWatch outages = new();
    private readonly LabClock lab;
    private readonly TestClock clock;
    private readonly TestLog log;
    private readonly ClockKeeper keeper;
    private readonly StageSampler sampler;
    private long temperatureDueUs = long.MinValue;

    private TestLogger(LoggingPlan plan, LabClock lab, ReadingWriter writer)
    {
        this.lab = lab;
        clock = new TestClock(plan.TestId, lab);
        log = new TestLog(plan.TestId, clock, lab, writer);
        keeper = new ClockKeeper(clock, lab, log);
        sampler = new StageSampler(plan, clock, log);
        Samples = new SampleDating(clock, lab, keeper, sampler, log);
    }

    /// <summary>Where the gauge's samples go in.</summary>
    public SampleDating Samples { get; }

    public LoggingPlan Plan => sampler.Plan;

    public long NowUs => clock.NowUs;

    public long? OldestInMemoryUs => sampler.OldestInMemoryUs;

    public StuckWatch Stuck => sampler.Stuck;

    public GapReturn? LastReturn => sampler.Gaps.LastReturn is { } last ? last with { AgeUs = NowUs - last.After.TimeUs } : null;

    public static TestLogger Begin(LoggingPlan plan, LabClock lab, ReadingWriter writer)
    {
        var logger = new TestLogger(plan, lab, writer);
        logger.keeper.Save();
        return logger;
    }

    public static TestLogger Resume(LoggingPlan plan, LoggingPast past, LabClock lab, ReadingWriter writer)
    {
        var logger = new TestLogger(plan, lab, writer);
        var downtime = logger.keeper.Resume(past, plan.Running);
        logger.sampler.ResumeFrom(past);
        logger.RecordIfLogged(logger.sampler.OnRunningStage(downtime.FromUs), downtime.Finding);
        logger.keeper.Save();
        return logger;
    }

    public void AddTemperature(double raw)
    {
        var nowUs = NowUs;
        if (nowUs >= temperatureDueUs)
        {
            log.KeepTemperature(new RawReading(nowUs, raw));
            temperatureDueUs = nowUs + TemperaturePeriodUs;
        }
    }

    public void MarkSimulated() => log.MarkSimulated();

    /// <inheritdoc cref="LogNote.Identified"/>
    public void Identify(long frameId, string kind, string identity, string? place = null) =>
        log.Identify(sampler.OnRunningStage(NowUs), frameId, kind, identity, place);

    public void RecordSwap(GapReturn found, Finding finding)
    {
        sampler.Gaps.LastReturn = null;
        log.Record(sampler.OnRunningStage(found.After.TimeUs), finding);
    }

    public void Watch(GaugeLink link)
    {
        if (outages.Ended(link) is { } back)
        {
            log.Record(NowUs, back);
        }
        else if (outages.Begun(link, lab.NowUs, isLoaded: Plan.Running is not null) is { } down)
        {
            sampler.KeepLatest();
            RecordIfLogged(sampler.OnRunningStage(clock.FromLab(link.SinceUs)), down);
        }
    }

    public void Tick(IReadOnlyList<ClockUpset> upsets, Finding? storageDelay)
    {
        foreach (var upset in upsets)
        {
            if (keeper.Judge(upset) is var (timeUs, finding))
            {
                RecordIfLogged(timeUs, finding);
            }

            keeper.Save();
        }

        if (storageDelay is not null)
        {
            RecordIfLogged(sampler.OnRunningStage(NowUs), storageDelay);
        }

        keeper.SaveIfDue();
    }

    /// <summary>Stores the present state, holds back triggers, and returns the present time.</summary>
    public long Hold()
    {
        sampler.IsHeld = true;
        sampler.ReleaseHeldBack();
        sampler.KeepLatest();
        keeper.Save();
        return NowUs;
    }

    /// <param name="next">Null when nothing was changed.</param>
    public void Release(LoggingPlan? next)
    {
        sampler.IsHeld = false;
        if (next is null)
        {
            return;
        }

        if (outages.IsDown && next.Running is { } started && started.Number > (Plan.Running?.Number ?? 0))
        {
            log.Record(started.StartUs, Finding.Warning("gauge-down-at-load", "The gauge was not being read when the stage was started."));
        }

        sampler.Follow(next);
    }

    public void Refit(FrameSetup frame) => sampler.Follow(Plan with { Frame = frame });

    /// <summary>It is nothing to a test read by hand.</summary>
    private void RecordIfLogged(long timeUs, Finding finding)
    {
        if (Plan.Frame.Gauge is not null)
        {
            log.Record(timeUs, finding);
        }
    }
}
