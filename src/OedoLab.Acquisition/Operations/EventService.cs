using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Operations;

/// <summary>Lists what happened to a test, and takes a technician's decision on each fault. A decision can be changed.</summary>
internal sealed class EventService(LabDatabase database, Bench bench)
{
    public IReadOnlyList<EventView> List(long testId) => database.Read(context =>
    {
        var test = context.Test(testId);
        return context.Events.Where(row => row.TestId == testId).OrderBy(row => row.TimeUs).ThenBy(row => row.Id).ToList()
            .ConvertAll(row => EventView.Of(row, test));
    });

    /// <summary>Lays the event's correction over the readings.</summary>
    /// <param name="stepMm">The true size of a false step, where the technician knows better than the proposal.</param>
    public EventView Accept(long testId, long eventId, double? stepMm, Author author) => bench.ChangeTest(testId, author, change =>
    {
        var row = Find(change, eventId);
        if (row.Correction is null)
        {
            var instead = row.Code == EventCodes.UnannouncedLoad ? "Split the stage there, or dismiss it" : "Dismiss it";
            throw new ConflictException($"Event {eventId} has no correction to accept. {instead} with a reason.");
        }

        if (stepMm is not null && (row.Correction.StepMm is null || !double.IsFinite(stepMm.Value)))
        {
            throw new RefusalException($"Event {eventId} cannot take a step of {stepMm} mm. Accept it without one.");
        }

        return Decide(change, row, Decision.Accepted, stepMm is null ? row.Correction : new Correction(stepMm));
    });

    /// <summary>Leaves the readings as they are. The author must say why.</summary>
    public EventView Dismiss(long testId, long eventId, Author author) => bench.ChangeTest(testId, author, change =>
    {
        var row = Find(change, eventId);
        return string.IsNullOrWhiteSpace(author.Reason)
            ? throw new RefusalException("Give a reason for dismissing the event; it is printed with the results.")
            : Decide(change, row, Decision.Dismissed, row.Correction);
    });

    internal static EventView Decide(TestChange change, EventRow row, Decision decision, Correction? correction)
    {
        row.Decide(change.Audit, decision, correction, change.Audit.Author.Reason);
        return EventView.Of(row, change.Test);
    }

    /// <summary>Works the proposed steps out again, so that the readings still join under the test's new calibration.</summary>
    internal static void FollowCalibration(TestChange change)
    {
        foreach (var row in change.Context.Events.Where(row => row.TestId == change.Test.Id && row.Correction != null).ToList())
        {
            if (row.Correction is { FromRaw: { } fromRaw, ToRaw: { } toRaw } before)
            {
                row.Correction = before with { StepMm = Math.Round(Mm(toRaw) - Mm(fromRaw), 6) };
                change.Record("correction-recalibrated", new { row.Id, Correction = before }, new { row.Id, row.Correction });
            }
        }

        double Mm(double raw) => change.Test.Scale.ToMm(raw, StatedUnit.None, change.Test.Calibration?.Curve);
    }

    private static EventRow Find(TestChange change, long eventId) =>
        change.Context.Events.SingleOrDefault(row => row.Id == eventId && row.TestId == change.Test.Id)
        ?? throw new NotFoundException($"Test {change.Test.Id} has no event {eventId}. Look in its list of events.");
}
