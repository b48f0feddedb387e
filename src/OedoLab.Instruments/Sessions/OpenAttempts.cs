namespace OedoLab.Instruments.Sessions;

/// <summary>Says when to try a port again, and when its failures have become a fault rather than a moment's delay.</summary>
internal sealed class OpenAttempts(bool isNetwork)
{
    private const double RetryS = 0.5;

    // A port that was closed a moment ago may not be free yet, so the first failures are retried quickly and not reported.
    private const int QuickRetries = 4;
    private const double QuickRetriesS = 1.5;

    // Opening or closing takes milliseconds, but seconds on a machine that is short of time or memory.
    private const double HungS = 15;

    private double? firstAtS;
    private double? pendingSinceS;
    private int failures;

    public double NextAtS { get; private set; }

    public bool IsPending => pendingSinceS is not null;

    private double QuickRetryS => isNetwork ? 0.15 : 0.05;

    public bool IsHung(double nowS) => nowS - pendingSinceS > HungS;

    public void Begin(double nowS)
    {
        pendingSinceS = nowS;
        firstAtS ??= nowS;
    }

    public void End() => pendingSinceS = null;

    /// <summary>The port has worked, so its next failure is a first one.</summary>
    public void Reset(double nowS) => (firstAtS, failures, NextAtS) = (null, 0, nowS + QuickRetryS);

    /// <summary>True when the failure is to be reported.</summary>
    /// <param name="mayBeOurs">This process may not have let go of the port yet.</param>
    public bool Fail(double nowS, bool mayBeOurs = false)
    {
        var isExcused = mayBeOurs && nowS - firstAtS < HungS;
        failures = isExcused ? failures : Math.Min(failures + 1, QuickRetries + 1);
        var isFault = !isExcused && (failures > QuickRetries || nowS - firstAtS > QuickRetriesS);
        NextAtS = nowS + (isFault ? RetryS : QuickRetryS);
        return isFault;
    }

    /// <summary>The time in which this process stood still does not count against the port.</summary>
    public void Excuse(double stallS) => (firstAtS, pendingSinceS) = (firstAtS + stallS, pendingSinceS + stallS);
}
