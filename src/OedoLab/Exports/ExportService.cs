using OedoLab.Exchange.Exports;
using OedoLab.Reports;
using OedoLab.Sheets;
using OedoLab.Storage;
using OedoLab.Storage.Tables;

namespace OedoLab.Exports;

/// <summary>Exports stored tests, for the API and the pages alike. An unknown test, project or plot is a NotFoundException.</summary>
internal sealed class ExportService(LabDatabase database, SheetService sheets, LabProfileService lab, TimeProvider time)
{
    private const string Csv = "text/csv; charset=utf-8";
    private const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public ExportedFile Ags(long testId) => Ags($"test-{testId}.ags", [Load(testId)]);

    /// <summary>Every test whose project has exactly this identifier, oldest first.</summary>
    public ExportedFile ProjectAgs(string projectId)
    {
        var ids = database.Read(context => context.Tests.OrderBy(test => test.Id).Select(test => new { test.Id, test.Identity })
            .AsEnumerable().Where(test => test.Identity.ProjectId == projectId).Select(test => test.Id).ToList());
        var name = string.Concat(projectId.Take(60).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-'));
        return ids.Count > 0
            ? Ags($"project-{name}.ags", ids.ConvertAll(id => WithoutReadings(Load(id))))
            : throw new NotFoundException($"No test has the projectId \"{projectId}\". The list of tests shows each one's.");
    }

    public ExportedFile Workbook(long testId) =>
        ExportedFile.Of($"test-{testId}.xlsx", Xlsx, output => WorkbookExport.Write(output, [Load(testId)]));

    public ExportedFile Readings(long testId) =>
        ExportedFile.Of($"test-{testId}.csv", Csv, output => CsvExport.WriteReadings(output, Load(testId)));

    public ExportedFile Stages(long testId) =>
        ExportedFile.Of($"test-{testId}-stages.csv", Csv, output => CsvExport.WriteStages(output, [Load(testId)]));

    public IEnumerable<NamedPlot> Plots(long testId, UnitSystem units = UnitSystem.Si) => NamedPlot.AllOf(Load(testId), units);

    public ExportedFile Plot(long testId, string name, PlotFormat format, UnitSystem units = UnitSystem.Si)
    {
        var plot = Plots(testId, units).FirstOrDefault(plot => plot.Name == name)
            ?? throw new NotFoundException($"Test {testId} has no plot \"{name}\". /api/tests/{testId}/plots lists those that it has.");
        return new ExportedFile(
            $"test-{testId}-{plot.FileName(format)}", format == PlotFormat.Png ? "image/png" : "image/svg+xml", plot.Draw(format), []);
    }

    /// <summary>AGS needs only results, and a project's readings together may not fit in memory.</summary>
    private static ExportedTest WithoutReadings(ExportedTest test) =>
        test with { Result = test.Result with { Record = test.Result.Record with { Stages = [] } } };

    private ExportedFile Ags(string name, IReadOnlyList<ExportedTest> tests) => ExportedFile.Of(
        name,
        "text/plain; charset=us-ascii",
        output => AgsExport.Write(output, tests, lab.Get().Name, DateOnly.FromDateTime(time.GetLocalNow().Date)));

    private ExportedTest Load(long testId)
    {
        var before = StandingOf(testId);
        var result = sheets.Result(testId);

        // A test that was signed off or reopened meanwhile may not be the one that was loaded.
        return StandingOf(testId) == before ? new(result, before.Status) { ReportNumber = before.ReportNumber } : new(result);
    }

    private (ResultStatus Status, string? ReportNumber) StandingOf(long testId) =>
        database.Read<(ResultStatus, string?)>(context => context.Test(testId).Status switch
        {
            TestStatus.Issued => (ResultStatus.Issued, SheetDraft.RevisionsOf(context, testId)[^1].ReportNumber),
            TestStatus.Checked => (ResultStatus.Checked, null),
            _ => (ResultStatus.Draft, null),
        });
}
