using OedoLab.Exchange.Details;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Plausibility;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Quantities;
using OedoLab.Exchange.Tables;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>Follows a plan: reads its tables, makes tests of them, and checks that those are plausible.</summary>
/// <param name="Parts">What the tests were made of, in their order.</param>
internal sealed record TestsInFile(List<TestRecord> Records, List<TablePart> Parts)
{
    /// <exception cref="OpenQuestion">Something is open, or the tests are not plausible.</exception>
    public static TestsInFile Of(FilePlan plan, string source, ImportOptions options, ImportNotes notes)
    {
        plan.RequireTables(notes);
        var tables = WithoutIdleGauges(BlockReader.Read(plan.Blocks, options), options, notes);
        if (tables.Count == 0)
        {
            throw new OpenQuestion("No row under the headings has both a time or stress and a reading.", "Check the export and --columns.");
        }

        var marks = new DecimalMarks(tables, options.DecimalMark, plan.Grid.Separator);
        var parts = BorrowedStresses.FromSchedules(PartsOf(tables, marks, options, notes), part => ScheduleOf(part, plan), marks);
        var groups = TestGrouping.Group(BorrowedStresses.FromSummary(parts), options, notes);
        var records = groups
            .SelectMany(group => new TableTest(source, DetailsOf(group, tables, plan), tables, options).Build(group, notes))
            .Select(record => OptionOverlay.Apply(record, options)).ToList();
        return new TestsInFile(Checked(records, tables[0].Header, options), [.. groups.SelectMany(group => group)]);
    }

    public static TestRecord With(TestRecord record, Finding finding) => record with { Findings = [.. record.Findings, finding] };

    /// <summary>A layout is wrong if most of its tests are implausible. One odd test among many is only warned of.</summary>
    private static List<TestRecord> Checked(List<TestRecord> records, Header header, ImportOptions options)
    {
        var objections = records.ConvertAll(record =>
            RecordChecks.Of(record, () => options.Columns.ContainsKey(ColumnRole.Test) ? [] : ShapeProposal.Channels(header, options)));
        var raised = objections.OfType<Objection>().ToList();
        return raised.Count * 2 > records.Count && !options.AsIs
            ? throw raised[0].ToQuestion()
            : [.. records.Zip(objections, (record, objection) => objection is null ? record : With(record, objection.ToFinding()))];
    }

    /// <summary>A logger writes all its channels, whether or not a gauge is on them.</summary>
    private static List<Table> WithoutIdleGauges(List<Table> tables, ImportOptions options, ImportNotes notes)
    {
        var gauges = tables.FindAll(table => table.Layout.IsOwnSpecimen);
        var idle = gauges.GroupBy(table => table.Movement.Index)
            .Where(gauge => gauge.All(table => !table.Movement.Values.ContainsAnyExcept(table.Movement.Values[0])))
            .SelectMany(gauge => gauge).ToList();
        if (idle.Count == gauges.Count)
        {
            return tables;
        }

        idle.ForEach(table => notes.Note("tests-left-out", $"The gauge in {table.Movement.Title} never moves and was left out."));
        return TableChecks.OfGaugePair([.. gauges.Except(idle).DistinctBy(table => table.Movement.Index)], options) is { } question
            ? throw question
            : [.. tables.Except(idle)];
    }

    /// <summary>A summary that cannot be read does not cost the readings beside it.</summary>
    private static List<TablePart> PartsOf(List<Table> tables, DecimalMarks marks, ImportOptions options, ImportNotes notes)
    {
        var parts = new List<TablePart>();
        var hasReadings = tables.Exists(table => table.Key.Role == ColumnRole.Time);
        foreach (var table in tables)
        {
            try
            {
                parts.AddRange(TablePart.Of(table, marks, options));
            }
            catch (OpenQuestion open) when (hasReadings && table.Key.Role != ColumnRole.Time)
            {
                notes.Warn("table-not-read", $"The table at {table.Where(0)} was left out. {open.Problem}");
            }
        }

        return parts;
    }

    /// <summary>The test's own details, then those under the last table of its sheets, then those of the whole file.</summary>
    private static DetailSet DetailsOf(List<TablePart> test, List<Table> tables, FilePlan plan)
    {
        var own = test.Select(part => SideNotes.OfTest(part.Table, part.Stages.Min(stage => stage.Start)));
        var below = plan.Sheets
            .Where(sheet => test.Exists(part => part.Table == tables.FindLast(table => table.Sheet.Name == sheet.Sheet.Name)));
        return DetailSet.Merge([.. own, .. below.Select(sheet => sheet.Loose), plan.Common]);
    }

    /// <summary>The one on the part's own sheet, or else the one on a sheet without tables.</summary>
    private static LoadSchedule? ScheduleOf(TablePart part, FilePlan plan)
    {
        var own = plan.Sheets.Find(sheet => sheet.Sheet.Name == part.Table.Sheet.Name)!.Schedules;
        var shared = plan.Sheets.Where(sheet => sheet.Blocks.Count == 0).SelectMany(sheet => sheet.Schedules);
        return (own.Count > 0 ? own : [.. shared]) is [var only] ? only : null;
    }
}
