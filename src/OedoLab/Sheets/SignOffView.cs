using OedoLab.Storage.Tables;

namespace OedoLab.Sheets;

/// <summary>Where a test stands on its way from finished to issued.</summary>
/// <param name="Version">The test's. Give it back with a step, so that nobody signs what they have not seen.</param>
/// <param name="ReportNumber">Of the sheet in hand, or of the last one when the test is issued.</param>
/// <param name="RevisionReason">Why the last issued sheet is being replaced.</param>
/// <param name="Obstacles">All that stops the issue; empty once issued.</param>
/// <param name="Revisions">The sheets issued so far, oldest first.</param>
public sealed record SignOffView(
    TestStatus Status,
    long Version,
    string ReportNumber,
    Stamp? Checked,
    string? RevisionReason,
    IReadOnlyList<Obstacle> Obstacles,
    IReadOnlyList<SheetRevision> Revisions)
{
    /// <summary>Why an upgrade of the methods took the check back; null once the test is checked again.</summary>
    public ReturnForReview? Returned { get; init; }
}

/// <summary>Something to put right before a sheet can be issued.</summary>
/// <param name="Code">Stable, lower case and hyphenated.</param>
/// <param name="Stage">Null when it is not about one stage.</param>
/// <param name="StopsCheck">False for what can still be put right once the test is checked.</param>
public sealed record Obstacle(string Code, string Message, int? Stage = null, bool StopsCheck = true);

/// <summary>An issued sheet, without its bytes.</summary>
/// <param name="Revision">Counts from 1.</param>
/// <param name="Reason">Why it replaces the one before it.</param>
public sealed record SheetRevision(int Revision, string ReportNumber, Stamp Checked, Stamp Approved, string? Reason, string Sha256);

/// <summary>A sheet to download. The name holds only Latin letters, digits, hyphens and a dot.</summary>
public sealed record SheetFile(string Name, byte[] Pdf);
