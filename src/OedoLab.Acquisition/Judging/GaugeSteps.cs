namespace OedoLab.Acquisition.Judging;

/// <summary>How a gauge's believed samples follow one another, in value and in time.</summary>
internal sealed class GaugeSteps
{
    /// <summary>A smaller step is the rounding of a calibration or a correction.</summary>
    private const double MinResolutionMm = 1e-5;

    private (long TimeUs, double Mm)? latest;

    /// <summary>The smallest step that the gauge has been seen to make; null until it has made one.</summary>
    public double? ResolutionMm { get; private set; }

    /// <summary>Between the latest two samples.</summary>
    public long SpacingUs { get; private set; }

    /// <summary>For how long the gauge has sent exactly its latest value.</summary>
    public long RepeatUs { get; private set; }

    /// <summary>The longest that it kept any earlier value, since the load.</summary>
    public long LongestRepeatUs { get; private set; }

    public void ForgetRepeats() => (RepeatUs, LongestRepeatUs) = (0, 0);

    /// <summary>Earlier samples are about to be given again.</summary>
    public void BeginAgain() => latest = null;

    /// <summary>False for a sample that is no later than the last.</summary>
    public bool TryAdd(long timeUs, double mm)
    {
        if (timeUs <= latest?.TimeUs)
        {
            return false;
        }

        var before = latest ?? (timeUs, mm);
        (latest, SpacingUs) = ((timeUs, mm), timeUs - before.TimeUs);
        RepeatUs += SpacingUs;
        if (Math.Abs(mm - before.Mm) is > MinResolutionMm and var stepMm)
        {
            ResolutionMm = Math.Min(ResolutionMm ?? stepMm, stepMm);
            (RepeatUs, LongestRepeatUs) = (0, Math.Max(LongestRepeatUs, RepeatUs));
        }

        return true;
    }
}
