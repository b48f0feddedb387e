using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Series;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Importing;

/// <summary>An option that a file gives nothing to act on. Whoever gave it expected another file, or another result.</summary>
internal sealed record IdleOption(string Flag, string Reason)
{
    public string Message => $"{Flag} has no effect, as {Reason}. Leave it out.";
}

internal static class IdleOptions
{
    private const string FixedFields = "this kind of file fixes its own fields and units";

    /// <summary>For a file that holds no tables of its own making.</summary>
    public static List<IdleOption> Of(ImportOptions options, FileKind? kind)
    {
        string[] used = kind switch { FileKind.Ags => ["--encoding"], FileKind.Xml => ["--compression", "--readings"], _ => [] };
        return [.. Given(options).Except(used).Select(flag => new IdleOption(flag, FixedFields))];
    }

    public static List<IdleOption> Of(ImportOptions options, Grid grid, List<TablePart> parts)
    {
        var tables = parts.ConvertAll(part => part.Table);
        var timed = parts.FindAll(part => !part.IsCurve);
        (string Flag, bool IsUsed, string Reason)[] uses =
        [
            ("--time-unit", timed.Exists(part => options.IntervalS is null && CountsTime(part.Table.Key)),
                "the file has no times that need a unit"),
            ("--interval", timed.Count > 0, "the file has no readings against time"),
            ("--reading-unit", tables.Exists(table => GivenUnits.Suits(table.Movement.Role, Units.OfReadingOption(options))),
                "that is not a unit for the file's column of movement"),
            ("--division", tables.Exists(table => table.Movement.Label.Unit?.IsDivisions == true),
                "the readings are not in divisions (give --reading-unit div as well, if they are)"),
            ("--stress-unit", parts.Exists(part => part.Stages.Exists(stage => stage.StressKPa is not null)), "the file has no stresses"),
            ("--compression", tables.Exists(table => table.Movement.Role is ColumnRole.Reading or ColumnRole.Strain),
                "heights and void ratios always fall in compression"),
            ("--readings", timed.Count > 0 || tables.Exists(table => table.Movement.Role != ColumnRole.VoidRatio),
                "the file gives void ratios"),
            ("--date-order", tables.SelectMany(table => table.Columns).Any(column => column.Has(FigureForm.DayOrMonthFirst)),
                "the file has no dates that could be read in two orders"),
            ("--encoding", !grid.IsWorkbook, "a workbook names its own encoding"),
            ("--sheet", grid.Sheets[0].Name is not null, "a text file has no sheets"),
            ("--sheets", grid.Sheets[0].Name is not null, "a text file has no sheets"),
            ("--join", timed.DistinctBy(part => part.Table.Sheet.Name).Count() > 1, "only one sheet or file has readings against time"),
        ];
        var given = Given(options).ToList();
        return
        [
            .. uses.Where(use => !use.IsUsed && given.Contains(use.Flag)).Select(use => new IdleOption(use.Flag, use.Reason)),
            .. options.Columns.Where(named => !ColumnCandidates.IsNone(named.Value) && !parts.Exists(part => Uses(part, named.Key)))
                .Select(named => new IdleOption($"--columns {ColumnLayout.NameOf(named.Key)}={named.Value}", WhyUnused(named.Key))),
        ];
    }

    private static IEnumerable<string> Given(ImportOptions options) => new (string Flag, bool IsGiven)[]
    {
        ("--columns", options.Columns.Count > 0), ("--time-unit", options.TimeUnit is not null),
        ("--reading-unit", options.ReadingUnit is not null), ("--division", options.DivisionMm is not null),
        ("--stress-unit", options.StressUnit is not null), ("--compression", options.Compression is not null),
        ("--readings", options.Readings is not null), ("--decimal", options.DecimalMark is not null),
        ("--date-order", options.DateOrder is not null), ("--encoding", options.Encoding is not null),
        ("--sheet", options.Sheet is not null), ("--sheets", options.Sheets.Count > 0), ("--join", options.Joins),
        ("--header-row", options.HeaderRow is not null), ("--interval", options.IntervalS is not null),
        ("--layout", options.Layout is not null),
    }.Where(option => option.IsGiven).Select(option => option.Flag);

    private static bool CountsTime(Column time) => time.Forms.Exists(form => form < FigureForm.Clock || form == FigureForm.ShortClock);

    /// <summary>
    /// A height or a void ratio beside the readings gives the specimen's first one, and a summary's time marks it as one.
    /// </summary>
    private static bool Uses(TablePart part, ColumnRole role) => part.Table[role] is { } column && role switch
    {
        ColumnRole.Height or ColumnRole.VoidRatio or ColumnRole.Time => true,
        ColumnRole.Test => part.TestName is not null || column.Names.Count == 1,
        _ => TableReport.IsUsed(column, part),
    };

    private static string WhyUnused(ColumnRole role) => role switch
    {
        ColumnRole.Test => "that column has a new value in nearly every row",
        ColumnRole.Date => "the times are not times of day that need a date",
        ColumnRole.Stage or ColumnRole.Temperature => "a compression curve has a stage in each row, and no readings against time",
        _ => "another column gives the movement",
    };
}
