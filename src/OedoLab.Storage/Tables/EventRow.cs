using OedoLab.Soil.Findings;
using OedoLab.Storage.Audit;

namespace OedoLab.Storage.Tables;

/// <summary>Something that happened while a test was logged, and what a technician decided about it.</summary>
internal sealed class EventRow
{
    public long Id { get; init; }

    public required long TestId { get; init; }

    /// <summary>On the test's clock.</summary>
    public required long TimeUs { get; init; }

    public required DateTimeOffset At { get; init; }

    public required string Code { get; init; }

    public required Severity Severity { get; init; }

    public required string Message { get; init; }

    /// <summary>Laid over the readings from this time on, once accepted.</summary>
    public Correction? Correction { get; set; }

    public Decision Decision { get; set; }

    public string? DecidedBy { get; set; }

    public string? Reason { get; set; }

    public void Decide(AuditedChange change, Decision decision, Correction? correction, string? reason)
    {
        var before = new { Id, Code, Decision, Correction };
        (Decision, Correction, DecidedBy, Reason) = (decision, correction, change.Author.Name, reason);
        var after = new { Id, Code, Decision, Correction, DecidedBy, Reason };
        change.Record(AuditSubject.Test, TestId, "event-decided", before, after, reason);
    }
}

public enum Decision
{
    Open,
    Accepted,
    Dismissed,
}
