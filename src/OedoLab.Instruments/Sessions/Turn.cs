using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>Answers that a gauge has given one after another, and how long the latest took.</summary>
internal sealed record AnswerRun(int Answers, double LatencyS);

/// <summary>One request, and what has been heard since.</summary>
internal sealed class Turn(Station station, double askedS)
{
    public Station Station => station;

    public double AskedS => askedS;

    /// <summary>The answers that this one is to confirm, if any.</summary>
    public AnswerRun? Before { get; init; }

    /// <summary>The gauge is given less than its timeout to answer.</summary>
    public bool IsBrief { get; init; }

    public double DeadlineS { get; set; }

    public (Reply Reply, Moment Arrival)? Answer { get; private set; }

    public double LatencyS => Answer?.Arrival.S - askedS ?? 0;

    /// <summary>Two replies came, and nothing tells which is this gauge's.</summary>
    public bool IsContested { get; set; }

    /// <summary>This process stood still before the answer was read, so nothing tells when that was taken.</summary>
    public bool IsInterrupted { get; private set; }

    public bool HeardNoise { get; private set; }

    /// <summary>A gauge answers each request after the same delay, as late replies do not.</summary>
    public bool KeepsPace => Before is null || Math.Abs(LatencyS - Before.LatencyS) <= station.ToleranceS(Before.LatencyS);

    /// <summary>Only the first stall is made up for, so that a turn ends however slow the machine is.</summary>
    public void Interrupt(double stallS)
    {
        if (Answer is null && !IsInterrupted)
        {
            DeadlineS += stallS;
            IsInterrupted = true;
        }
    }

    /// <param name="mayBeAnothers">The turn then lasts until the gauge's own reply must have followed, as it does when confirming.</param>
    public void HearAnswer(Reply reply, Moment now, bool mayBeAnothers)
    {
        Answer = (reply, now);
        var usualS = Before?.LatencyS ?? station.LatencyS ?? LatencyS;
        var ownReplyS = usualS + station.ToleranceS(usualS);
        DeadlineS = Before is not null ? Math.Max(now.S, askedS + ownReplyS) : now.S + (mayBeAnothers ? ownReplyS : 0);
    }

    /// <summary>Unreadable bytes were most likely the reply: they shorten the wait, and spoil an answer that is not yet trusted.</summary>
    public void HearNoise(double waitUntilS)
    {
        HeardNoise = true;
        IsContested |= Answer is { } answer && DeadlineS > answer.Arrival.S;
        DeadlineS = Math.Min(DeadlineS, waitUntilS);
    }
}
