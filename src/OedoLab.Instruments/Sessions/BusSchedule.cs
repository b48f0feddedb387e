namespace OedoLab.Instruments.Sessions;

/// <summary>Shares a port's time between its gauges, so that those that do not answer cannot starve those that do.</summary>
/// <param name="minQuietS">How long the bus is left to a gauge that does not answer, before another is asked.</param>
internal sealed class BusSchedule(IReadOnlyList<Station> stations, double minQuietS)
{
    /// <summary>Ample for a device that answers at once.</summary>
    public const double BriefS = 0.15;

    /// <summary>A device built on libmodbus takes whatever follows another's request within 0.5 s for that one's reply.</summary>
    public const double ModbusQuietS = 0.6;

    private const double MaxQuietS = 2.4;
    private const double RetryS = 3;
    private const double LongSilenceEveryS = 15;

    // Gauges that answer get this many times the bus time of those that do not.
    private const double AnsweringShare = 2;

    private double quietFactor = 1;
    private double freeAtS;
    private double retryAtS;
    private long missesInARow;

    private double QuietS => Math.Min(minQuietS * quietFactor, MaxQuietS);

    private bool IsShared => stations.Count > 1;

    private bool IsAnyAnswering => stations.Any(station => station.IsAnswering);

    public void KeepQuietUntil(double s) => freeAtS = Math.Max(freeAtS, s);

    /// <summary>The gauge to ask next, and when.</summary>
    public (Station Station, double DueS) Next()
    {
        var anyAnswers = IsAnyAnswering;
        double DueS(Station station) => anyAnswers && IsRationed(station) ? Math.Max(station.DueS, retryAtS) : station.DueS;
        var next = stations.MinBy(station => (DueS(station), station.DueS))!;
        return (next, Math.Max(DueS(next), freeAtS));
    }

    public Turn Begin(Station station, double nowS)
    {
        var plan = station.Gauge.Plan;
        var waitS = Math.Min(BriefWaitS(station) ?? plan.TimeoutS, plan.TimeoutS);
        var turn = new Turn(station, nowS) { DeadlineS = nowS + waitS, IsBrief = waitS < plan.TimeoutS, Before = station.Run };
        station.DueS = station.DueS + plan.PollS > nowS ? station.DueS + plan.PollS : nowS + plan.PollS;
        station.MayBeSlow = false;
        station.Run = null;
        return turn;
    }

    public void NoteMiss(Turn turn, double nowS)
    {
        var station = turn.Station;
        station.MissedAfterSilence = missesInARow > 0 && station is { IsAnswering: true, IsMissing: false };
        station.Misses++;
        missesInARow++;

        // One lost request is repeated soon; a gauge that stays away is asked less often, if others have a use for the bus.
        // One that has never answered may be slow, and requests must not pile up in it.
        var mayRepeatAtOnce = !IsShared || (!IsAnyAnswering && station.LatencyS is not null);
        station.DueS = nowS + (mayRepeatAtOnce ? 0 : station.Misses == 1 ? BriefS : RetryS);

        // On a bus that seems dead, each gauge in turn is asked after a long silence, in case the others' requests keep it deaf.
        var rounds = (int)Math.Ceiling(LongSilenceEveryS / (stations.Count * QuietS));
        var isLongSilenceDue = IsShared && missesInARow % ((rounds * stations.Count) + 1) == 0;
        KeepQuietUntil(turn.AskedS + (isLongSilenceDue ? MaxQuietS : QuietS));
        var spentS = station.Misses > 1 ? Math.Max(QuietS, nowS - turn.AskedS) : QuietS;
        retryAtS = Math.Max(nowS, freeAtS) + (AnsweringShare * spentS);
    }

    public void NoteAnswer(Station station, double nowS)
    {
        if (station.IsMissing)
        {
            NoteReturn(station, nowS);
        }

        missesInARow = 0;
    }

    /// <summary>A gauge has had no reply for longer than it may take, with room for the other gauges' turns.</summary>
    public bool IsOverdue(Station station, double nowS)
    {
        var plan = station.Gauge.Plan;
        var lateS = nowS - station.HeardAtS - plan.PollS - (2 * plan.TimeoutS);

        // A reading that must be confirmed takes a few turns.
        return lateS > 0 && lateS > 3 * stations.Where(each => !each.IsMissing).Sum(each => each.LatencyS ?? each.Gauge.Plan.TimeoutS);
    }

    private static bool IsRationed(Station station) => station.Misses > 1 || (station.LatencyS is null && station.Run is null);

    // Once one gauge has not answered, the bus may be dead, and a full wait for each of the others would add up.
    private double? BriefWaitS(Station station) => station switch
    {
        _ when !IsShared || station.MayBeSlow => null,
        { LatencyS: { } latencyS } when station.IsMissing || missesInARow > 0 => Math.Max(QuietS, 2 * latencyS),
        { IsMissing: true } => QuietS,
        _ => null,
    };

    private void NoteReturn(Station station, double nowS)
    {
        station.Misses = 0;
        station.WasMissing = true;
        station.DueS = retryAtS = nowS;

        // What ends a silence may be a late reply, with more behind it.
        KeepQuietUntil(nowS + (missesInARow > 0 ? BriefS : 0));

        // A gauge that fails only just after an absent one was asked needs a longer silence between the two.
        var isAnyAbsent = stations.Any(other => other.Misses > 1);
        quietFactor = !isAnyAbsent ? 1 : station.MissedAfterSilence ? 2 * QuietS / minQuietS : quietFactor;

        // The other inputs of its module have most likely come back with it.
        foreach (var other in stations.Where(other => other.IsMissing && other.Sender == station.Sender))
        {
            other.DueS = double.NegativeInfinity;
        }
    }
}
