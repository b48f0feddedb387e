using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>Judges when a gauge that sends unasked has been quiet for too long, by its settings and by its own pace.</summary>
internal sealed class Pulse(GaugePlan plan, double startS)
{
    private double sinceS = startS;
    private double? lastBeatS;
    private double intervalS;

    public void Restart(double nowS) => sinceS = nowS;

    public void Beat(double nowS)
    {
        intervalS = nowS - lastBeatS ?? 0;
        lastBeatS = sinceS = nowS;
    }

    /// <param name="meanIntervalS">Where it is known, since the last interval says little after a burst.</param>
    public bool IsOverdue(double nowS, double meanIntervalS = 0) =>
        nowS - sinceS > plan.TimeoutS + (2 * Math.Max(plan.PollS, Math.Max(intervalS, meanIntervalS)));
}
