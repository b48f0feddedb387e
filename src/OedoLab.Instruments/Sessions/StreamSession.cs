using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>A device that prints lines, from which each gauge takes its own column.</summary>
internal sealed class StreamSession(Action<string> send) : ISession
{
    private const double RestOfLineS = 0.2;

    private readonly Dictionary<Gauge, (Pulse Pulse, StreamDating Dating)> gauges = [];
    private readonly LineFramer framer = new();
    private readonly StallWatch stalls = new();
    private bool mayLackStart;
    private double lastByteS;
    private double askedS;
    private double pollS;
    private double requestDueS;
    private double lastPauseS;

    public void Add(Gauge gauge, Moment now) => gauges.Add(gauge, (new Pulse(gauge.Plan, now.S), new StreamDating(gauge, now)));

    public void Remove(Gauge gauge) => gauges.Remove(gauge);

    public void Begin(Moment now)
    {
        mayLackStart = true;
        stalls.Restart(now.S);
        requestDueS = now.S;
        lastByteS = now.S;
        foreach (var (pulse, _) in gauges.Values)
        {
            pulse.Restart(now.S);
        }
    }

    public void End()
    {
        foreach (var (_, dating) in gauges.Values)
        {
            dating.Flush();
        }
    }

    public void Receive(ReadOnlySpan<byte> bytes, Moment now)
    {
        var stallS = stalls.Check(now.S);
        if (!framer.IsMidFrame && bytes.ContainsAnyExcept((byte)'\r', (byte)'\n'))
        {
            lastPauseS = now.S - lastByteS;
        }

        lastByteS = now.S;
        foreach (var value in bytes)
        {
            if (framer.Push(value) is { } line)
            {
                Offer(line, now, stallS);
            }

            mayLackStart &= value is not ((byte)'\r' or (byte)'\n');
        }

        // A device that has to be asked is asked again only when it has answered, so that requests never pile up in a slow one.
        requestDueS = Math.Max(askedS + pollS, framer.IsMidFrame ? now.S + RestOfLineS : now.S);
    }

    public double Tick(Moment now)
    {
        stalls.Restart(now.S);
        var allSilent = true;
        var dueS = Ask(now);
        foreach (var (gauge, (pulse, dating)) in gauges)
        {
            dueS = Math.Min(dueS, dating.Tick(now.S));
            if (!pulse.IsOverdue(now.S, dating.MeanIntervalS))
            {
                allSilent = false;
            }
            else if (framer.IsMidFrame && now.S - lastByteS < 1)
            {
                gauge.Report(GaugeState.Faulty, Reply.Noise.Reason);
            }
            else
            {
                gauge.ReportSilence();
            }
        }

        // A cable pulled or put back in the middle of a line leaves a piece that still looks like a number.
        // The pause before the last burst is the yardstick, so that a slow stream is not taken for one that keeps breaking off.
        var quietS = now.S - lastByteS;
        if (quietS > 1 && (framer.IsMidFrame || (allSilent && quietS > 3 * lastPauseS)))
        {
            mayLackStart = true;
        }

        return dueS;
    }

    private void Offer(string line, Moment now, double stallS)
    {
        foreach (var (gauge, (pulse, dating)) in gauges)
        {
            if (gauge.Plan.Parse(line) is { Kind: not ReplyKind.Ignored } reply)
            {
                // A piece of a line is not read, but it shows that the gauge is there and counts towards its pace.
                pulse.Beat(now.S);
                dating.Add(mayLackStart && reply.Kind != ReplyKind.Noise ? Reply.Ignored : reply, now, stallS);
            }
        }
    }

    private double Ask(Moment now)
    {
        if (gauges.Keys.First().Plan.Request is not { Length: > 0 } request)
        {
            return double.PositiveInfinity;
        }

        if (now.S >= requestDueS)
        {
            askedS = now.S;
            requestDueS = now.S + gauges.Keys.Max(gauge => gauge.Plan.TimeoutS);
            pollS = gauges.Keys.Min(gauge => gauge.Plan.PollS);
            send(framer.Prepare(request));
        }

        return requestDueS;
    }
}
