using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Readings;

/// <summary>The changes that logging makes to tests by itself, each with its audit entry.</summary>
internal static class LogNotes
{
    public static void Apply(AuditedChange change, LogNote note)
    {
        switch (note)
        {
            case LogNote.Happened happened:
                change.Context.Events.Add(ToRow(happened));
                break;
            case LogNote.Triggered triggered:
                StartStage(change, triggered);
                break;
            case LogNote.DroppedOut droppedOut:
                LeaveOut(change, droppedOut);
                break;
            case LogNote.Identified identified when InstrumentMemory.Compare(change, identified) is { } finding:
                change.Context.Events.Add(ToRow(new(identified.TestId, identified.TimeUs, change.At, finding, null)));
                break;
            case LogNote.Simulated simulated:
                MarkSimulated(change, simulated);
                break;
        }
    }

    /// <summary>Readings from that time on have changed, so the stages from there on are no longer as their reviewer saw them.</summary>
    public static void WithdrawAcceptances(AuditedChange change, long testId, long fromUs, string why)
    {
        var test = change.Context.Test(testId);
        var stages = test.Stages.FindAll(stage => stage.Accepted is not null && stage.EndUs >= fromUs);
        test.Version += stages.Count > 0 ? 1 : 0;
        foreach (var stage in stages)
        {
            change.Record(AuditSubject.Test, testId, "acceptance-withdrawn", new { stage.Number, stage.Accepted }, null, why);
            stage.Accepted = null;
            stage.LastEdit = new LastEdit(test.Version, change.Author.Name, change.At);
        }
    }

    private static EventRow ToRow(LogNote.Happened note) => new()
    {
        TestId = note.TestId,
        TimeUs = note.TimeUs,
        At = note.At,
        Code = note.Finding.Code,
        Severity = note.Finding.Severity,
        Message = note.Finding.Message,
        Correction = note.Correction,
    };

    private static void StartStage(AuditedChange change, LogNote.Triggered triggered)
    {
        var stages = change.Context.Stages.Where(stage => stage.TestId == triggered.TestId).ToList();
        if (stages.Find(stage => stage.Id == triggered.StageId && stage.State == StageState.Armed) is { } armed)
        {
            var before = armed.Describe();
            stages.Find(stage => stage.State == StageState.Running)?.End(triggered.StartUs);
            armed.State = StageState.Running;
            armed.StartUs = triggered.StartUs;
            armed.StartedAt = triggered.At;
            change.Record(
                AuditSubject.Test, armed.TestId, "stage-started", before, armed.Describe(), "The gauge moved while the stage was armed.");
        }
    }

    private static void LeaveOut(AuditedChange change, LogNote.DroppedOut note)
    {
        const string Why = "It was a drop-out, from which the gauge came back.";
        var testId = note.Event.TestId;
        var dropOut = change.Context.Events.Add(ToRow(note.Event)).Entity;
        change.Context.SaveChanges();
        var meanwhile = change.Context.Events.Where(row => row.TestId == testId && row.TimeUs >= note.FromUs && row.TimeUs < note.UntilUs);
        foreach (var row in meanwhile.ToList().FindAll(row => note.Undone.Contains(row.Code)))
        {
            row.Decide(change, Decision.Dismissed, correction: null, Why);
        }

        dropOut.Decide(change, Decision.Accepted, dropOut.Correction, reason: null);
        WithdrawAcceptances(change, testId, note.Event.TimeUs, Why);
    }

    private static void MarkSimulated(AuditedChange change, LogNote.Simulated note)
    {
        var test = change.Context.Tests.Single(test => test.Id == note.TestId);
        const string Why = "The device on the line says that it is a simulator.";
        change.Record(AuditSubject.Test, test.Id, "test-changed", new { test.IsSimulated }, new { IsSimulated = true }, Why);
        test.IsSimulated = true;
    }
}
