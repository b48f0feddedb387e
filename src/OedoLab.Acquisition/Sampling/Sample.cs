using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Sampling;

/// <summary>A reading on its way to the store.</summary>
/// <param name="Mm">The gauge's position with suspected faults undone. It guides logging and is never stored.</param>
/// <param name="DelayUs">How much earlier than its time it may have been taken, if it was held up on the way.</param>
internal readonly record struct Sample(RawReading Reading, double Mm, long DelayUs = 0)
{
    /// <summary>A time that is out by a tenth of the elapsed time moves a point by less than 5 % of the movement so far.</summary>
    private const int MinElapsedInDelays = 10;

    public long TimeUs => Reading.TimeUs;

    public long EarliestUs => TimeUs - DelayUs;

    public bool IsWellDated(long loadUs) => DelayUs == 0 || TimeUs - loadUs >= MinElapsedInDelays * DelayUs;
}
