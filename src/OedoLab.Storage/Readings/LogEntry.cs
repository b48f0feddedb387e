using OedoLab.Soil.Findings;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Readings;

/// <summary>A reading, or one of the rarer things that must reach the disk in order with the readings.</summary>
internal readonly record struct LogEntry(long TestId, Channel Channel, RawReading Reading, LogNote? Note = null);

/// <summary>What logging stores apart from readings.</summary>
internal abstract record LogNote
{
    private LogNote(long testId) => TestId = testId;

    public long TestId { get; init; }

    public sealed record Happened(long TestId, long TimeUs, DateTimeOffset At, Finding Finding, Correction? Correction)
        : LogNote(TestId);

    /// <summary>The event's correction is accepted at once, and what the drop-out was first taken for is taken back.</summary>
    /// <param name="Undone">The codes of the events between the two times that no longer hold.</param>
    public sealed record DroppedOut(Happened Event, long FromUs, long UntilUs, IReadOnlyList<string> Undone) : LogNote(Event.TestId);

    /// <summary>The gauge moved, so the armed stage begins and the one before it ends.</summary>
    public sealed record Triggered(long TestId, long StageId, long StartUs, DateTimeOffset At) : LogNote(TestId);

    /// <summary>The device on the line says that it is a simulator.</summary>
    public sealed record Simulated(long TestId) : LogNote(TestId);

    /// <summary>A frame's readings come through an instrument that can be told from others.</summary>
    /// <param name="Kind">"logger" or "adapter".</param>
    /// <param name="Place">The port, where another port is expected to have another instrument.</param>
    public sealed record Identified(long TestId, long TimeUs, long FrameId, string Kind, string Identity, string? Place) : LogNote(TestId);

    public sealed record ClockRead(ClockRow Clock) : LogNote(Clock.TestId);
}
