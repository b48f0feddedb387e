using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Upgrading;

namespace OedoLab.Sheets;

/// <summary>Tells from a test's audit trail whether its record is still what it was at some step of its sign-off.</summary>
internal static class TestHistory
{
    // Signatures change no record. Nor does a borehole's new profile, since the σ′v0 that was checked is kept with the check.
    private static readonly string[] LeaveTheRecord =
    [
        "stage-accepted", "test-checked", "test-returned", "revision-begun", "revision-abandoned", "profile-followed",
        Verdict.StageUpheld, Verdict.StageReturned, Verdict.CheckUpheld, Verdict.TestReturned,
    ];

    /// <summary>The first change to the record after the last entry of that action; null when there is none.</summary>
    public static AuditEntry? EditAfter(LabContext context, long testId, string action) => AuditTrail.Of(context, AuditSubject.Test, testId)
        .Reverse().TakeWhile(entry => entry.Action != action).LastOrDefault(entry => !LeaveTheRecord.Contains(entry.Action));
}
