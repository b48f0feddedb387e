using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>The lines that follow a pause in a stream, kept until it is clear how many of them had been waiting on the way.</summary>
/// <param name="before">When the last line before the pause was taken.</param>
/// <param name="paceS">The time between lines; null when the stream has no steady one.</param>
/// <param name="stallS">How long this process stood still just before the first line was read.</param>
internal sealed class Burst(Moment before, double? paceS, double stallS)
{
    // Without a pace to compare with, lines had been waiting if they come closer together than gauges measure.
    private const double TogetherS = 0.01;

    // A stream that comes back at a faster pace looks like a backlog without end.
    private const double MaxHoldS = 30;

    private readonly List<(Reply Reply, Moment Arrival)> lines = [];
    private double minLagS = double.PositiveInfinity;
    private (double AtS, double LagS) progress = (0, double.PositiveInfinity);
    private int backlog;

    /// <summary>When the stream will have stopped catching up, unless more lines show otherwise.</summary>
    public double EndsAtS => Math.Min(progress.AtS + SettleS, lines[0].Arrival.S + MaxHoldS);

    /// <summary>No line had been waiting: the gauge itself paused, or its cable was out.</summary>
    public bool IsPlainPause => backlog == 1 && stallS == 0;

    /// <summary>The backlog has as many lines as the pause had room for. The last of them may be up to one interval old.</summary>
    public bool IsComplete => !IsPlainPause && minLagS >= -StreamPace.ToleranceS && minLagS <= paceS + StreamPace.ToleranceS;

    // A backlog may come in several packets.
    private double SettleS => paceS is null ? 0.1 : 1;

    public void Add(Reply reply, Moment arrival)
    {
        lines.Add((reply, arrival));
        var stepS = paceS ?? TogetherS;
        var lagS = arrival.S - before.S - (lines.Count * stepS);
        if (lagS < minLagS - (stepS / 2))
        {
            (minLagS, backlog) = (lagS, lines.Count);
        }

        if (lagS < progress.LagS - SettleS)
        {
            progress = (arrival.S, lagS);
        }
    }

    /// <summary>Each line with the time at which it was taken, and how much earlier still that may have been.</summary>
    public IEnumerable<(Reply Reply, Moment Taken, double UncertaintyS)> Dated() => lines.Select((line, index) =>
    {
        var (takenS, uncertaintyS) = index < backlog && !IsPlainPause ? Date(index + 1, line.Arrival.S) : (line.Arrival.S, 0);
        var taken = takenS < line.Arrival.S ? before.Towards(line.Arrival, takenS) : line.Arrival;
        return (line.Reply, taken, uncertaintyS > StreamPace.ToleranceS ? uncertaintyS : 0);
    });

    private (double TakenS, double UncertaintyS) Date(int number, double arrivalS)
    {
        var endS = lines[backlog - 1].Arrival.S;
        if (paceS is not { } stepS || minLagS < -StreamPace.ToleranceS)
        {
            return (arrivalS, backlog == 1 ? Math.Min(stallS, arrivalS - before.S) : arrivalS - before.S);
        }

        if (IsComplete)
        {
            var lastS = endS - Math.Clamp(minLagS, 0, stepS);
            return (before.S + ((lastS - before.S) * number / backlog), 0);
        }

        // Lines are missing, and nothing tells whether the first or the last. This is the latest that each can have been taken.
        return (endS - ((backlog - number) * stepS), minLagS);
    }
}
