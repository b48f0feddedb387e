using OedoLab.Acquisition.Sampling;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>Notices a gap in the readings, whatever its cause, and keeps what the port showed after it.</summary>
internal sealed class GapWatch(RunningCurve curve)
{
    private const long MinGapUs = 2_000_000;
    private const int GapInSpacings = 3;

    /// <summary>The first replies after an outage may be stale or half settled.</summary>
    private const int TrustedReading = 3;

    private RawReading? previous;
    private long spacingUs;
    private (RawReading Before, int Readings)? returning;

    /// <summary>The time of the first reading after the latest gap.</summary>
    public long? EndUs { get; set; }

    /// <summary>Null once it has been found to be part of a swap.</summary>
    public GapReturn? LastReturn { get; set; }

    public void ResumeFrom(RawReading reading) => previous = reading;

    public void Observe(RawReading reading, LoggingPlan plan)
    {
        var last = previous ?? reading;
        if (reading.TimeUs - last.TimeUs > Math.Max(MinGapUs, GapInSpacings * spacingUs))
        {
            EndUs = reading.TimeUs;
            returning ??= curve.HasShape ? (last, 0) : null;
        }

        (previous, spacingUs) = (reading, reading.TimeUs - last.TimeUs);
        if (returning is var (before, readings))
        {
            returning = ++readings < TrustedReading ? (before, readings) : null;
            LastReturn = returning is null ? new GapReturn(plan, before, reading, curve.ForecastAt(before.TimeUs)) : LastReturn;
        }
    }
}
