namespace OedoLab.Instruments.Sessions;

/// <summary>The time between a stream's latest lines.</summary>
internal sealed class StreamPace
{
    /// <summary>How well a line's time must be known to go unmarked. A person who starts a stage by hand does no better.</summary>
    public const double ToleranceS = 1;

    // Enough to give the pace to about 0.1 %, and short enough to follow a change of it.
    private const double WindowS = 30;
    private const int WindowLines = 16;

    // With less than this, any lines look steady.
    private const double MinSpanS = 2 * ToleranceS;
    private const int MinLines = 4;

    private readonly Queue<double> intervalsS = new();
    private double spanS;

    /// <summary>0 before the first interval.</summary>
    public double MeanS => spanS / Math.Max(intervalsS.Count, 1);

    public void Add(double intervalS)
    {
        intervalsS.Enqueue(intervalS);
        spanS += intervalS;
        while (intervalsS.Count > WindowLines && spanS - intervalsS.Peek() > WindowS)
        {
            spanS -= intervalsS.Dequeue();
        }
    }

    /// <summary>Counting lines at the mean pace would have dated each of them within the tolerance.</summary>
    public bool IsSteady()
    {
        var errorS = 0.0;
        return intervalsS.Count >= MinLines && spanS >= MinSpanS
            && intervalsS.All(intervalS => Math.Abs(errorS += intervalS - MeanS) <= ToleranceS);
    }
}
