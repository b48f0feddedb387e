using OedoLab.Acquisition.Sampling;

namespace OedoLab.Acquisition.Judging;

/// <summary>
/// Notices a change of load: a lasting movement beyond the gauge's noise and what the stage's curve foretold. Over a gap in the readings,
/// too little movement counts as well. docs/logging.md gives the limits.
/// </summary>
internal sealed class MovementDetector(RunningCurve curve)
{
    private const long HoldUs = 3_000_000;
    private const int HoldSamples = 3;
    private const long LongestLookBackUs = 120_000_000;
    private const long LeastSpacingUs = 40_000;
    private const double CoarsestResolutionMm = 0.0127;
    private const double ThresholdInNoise = 5;
    private const double ThresholdInResolution = 2.5;

    /// <summary>Five standard deviations of noise not yet learnt, which shows as steps backwards that average 0.56 of one.</summary>
    private const double ThresholdInBackSteps = 9;

    /// <summary>In samples. The short ones see a sudden load on moving soil, the long ones a gentle load on stiff clay.</summary>
    private static readonly int[] LookBacks = [0, 8, 64, 480];

    private readonly SampleRing quiet = new(640);
    private double resolutionMm = CoarsestResolutionMm;
    private double? previousMm;
    private int noiseSamples;
    private Suspicion? suspicion;

    /// <summary>The mean step between quiet samples, about 1.1 standard deviations.</summary>
    public double NoiseMm => curve.NoiseMm;

    /// <summary>How many samples in a row have looked like a load.</summary>
    public int Suspects { get; private set; }

    public Sample? LastQuiet => quiet.Latest;

    /// <summary>The movement under suspicion came over a gap.</summary>
    public bool IsJudgingGap => suspicion is { SpansGap: true };

    /// <summary>The load has been changed, which explains whatever happened over a gap.</summary>
    public void EndGap() => suspicion = IsJudgingGap ? null : suspicion;

    /// <summary>Movement before now no longer counts, unless it is still being judged.</summary>
    public void Forget() => quiet.KeepLatest(3);

    /// <summary>Takes a sample without judging it.</summary>
    public void Pass(in Sample sample)
    {
        Step(sample);
        suspicion = null;
        Suspects = 0;
        quiet.KeepLatest(0);
        quiet.Add(sample);
    }

    /// <summary>Once a movement has lasted, returns the last sample before it began.</summary>
    /// <param name="mayConfirm">False puts the answer off until a later sample.</param>
    public Sample? Observe(in Sample sample, double leastMm, bool mayConfirm, bool followsGap = false)
    {
        var stepMm = Step(sample);
        var thresholdMm = Math.Max(leastMm, Math.Max(ThresholdInNoise * NoiseMm, ThresholdInResolution * resolutionMm));
        if (suspicion is { } held && Excess(held, sample) > thresholdMm / 2)
        {
            suspicion = held = held with { BackwardsMm = held.BackwardsMm + Math.Max(-held.Sign * stepMm, 0) };
            var isClear = Excess(held, sample) > ThresholdInBackSteps * held.BackwardsMm / Suspects;
            Suspects++;
            if (Suspects < HoldSamples || sample.TimeUs - held.SinceUs < HoldUs || !isClear || !mayConfirm)
            {
                return null;
            }

            Sample? onset = IsReturnFromKnock(held, sample, thresholdMm) ? null : Onset(held);
            Pass(sample);
            return onset;
        }

        suspicion = followsGap ? SuspectOverGap(sample, thresholdMm) : Suspect(sample, thresholdMm);
        Suspects = suspicion is null ? 0 : 1;
        if (suspicion is null)
        {
            KeepAsQuiet(sample);
        }

        return null;
    }

    private Suspicion? Suspect(in Sample sample, double thresholdMm)
    {
        foreach (var lookBack in LookBacks)
        {
            if (Level(lookBack, sample.TimeUs) is { } from && Excess(from, sample, Math.Sign(sample.Mm - from.Mm)) > thresholdMm)
            {
                return new Suspicion(from, lookBack, Math.Sign(sample.Mm - from.Mm), sample.TimeUs);
            }
        }

        return null;
    }

    /// <summary>A gauge that has not moved at all is no sign of a load, though it may be stuck.</summary>
    private Suspicion? SuspectOverGap(in Sample sample, double thresholdMm)
    {
        if (Level(0, sample.TimeUs) is not { } from || Math.Abs(sample.Mm - from.Mm) <= thresholdMm)
        {
            return null;
        }

        var upwards = new Suspicion(from, 0, 1, sample.TimeUs) { SpansGap = true };
        var likelier = Excess(upwards, sample) > 0 ? upwards : upwards with { Sign = -1 };
        return Excess(likelier, sample) > thresholdMm ? likelier : null;
    }

    /// <summary>Part of a knock can pass for quiet, and the return from it for a load. The gauge is then where it mostly was.</summary>
    private bool IsReturnFromKnock(Suspicion held, in Sample sample, double thresholdMm)
    {
        double[] around = [.. quiet.OldestFirst()
            .Where(earlier => earlier.TimeUs - held.From.TimeUs is > -4 * HoldUs and < 2 * HoldUs).Select(earlier => earlier.Mm).Order()];
        return around.Length > 0 && Math.Abs(sample.Mm - around[around.Length / 2]) <= 0.75 * thresholdMm;
    }

    /// <summary>Walks back over the first steps of the movement, which were too small to raise the suspicion.</summary>
    private Sample Onset(Suspicion confirmed)
    {
        var from = Level(Math.Max(confirmed.LookBack, LookBacks[1]), confirmed.SinceUs) ?? confirmed.From;
        var bandMm = Math.Max(2.5 * NoiseMm, resolutionMm / 2);
        var steps = 0;
        while (steps < quiet.Count - 1 && HadMoved(quiet.Back(steps), quiet.Back(steps + 1)))
        {
            steps++;
        }

        return quiet.Back(steps);

        // A gentle load may rest on one step of the gauge for a while; a sudden one moves at every sample.
        bool HadMoved(Sample sample, Sample before) => sample.TimeUs > from.TimeUs && Excess(from, sample, confirmed.Sign) > bandMm
            && (confirmed.LookBack > 0 || Excess(before, sample, confirmed.Sign) > bandMm);
    }

    /// <summary>The median of three quiet samples that far back; null when they are too old to say anything.</summary>
    private Sample? Level(int lookBack, long nowUs)
    {
        if (quiet.Count < 3)
        {
            return quiet.Count == 0 ? null : quiet.Back(quiet.Count - 1);
        }

        var steps = Math.Min(lookBack, quiet.Count - 3);
        var median = Median(quiet.Back(steps), quiet.Back(steps + 1), quiet.Back(steps + 2));
        return lookBack > 0 && nowUs - median.TimeUs > LongestLookBackUs ? null : median;
    }

    private static Sample Median(in Sample a, in Sample b, in Sample c)
    {
        if ((a.Mm - b.Mm) * (a.Mm - c.Mm) <= 0)
        {
            return a;
        }

        return (b.Mm - a.Mm) * (b.Mm - c.Mm) <= 0 ? b : c;
    }

    /// <summary>Movement in the given direction beyond what the present load can explain.</summary>
    private double Excess(in Sample from, in Sample to, int sign) =>
        curve.ForecastAt(from.EarliestUs).AtMost(from.EarliestUs, to.TimeUs).ExcessMm(to.Mm - from.Mm, sign);

    private double Excess(in Suspicion held, in Sample to)
    {
        var (from, movedMm) = (held.From, to.Mm - held.From.Mm);
        var mayFallShort = held.SpansGap && from.DelayUs + to.DelayUs == 0 && Math.Abs(movedMm) > resolutionMm + NoiseMm;
        return mayFallShort
            ? curve.ForecastAt(from.TimeUs).Between(from.TimeUs, to.TimeUs).ExcessMm(movedMm, held.Sign)
            : Excess(from, to, held.Sign);
    }

    private void KeepAsQuiet(in Sample sample)
    {
        if (quiet.Latest is { } last)
        {
            if (sample.TimeUs - last.TimeUs < LeastSpacingUs)
            {
                return;
            }

            noiseSamples = Math.Clamp(noiseSamples + 1, 3, 64);
            curve.NoiseMm += (Math.Max(Excess(last, sample, Math.Sign(sample.Mm - last.Mm)), 0) - NoiseMm) / noiseSamples;
        }

        quiet.Add(sample);
    }

    /// <summary>The movement since the sample before. The smallest ever seen is taken as the gauge's resolution.</summary>
    private double Step(in Sample sample)
    {
        var stepMm = sample.Mm - (previousMm ?? sample.Mm);
        resolutionMm = Math.Abs(stepMm) > 1e-6 ? Math.Min(resolutionMm, Math.Abs(stepMm)) : resolutionMm;
        resolutionMm = Math.Min(resolutionMm, curve.Steps.ResolutionMm ?? resolutionMm); // it remembers the time before a restart
        previousMm = sample.Mm;
        return stepMm;
    }

    private readonly record struct Suspicion(
        Sample From, int LookBack, int Sign, long SinceUs, double BackwardsMm = 0, bool SpansGap = false);
}
