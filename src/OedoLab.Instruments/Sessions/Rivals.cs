using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>Judges whose a reply is, where nothing in it tells one gauge's from another's.</summary>
internal sealed class Rivals(IReadOnlyList<Station> stations)
{
    // How long late replies are feared after the last sign of one.
    private const double DoubtS = 30;
    private const int AnswersToConfirm = 2;
    private const int AnswersWhenSuspect = 5;

    // About as many requests as a dead bus is sent in 15 s.
    private const int MaxOwedReplies = 100;

    // Requests whose replies may still be on their way.
    private int owedReplies;
    private double owedUntilS;

    /// <summary>A reply from this sender is missing or came out of turn. Null stands for any sender.</summary>
    public void Doubt(int? sender, double nowS)
    {
        foreach (var station in stations.Where(station => (sender ?? station.Sender) == station.Sender))
        {
            station.DoubtUntilS = nowS + DoubtS;
        }
    }

    public void NoteMiss(Station station, double nowS)
    {
        // Beside gauges that are being read, an absent one is asked too seldom for its late replies to make a row.
        var isLongAbsent = station.Misses > 1 && stations.Any(other => other is { IsAnswering: true, IsMissing: false, WasMissing: false });
        if (!isLongAbsent)
        {
            Owe(1, nowS);
        }
    }

    public void NoteStray(Reply reply, double nowS)
    {
        Doubt(reply.Sender, nowS);
        Owe(-1, nowS);
    }

    /// <summary>Late replies can go on filling each turn with no further miss, and then show only by their values.</summary>
    public void NoteAnswer(Station station, Reply reply, double nowS)
    {
        if (OwedAt(nowS) > 0 && IsSuspect(station, reply))
        {
            Doubt(station.Sender, nowS);
            Owe(0, nowS);
        }
    }

    /// <summary>The value suits another gauge as well as this one, as a repeat of that gauge's reply would.</summary>
    public bool MayBeAnothers(Station station, Reply reply) =>
        reply.Kind == ReplyKind.Value
        && Of(station).Any(other => station.DistanceTo(reply) is not { } own || other.DistanceTo(reply) <= own);

    /// <summary>How many answers in a row make a reading.</summary>
    public int AnswersNeeded(Station station, Reply reply, double nowS)
    {
        if (nowS >= station.DoubtUntilS || !Of(station).Any())
        {
            return station.DistanceTo(reply) != 0 && MayBeAnothers(station, reply) ? AnswersToConfirm : 1;
        }

        // Replies keep their order, so a row that is longer than all that are owed ends with the gauge's own.
        if (IsSuspect(station, reply))
        {
            return Math.Max(AnswersWhenSuspect, OwedAt(nowS) + 1);
        }

        return station.WasMissing ? AnswersWhenSuspect : AnswersToConfirm;
    }

    // Between gauges that differ by no more than their noise, a mistaken reply is as good as the right one.
    private bool IsSuspect(Station station, Reply reply) =>
        MayBeAnothers(station, reply) && station.DistanceTo(reply) > 2 * station.UsualStep;

    private int OwedAt(double nowS) => nowS < owedUntilS ? owedReplies : 0;

    private void Owe(int replies, double nowS)
    {
        owedReplies = Math.Clamp(OwedAt(nowS) + replies, 0, MaxOwedReplies);
        owedUntilS = nowS + DoubtS;
    }

    private IEnumerable<Station> Of(Station station) => stations.Where(other => other != station && other.Sender == station.Sender);
}
