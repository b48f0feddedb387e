using Microsoft.EntityFrameworkCore;
using OedoLab.Reports;
using OedoLab.Soil.Records;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Sheets;

/// <summary>All that goes into a test's sheet, read from one view of the database.</summary>
internal sealed class SheetDraft
{
    private readonly TimeZoneInfo zone;

    /// <exception cref="NotFoundException">There is no such test.</exception>
    public SheetDraft(LabContext context, long testId, TimeZoneInfo zone)
    {
        this.zone = zone;
        Test = context.Test(testId);
        Lab = LabProfileService.Get(context);
        People = new People(context);
        Record = RecordStore.Load(context, Test);
        Revisions = RevisionsOf(context, testId);
        var history = AuditTrail.Of(context, AuditSubject.Test, testId);
        var issued = Test.Status == TestStatus.Issued ? Revisions[^1] : null;
        var replaced = Revisions.SkipLast(issued is null ? 0 : 1).LastOrDefault();
        var logo = LabProfileService.GetLogo(context)?.Content;
        var details = new SheetDetails
        {
            Laboratory = Lab.Name is { } name ? new(name, Lab.Address, Lab.PlaceOfTesting, logo) : null,
            ReportNumber = issued?.ReportNumber ?? $"{Lab.ReportPrefix}-{testId:0000}-{Revisions.Count + 1}",
            Replaces = replaced is null ? null : new(replaced.ReportNumber, Test.SignOff.RevisionReason ?? ""),
            TestStartedAt = Local(Test.Dates?.StartedOn, TestPeriod.StartOf(context, Test)),
            TestFinishedAt = Local(Test.Dates?.FinishedOn, Test.FinishedAt),
            CheckedBy = Test.SignOff.Checked?.Stamp is { } stamp ? Signed(stamp) : null,
            Instruments = [.. InstrumentsUsed.Of(Test, history)],
            Adjustments = [.. Adjustments.Of(history).Select(each => each with { By = People.AsPrinted(each.By), At = Local(each.At) })],
            Paper = Lab.Paper,
            Units = Lab.Units,
        };
        Details = issued is null ? details : Approved(details, issued.Approved);
    }

    public TestRow Test { get; }

    public TestRecord Record { get; }

    public LabProfile Lab { get; }

    public People People { get; }

    public List<SheetRevision> Revisions { get; }

    public SheetDetails Details { get; }

    public static List<SheetRevision> RevisionsOf(LabContext context, long testId) => [.. context.Sheets.AsNoTracking()
        .Where(row => row.TestId == testId).OrderBy(row => row.Revision)
        .Select(row => new SheetRevision(row.Revision, row.ReportNumber, row.Checked, row.Approved, row.Reason, row.Sha256))];

    public SheetDetails Approved(SheetDetails details, Stamp approval) => details with
    {
        ApprovedBy = Signed(approval),
        CheckedAndApprovedByOnePerson = Test.SignOff.Checked is { } check && People.AreOne(check.By, approval.By),
    };

    private Signatory Signed(Stamp stamp) => new(People.AsPrinted(stamp.By), Local(stamp.At));

    private DateTimeOffset Local(DateTimeOffset at) => TimeZoneInfo.ConvertTime(at, zone);

    private DateTimeOffset? Local(DateOnly? entered, DateTimeOffset? logged) => (entered, logged) switch
    {
        ({ } day, _) => new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero),
        (_, { } at) => Local(at),
        _ => null,
    };
}
