using System.Text.Json;
using OedoLab.Reports;
using OedoLab.Results;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Sheets;

/// <summary>Gives a test's sheet and results: as they were issued when the test is issued, and worked out afresh otherwise.</summary>
internal sealed class SheetService(LabDatabase database, RecordStore records, TimeProvider time)
{
    /// <summary>For a preview or an export. For an issued test, the laboratory's profile is today's.</summary>
    public SheetDetails Details(long testId) => Draft(testId).Details;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<SheetRevision> Revisions(long testId) =>
        database.Read(context => SheetDraft.RevisionsOf(context, context.Test(testId).Id));

    /// <summary>The very bytes issued, or a draft.</summary>
    public SheetFile Current(long testId)
    {
        var (issued, draft) = database.Read<(SheetFile?, SheetDraft?)>(context => context.Test(testId).Status == TestStatus.Issued
            ? (FileOf(Latest(context, testId)), null)
            : (null, new SheetDraft(context, testId, time.LocalTimeZone)));
        return issued ?? Drawn(draft!);
    }

    /// <exception cref="NotFoundException">No such sheet was issued.</exception>
    public SheetFile Issued(long testId, int revision) =>
        database.Read(context => FileOf(context.Sheets.Where(row => row.TestId == testId && row.Revision == revision)))
        ?? throw new NotFoundException($"Test {testId} has no issued sheet of revision {revision}. Look in its list of sheets.");

    public string Results(long testId) =>
        database.Read(context => context.Test(testId).Status == TestStatus.Issued ? IssuedResults(context, testId) : null)
        ?? ResultJson.Serialize(TestReduction.Reduce(records.Load(testId)));

    /// <summary>As <see cref="Results"/>, for exports and pages.</summary>
    public TestResult Result(long testId)
    {
        var (record, issued) = database.Read(context =>
        {
            var test = context.Test(testId);
            return (RecordStore.Load(context, test), test.Status == TestStatus.Issued ? IssuedResults(context, testId) : null);
        });
        return issued is null ? TestReduction.Reduce(record) : IssuedResult.Of(issued, record);
    }

    /// <summary>The method version that gave an issued test's results.</summary>
    public int IssuedMethodVersion(long testId) =>
        JsonElement.Parse(database.Read(context => IssuedResults(context, testId))).GetProperty("methodVersion").GetInt32();

    /// <summary>The JSON kept with the test's last sheet; there must be one.</summary>
    public static string IssuedResults(LabContext context, long testId) => Latest(context, testId).Select(row => row.ResultsJson).First();

    private static IQueryable<SheetRow> Latest(LabContext context, long testId) =>
        context.Sheets.Where(row => row.TestId == testId).OrderByDescending(row => row.Revision);

    private static SheetFile? FileOf(IQueryable<SheetRow> sheets) =>
        sheets.Select(row => new SheetFile(row.ReportNumber + ".pdf", row.Pdf)).FirstOrDefault();

    private static SheetFile Drawn(SheetDraft draft)
    {
        using var pdf = new MemoryStream();
        TestSheet.Write(pdf, [TestReduction.Reduce(draft.Record)], draft.Details);
        return new SheetFile($"{draft.Details.ReportNumber}-draft.pdf", pdf.ToArray());
    }

    private SheetDraft Draft(long testId) => database.Read(context => new SheetDraft(context, testId, time.LocalTimeZone));
}
