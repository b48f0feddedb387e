namespace OedoLab.Instruments.Sessions;

/// <summary>An instant on the monotonic clock, in its own ticks and in seconds.</summary>
internal readonly record struct Moment(long Timestamp, double S)
{
    public static Moment Now(TimeProvider time)
    {
        var timestamp = time.GetTimestamp();
        return new Moment(timestamp, timestamp / (double)time.TimestampFrequency);
    }

    /// <summary>The instant at the given seconds, which lie between this one's and a later one's.</summary>
    public Moment Towards(Moment later, double s) => new(Timestamp + (long)((later.Timestamp - Timestamp) * (s - S) / (later.S - S)), s);
}
