using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Judging;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Sampling;

/// <summary>Why a stage's time zero may not be the moment of its load. Each is null where it does not apply.</summary>
internal sealed class StartDoubts(SampleRing recent, TestClock clock)
{
    public const string WasStuck = "The gauge was stuck when it moved, so that movement may have been its release and not the load.";

    public const string WasDropOut = "The gauge came back to where it was before this stage, so a drop-out started it and not a load.";

    private const long TolerableBlindUs = 5_000_000;

    /// <summary>A gauge at rest may change by one step, but not by two.</summary>
    private const double FlickerInSteps = 1.5;

    private long? delayReportedForStage;

    public string? InGap(long startUs, LoggingPlan plan)
    {
        var blindUs = FirstAfter(startUs).TimeUs - startUs;
        var pollUs = 1000L * (plan.Frame.Gauge?.PollMs ?? 0);
        return blindUs > Math.Max(TolerableBlindUs, 2 * pollUs) && (clock.Stamp is null || clock.LastLossUs > startUs)
            ? $"The load went on during {Microseconds.InWords(blindUs)} without readings. Time zero was put at the start of that gap."
            : null;
    }

    public string? AmongDelayed(Sample onset) => Math.Max(onset.DelayUs, FirstAfter(onset.TimeUs).DelayUs) is > TolerableBlindUs and var us
        ? $"The readings at the load were held up on the way, so time zero may be up to {Microseconds.InWords(us)} late."
        : null;

    /// <summary>A first load that came before the arming. Under later stages it is an unannounced load.</summary>
    public string? AlreadyMoving(Sample onset, double triggerMm, RunningCurve curve)
    {
        var earlier = recent.OldestFirst().FirstOrDefault(sample => sample.TimeUs >= onset.TimeUs - (2 * StageRow.LeadInUs), onset);
        var movedMm = Math.Sign(recent.Back(0).Mm - onset.Mm) * (onset.Mm - earlier.Mm);
        var flickerMm = FlickerInSteps * curve.Steps.ResolutionMm ?? 0;
        var restMm = Math.Max(Math.Max(triggerMm, flickerMm), 5 * Math.Min(curve.NoiseMm, triggerMm));
        return movedMm > restMm || recent.Back(recent.Count - 1) == onset
            ? "The gauge was not seen at rest before time zero, so the load may have gone on earlier."
            : null;
    }

    /// <summary>For a sample in a stage that has begun, whose time is too vague for its place on the curve. Once for each stage.</summary>
    public Finding? OfDelayed(in Sample sample, PlannedStage stage)
    {
        if (sample.DelayUs <= TolerableBlindUs || sample.IsWellDated(stage.StartUs) || stage.Id == delayReportedForStage)
        {
            return null;
        }

        delayReportedForStage = stage.Id;
        var message = $"Readings were held up on the way, and may be dated up to {Microseconds.InWords(sample.DelayUs)} too late.";
        return sample.EarliestUs <= stage.StartUs
            ? Finding.Blocking(EventCodes.TimeZeroUncertain, $"{message} Some of them may be from before the load.")
            : Finding.Warning("readings-delayed", message);
    }

    private Sample FirstAfter(long timeUs) => recent.OldestFirst().FirstOrDefault(sample => sample.TimeUs > timeUs);
}
