namespace OedoLab.Instruments.Sessions;

/// <summary>Says when to open a silent port afresh: a driver can go deaf, and a connection half open, without any error.</summary>
internal sealed class DeafLineWatch(bool isNetwork, IReadOnlyList<Gauge> gauges)
{
    // Reopening resets some loggers and costs a stream one line, so it is done ever more seldom.
    private const double FirstSerialWaitS = 10, FirstNetworkWaitS = 3;
    private const double LongestWaitS = 300;

    // A converter restarts within this time, during which a stream that was being read is not yet taken for a slow one.
    private const double RestartS = 120;

    private double heardAtS;
    private double readAtS = double.NegativeInfinity;
    private double factor = 1;

    public void Hear(double nowS) => heardAtS = nowS;

    public bool IsDeaf(double nowS)
    {
        if (gauges.Any(gauge => gauge.State == GaugeState.Reading))
        {
            (readAtS, factor) = (nowS, 1);
        }

        var quietS = nowS - heardAtS;
        var waitS = Math.Min(factor * (isNetwork ? FirstNetworkWaitS : FirstSerialWaitS), LongestWaitS);
        if (quietS <= waitS || !gauges.Any(IsSilent) || !gauges.All(gauge => ShouldHaveSpoken(gauge, quietS)))
        {
            return false;
        }

        var isHarmless = isNetwork && (gauges.All(IsAsked) || nowS - readAtS < RestartS);
        factor = isHarmless || waitS >= LongestWaitS ? factor : 2 * factor;
        return true;
    }

    private static bool IsSilent(Gauge gauge) => gauge.State == GaugeState.Silent;

    private static bool IsAsked(Gauge gauge) => gauge.Plan.Dialogue is not (Protocols.Dialogue.Stream or Protocols.Dialogue.Logger);

    // On a bus, a gauge may still be waiting for its turn to be found silent.
    private static bool ShouldHaveSpoken(Gauge gauge, double quietS) =>
        quietS > gauge.Plan.TimeoutS && (IsSilent(gauge) || (IsAsked(gauge) && quietS > gauge.Plan.PollS + gauge.Plan.TimeoutS));
}
