using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>What a <see cref="PolledSession"/> remembers of one gauge.</summary>
internal sealed class Station(Gauge gauge)
{
    private const int RepliesKept = 16;

    private readonly Queue<(double LatencyS, double Step)> recent = new();

    public Gauge Gauge => gauge;

    public int? Sender => gauge.Plan.Sender;

    public double DueS { get; set; }

    /// <summary>When its gauge was last given a reply, good or bad.</summary>
    public double HeardAtS { get; set; }

    /// <summary>Requests in a row that got no answer.</summary>
    public int Misses { get; set; }

    public bool IsMissing => Misses > 0;

    /// <summary>It has answered, and since then has missed one request at the most.</summary>
    public bool IsAnswering => Misses <= 1 && LatencyS is not null;

    /// <summary>A reply came out of turn that may have been this gauge's.</summary>
    public bool MayBeSlow { get; set; }

    /// <summary>It seems to be back, but has given no reading yet.</summary>
    public bool WasMissing { get; set; }

    /// <summary>Its only miss so far came just after another gauge's.</summary>
    public bool MissedAfterSilence { get; set; }

    /// <summary>Until then, a late reply that could pass for this gauge's is feared.</summary>
    public double DoubtUntilS { get; set; }

    /// <summary>Set between the requests of a reading that is being confirmed.</summary>
    public AnswerRun? Run { get; set; }

    public double? LastValue { get; private set; }

    /// <summary>The longest that it has lately taken to answer; null before its first answer.</summary>
    public double? LatencyS { get; private set; }

    /// <summary>How much its delay has lately varied.</summary>
    public double JitterS => recent.Count < 2 ? 0 : SecondGreatest(each => each.LatencyS) - recent.Min(each => each.LatencyS);

    /// <summary>How much its value has lately changed from one reading to the next.</summary>
    public double UsualStep => SecondGreatest(each => each.Step);

    public void Take(Reply reply, Moment arrival, double latencyS, bool isTimeUncertain)
    {
        recent.Enqueue((latencyS, DistanceTo(reply) ?? 0));
        if (recent.Count > RepliesKept)
        {
            recent.Dequeue();
        }

        LatencyS = recent.Max(each => each.LatencyS);
        WasMissing = false;
        LastValue = reply.Kind == ReplyKind.Value ? reply.Value : LastValue;
        gauge.Take(reply, arrival.Timestamp, isTimeUncertain ? latencyS : 0);
    }

    /// <summary>How far a reply's value lies from this gauge's last; null when there is nothing to compare.</summary>
    public double? DistanceTo(Reply reply) => reply.Kind == ReplyKind.Value && LastValue is { } last ? Math.Abs(reply.Value - last) : null;

    /// <summary>How far its delay may differ from the given one: a USB adapter's buffering, a quarter, and its own jitter.</summary>
    public double ToleranceS(double latencyS) => 0.04 + (latencyS / 4) + JitterS;

    // The greatest may be a chance.
    private double SecondGreatest(Func<(double LatencyS, double Step), double> of) =>
        recent.Select(of).OrderDescending().ElementAtOrDefault(1);
}
