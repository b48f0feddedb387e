namespace OedoLab.Instruments.Sessions;

/// <summary>Notices that this process has stood still, from being called less often than four times a second.</summary>
internal sealed class StallWatch
{
    private const double MinStallS = 1;

    private double? lastS;

    /// <summary>The length of the stall that has just ended; 0 when there was none.</summary>
    public double Check(double nowS)
    {
        var pauseS = nowS - lastS ?? 0;
        lastS = nowS;
        return pauseS > MinStallS ? pauseS : 0;
    }

    /// <summary>For after a time in which no call was due.</summary>
    public void Restart(double nowS) => lastS = nowS;
}
