using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Judging;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Sampling;

/// <summary>Leads each reading past the watches on the gauge to the store, and starts an armed stage when its load comes.</summary>
internal sealed class StageSampler
{
    private const double DefaultTriggerMm = 0.005;
    private const double UnannouncedTimesTrigger = 4;

    /// <summary>Weights may still be going on, so the gauge may speed up without a second load.</summary>
    private const long SettlingUs = 60_000_000;

    private readonly SampleRing recent = new(1024);
    private readonly RunningCurve curve = new();
    private readonly StartDoubts doubts;
    private readonly TestLog log;
    private readonly DropOutWatch dropOuts;
    private readonly GaugeWatch gauge;
    private readonly MovementDetector detector;
    private readonly CurveWatch course;
    private readonly StageRecorder recorder;
    private long settledUs = long.MinValue;
    private (long UntilUs, long ByUs) delay = (long.MinValue, 0);
    private long triggeredUs = long.MinValue;

    public StageSampler(LoggingPlan plan, TestClock clock, TestLog log)
    {
        (Plan, this.log) = (plan, log);
        doubts = new StartDoubts(recent, clock);
        Gaps = new GapWatch(curve);
        gauge = new GaugeWatch(plan, curve);
        dropOuts = new DropOutWatch(gauge, curve, Take, LeaveOut);
        detector = new MovementDetector(curve);
        course = new CurveWatch(curve, log);
        recorder = new StageRecorder(plan.Running, recent, detector, log);
    }

    public LoggingPlan Plan { get; private set; }

    public GapWatch Gaps { get; }

    public StuckWatch Stuck => course.Stuck;

    /// <summary>While true, no stage starts and no load is reported; they are dated rightly afterwards.</summary>
    public bool IsHeld { get; set; }

    /// <summary>Nothing from before this time will ever be stored; null before the first sample.</summary>
    public long? OldestInMemoryUs => recent.Count > 0 ? recent.Back(recent.Count - 1).TimeUs : null;

    private double TriggerMm => Plan.Frame.TriggerMm ?? DefaultTriggerMm;

    /// <summary>The time itself, or the running stage's start if that is later, so that an event shows on that stage.</summary>
    public long OnRunningStage(long timeUs) => Math.Max(timeUs, Plan.Running?.StartUs ?? long.MinValue);

    public void ResumeFrom(LoggingPast past)
    {
        settledUs = Plan.Running?.StartUs + SettlingUs ?? long.MinValue;
        curve.Begin(past.LoadUs, past.Curve);
        if (Plan.Running?.StuckSinceUs is { } sinceUs)
        {
            Stuck.Resume(sinceUs);
        }

        foreach (var reading in past.Readings)
        {
            Gaps.ResumeFrom(reading);
            dropOuts.ResumeFrom(reading);
            gauge.ResumeFrom(reading);
            Judge(new Sample(reading, gauge.ToMm(reading)));
        }
    }

    /// <param name="delayUs">How much earlier it may have been taken.</param>
    public void Add(RawReading reading, long delayUs)
    {
        delay = delayUs > 0 ? (reading.TimeUs, delayUs) : delay;
        Gaps.Observe(reading, Plan);
        dropOuts.Add(reading);
    }

    /// <summary>Takes in the readings that wait to show whether they are a drop-out.</summary>
    public void ReleaseHeldBack() => dropOuts.Release();

    public void KeepLatest()
    {
        if (recent.Latest is { } latest)
        {
            log.Keep(latest.Reading);
        }
    }

    public void Follow(LoggingPlan next)
    {
        var earlier = Plan;
        Plan = next;
        gauge.Follow(next);
        var isNewlyArmed = next.Armed is not null && earlier.Armed is null;
        if (isNewlyArmed)
        {
            detector.Forget();
        }

        var hasNewStart = (next.Running?.Id, next.Running?.StartUs) != (earlier.Running?.Id, earlier.Running?.StartUs);
        if (hasNewStart)
        {
            recorder.BeginStage(next.Running);
            BeginCurve(next.Running?.StartUs);
        }

        if (isNewlyArmed || hasNewStart)
        {
            dropOuts.Forget();
        }
    }

    private void Take(RawReading reading)
    {
        // Before the first load a gauge is zeroed and moved as a matter of course; only its unit matters then.
        if (gauge.Observe(reading) is { } fault && (Plan.Running is not null || fault.Correction.Factor is not null))
        {
            log.Keep(fault.Before);
            log.Keep(fault.First);
            log.Record(fault.First.TimeUs, course.WithUnseenMovement(fault), fault.Correction);
            if (fault.Correction.Factor is { } factor)
            {
                Plan = Plan with { UnitFactor = Plan.UnitFactor * factor };
                dropOuts.Forget();
            }
            else if (fault.Correction.StepMm is not null)
            {
                course.FollowStep(fault, Plan, followsGap: fault.First.TimeUs == Gaps.EndUs);
            }
        }

        var sample = new Sample(reading, gauge.ToMm(reading), reading.TimeUs <= delay.UntilUs ? delay.ByUs : 0);
        if (Plan.Running is { } running && doubts.OfDelayed(sample, running) is { } delayed)
        {
            log.Record(OnRunningStage(sample.EarliestUs), delayed);
        }

        Judge(sample);
    }

    private void Judge(in Sample sample)
    {
        recent.Add(sample);
        var onset = LookForLoad(sample);
        recorder.Offer(sample, Plan);
        if (onset is { } load)
        {
            Loaded(load, sample);
        }
        else if (detector.Suspects == 0 && !gauge.SuspectsStep)
        {
            // A gauge at its stop has been reported as that, and the demo's specimens stand still between their stages.
            var mayStandStill = gauge.HasReachedStop || Plan.Frame is FrameView { IsSimulated: true };
            var stuckUs = course.Add(sample, mayReport: !IsHeld && !mayStandStill);
            Plan = (stuckUs, Plan.Running) is (not null, { } running)
                ? Plan with { Running = running with { StuckSinceUs = stuckUs, IsStuckUndecided = true } }
                : Plan;
        }
    }

    private Sample? LookForLoad(in Sample sample)
    {
        var (isArmed, followsGap) = (Plan.Armed is not null, sample.TimeUs == Gaps.EndUs);
        var hasSettled = sample.TimeUs >= settledUs && (curve.HasShape || curve.LoadUs is null);
        var mustFitEarly = detector.IsJudgingGap || (followsGap && curve.HasShape && curve.ForecastAt(sample.TimeUs).IsSlowing);
        if (isArmed || hasSettled || mustFitEarly)
        {
            return detector.Observe(sample, TriggerMm * (isArmed ? 1 : UnannouncedTimesTrigger), mayConfirm: !IsHeld, followsGap);
        }

        detector.Pass(sample);
        return null;
    }

    private void Loaded(Sample onset, Sample latest)
    {
        var startUs = Math.Max(onset.TimeUs, (Plan.Running?.StartUs ?? long.MinValue) + 1);
        Forecast? beforeStep = Plan.Armed is null ? curve.ForecastAt(onset.TimeUs) : null;
        var inGap = doubts.InGap(startUs, Plan);
        if (Plan.Armed is { } armed)
        {
            var doubt = inGap ?? doubts.AmongDelayed(onset) ?? Plan.Running switch
            {
                null => doubts.AlreadyMoving(onset, TriggerMm, curve),
                { IsStuckUndecided: true } when Stuck.IsStuck => StartDoubts.WasStuck,
                _ => null,
            };
            Plan = Plan with { Running = armed with { StartUs = startUs }, Armed = null };
            triggeredUs = latest.TimeUs;
            recorder.BeginStage(Plan.Running);
            log.StartStage(armed.Id, startUs);
            if (doubt is not null)
            {
                log.Record(startUs, Finding.Blocking(EventCodes.TimeZeroUncertain, doubt));
            }
        }
        else
        {
            recorder.BeginUnannounced(startUs);
            log.Record(startUs, Unannounced(Plan.Scale.SettlementMm(latest.Mm, onset.Mm), isInGap: inGap is not null));
        }

        BeginCurve(Plan.Running is null ? null : startUs);
        Stuck.BeforeStep = beforeStep;
        settledUs = startUs + SettlingUs;
    }

    private Finding Unannounced(double movedMm, bool isInGap) => (Plan.Running, isInGap) switch
    {
        (null, _) => Finding.Note("moved-before-load", $"The gauge moved by {movedMm:0.000} mm before any stage was started."),
        (_, false) => Finding.Blocking(EventCodes.UnannouncedLoad, $"The gauge moved by {movedMm:0.000} mm as if the load had changed."),
        _ => Finding.Blocking(EventCodes.UnannouncedLoad, $"Over a gap in its readings the gauge moved by {movedMm:0.000} mm, which "
            + "does not fit the stage's curve. The load had changed, or the gauge was disturbed, exchanged or on another scale."),
    };

    private void BeginCurve(long? loadUs)
    {
        curve.Begin(loadUs, [.. recent.OldestFirst().Select(sample => (sample.TimeUs, sample.Mm))]);
        course.ForgetStep();
        detector.EndGap();
        settledUs = loadUs + SettlingUs ?? settledUs;
    }

    private void LeaveOut(DropOut dropOut)
    {
        var before = dropOut.Before;
        if (dropOut.HeldBack.Count == 0)
        {
            gauge.GoBackTo(before);
            recent.DropAfter(before.TimeUs);
            curve.DropAfter(before.TimeUs);
            detector.Pass(before);
            course.ForgetStep();
        }

        Gaps.EndUs = dropOut.Back.TimeUs;
        if (Plan.Running is { } running)
        {
            log.LeaveOut(dropOut, Plan.ShownMm(dropOut.First));
            if (triggeredUs > before.TimeUs && dropOut.HeldBack.Count == 0)
            {
                log.Record(running.StartUs, Finding.Blocking(EventCodes.TimeZeroUncertain, StartDoubts.WasDropOut));
            }
        }
    }
}
