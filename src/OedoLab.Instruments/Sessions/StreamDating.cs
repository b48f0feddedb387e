using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>Dates one gauge's lines: on arrival as a rule, and by the stream's own pace when they were held up on the way.</summary>
internal sealed class StreamDating(Gauge gauge, Moment start)
{
    // Adapters, networks and a busy computer delay a line by less than this all the time.
    private const double LateS = 0.5;

    private StreamPace pace = new();
    private Moment? last;
    private Burst? burst;
    private bool wasSteady;
    private bool followsBreak;

    public double MeanIntervalS => pace.MeanS;

    /// <param name="stallS">How long this process stood still just before the line was read.</param>
    public void Add(Reply reply, Moment now, double stallS)
    {
        Tick(now.S);

        // Some devices print a heading or a rule with each value. Counted as lines, those would make each value look like a backlog.
        if (reply.Kind == ReplyKind.Noise)
        {
            gauge.Take(burst is null ? reply : Reply.Ignored, now.Timestamp);
            return;
        }

        var before = last ?? start;
        if (burst is null && (stallS > 0 || now.S - before.S > pace.MeanS + LateS))
        {
            wasSteady = pace.IsSteady();
            burst = new Burst(before, wasSteady ? pace.MeanS : null, stallS);
        }

        if (burst is null)
        {
            followsBreak = false;
            Hand(reply, now, 0);
        }
        else
        {
            burst.Add(reply, now);
        }
    }

    /// <returns>When it wants to be called next.</returns>
    public double Tick(double nowS)
    {
        if (nowS >= burst?.EndsAtS)
        {
            Flush();
        }

        return burst?.EndsAtS ?? double.PositiveInfinity;
    }

    /// <summary>Hands over the lines that are being kept.</summary>
    public void Flush()
    {
        if (burst is not { } ended)
        {
            return;
        }

        burst = null;

        // One break says nothing of a steady stream's pace. Two in a row say that it has another.
        var isBreak = wasSteady && !ended.IsComplete;
        pace = isBreak && followsBreak ? new StreamPace() : pace;
        last = isBreak ? null : last;
        followsBreak = isBreak;
        foreach (var (reply, taken, uncertaintyS) in ended.Dated())
        {
            Hand(reply, taken, uncertaintyS);
        }
    }

    private void Hand(Reply reply, Moment taken, double uncertaintyS)
    {
        if (last is { } before)
        {
            pace.Add(taken.S - before.S);
        }

        last = taken;
        gauge.Take(reply, taken.Timestamp, uncertaintyS);
    }
}
