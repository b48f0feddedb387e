using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>Asks the gauges on a port in turn, and takes a reply only when it is sure whose it is and that it is fresh.</summary>
internal sealed class PolledSession : ISession
{
    // After unreadable bytes, how long the real reply may still take.
    private const double AfterNoiseS = 0.4;

    private readonly List<Station> stations = [];
    private readonly StallWatch stalls = new();
    private readonly IFramer framer;
    private readonly Action<string> send;
    private readonly double turnaroundS;
    private readonly BusSchedule schedule;
    private readonly Rivals rivals;
    private Turn? current;
    private double lastByteS;

    /// <param name="quietS">How long the bus is left to a gauge that does not answer.</param>
    public PolledSession(IFramer framer, Action<string> send, double turnaroundS, double quietS)
    {
        (this.framer, this.send, this.turnaroundS) = (framer, send, turnaroundS);
        schedule = new BusSchedule(stations, quietS);
        rivals = new Rivals(stations);
    }

    public void Add(Gauge gauge, Moment now) => stations.Add(new Station(gauge) { DueS = now.S, HeardAtS = now.S });

    public void Remove(Gauge gauge) => stations.RemoveAll(station => station.Gauge == gauge);

    public void Begin(Moment now)
    {
        framer.Clear();
        stalls.Restart(now.S);
        current = null;

        // A request from before the port was opened may still be answered.
        var doubtUntilS = now.S + stations.Max(station => station.Gauge.Plan.TimeoutS);
        foreach (var station in stations)
        {
            station.DoubtUntilS = Math.Max(station.DoubtUntilS, doubtUntilS);
            station.DueS = Math.Min(station.DueS, now.S);
            station.HeardAtS = station.Gauge.State == GaugeState.Reading ? station.HeardAtS : now.S;
            station.Run = null;
        }
    }

    public void Receive(ReadOnlySpan<byte> bytes, Moment now)
    {
        AllowForStall(now);
        lastByteS = now.S;
        schedule.KeepQuietUntil(now.S + turnaroundS);
        foreach (var value in bytes)
        {
            if (framer.Push(value) is { } frame)
            {
                Hear(frame, now);
            }
        }
    }

    public double Tick(Moment now)
    {
        AllowForStall(now);
        if (framer.IsMidFrame && now.S - lastByteS > AfterNoiseS)
        {
            framer.Clear();
            current?.HearNoise(now.S);
        }

        if (current is { } ended && now.S >= ended.DeadlineS)
        {
            current = null;
            Conclude(ended, now);
        }

        foreach (var station in stations.Where(station => station.Gauge.State != GaugeState.Silent && schedule.IsOverdue(station, now.S)))
        {
            station.Gauge.ReportSilence();
        }

        return current?.DeadlineS ?? Ask(now);
    }

    // The time in which this process stood still counts against no gauge.
    private void AllowForStall(Moment now)
    {
        if (stalls.Check(now.S) is > 0 and var stallS)
        {
            stations.ForEach(station => station.HeardAtS += stallS);
            current?.Interrupt(stallS);
        }
    }

    private double Ask(Moment now)
    {
        var (next, dueS) = schedule.Next();
        if (now.S < dueS)
        {
            return dueS;
        }

        current = schedule.Begin(next, now.S);
        send(framer.Prepare(next.Gauge.Plan.Request));
        return current.DeadlineS;
    }

    private void Hear(string frame, Moment now)
    {
        var plan = (current?.Station ?? stations[0]).Gauge.Plan;
        var reply = plan.Parse(frame);
        if (current is not { } turn || framer.WasOutOfTurn || (reply.Sender ?? plan.Sender) != plan.Sender)
        {
            HearStray(reply, now);
        }
        else if (reply.Kind == ReplyKind.Noise)
        {
            turn.HearNoise(now.S + AfterNoiseS);
        }
        else if (turn.Answer is not null)
        {
            turn.IsContested = true;
            HearStray(reply, now);
        }
        else if (reply.Kind == ReplyKind.Absent)
        {
            turn.DeadlineS = now.S;
        }
        else
        {
            turn.HearAnswer(reply, now, rivals.MayBeAnothers(turn.Station, reply));
        }
    }

    // Some gauge is answering outside its turn: those given up for missing get the full wait once more.
    private void HearStray(Reply reply, Moment now)
    {
        if (reply.Kind == ReplyKind.Noise)
        {
            return;
        }

        rivals.NoteStray(reply, now.S);
        stations.ForEach(station => station.MayBeSlow |= station.IsMissing && (reply.Sender ?? station.Sender) == station.Sender);
    }

    private void Conclude(Turn turn, Moment now)
    {
        var station = turn.Station;
        if (turn.Answer is not var (reply, arrival))
        {
            ConcludeUnanswered(turn, now);
            return;
        }

        // The first answer after a miss may be to the request that timed out. One that waited out a long stall cannot be dated.
        var isStale = station.IsMissing || (turn.IsInterrupted && turn.LatencyS > station.Gauge.Plan.TimeoutS);
        var answers = (turn.Before?.Answers ?? 0) + 1;
        schedule.NoteAnswer(station, now.S);
        rivals.NoteAnswer(station, reply, now.S);
        if (isStale)
        {
            station.DueS = now.S;
        }
        else if (turn.IsContested || (now.S < station.DoubtUntilS && !turn.KeepsPace))
        {
            rivals.Doubt(station.Sender, now.S);
        }
        else if (answers < rivals.AnswersNeeded(station, reply, now.S))
        {
            station.Run = new AnswerRun(answers, turn.LatencyS);
            station.DueS = double.NegativeInfinity;
        }
        else
        {
            station.HeardAtS = now.S;
            station.Take(reply, arrival, turn.LatencyS, turn.IsInterrupted);
        }
    }

    private void ConcludeUnanswered(Turn turn, Moment now)
    {
        var station = turn.Station;
        rivals.Doubt(station.Sender, now.S);
        if (turn.HeardNoise)
        {
            station.HeardAtS = now.S;
            station.Gauge.Take(Reply.Noise, now.Timestamp);
            return;
        }

        rivals.NoteMiss(station, now.S);
        schedule.NoteMiss(turn, now.S);
        if (!turn.IsBrief)
        {
            station.Gauge.ReportSilence();
        }
    }
}
