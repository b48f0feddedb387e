using OedoLab.Exchange.Ags;
using OedoLab.Exchange.Bro;
using OedoLab.Exchange.Exports.Tables;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Workbooks;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Importing;

/// <summary>All that came of reading a file: its tests, or what is open, and in either case how its sheets were understood.</summary>
/// <param name="Records">With a refusal, the tests that its likeliest answers would give. Those are to be shown and never kept.</param>
internal sealed record FileReading(IReadOnlyList<TestRecord> Records)
{
    public FileRefusal? Refusal { get; init; }

    /// <summary>What the file was read by, for saving. Null for a kind of file that fixes its own fields.</summary>
    public FileLayout? Layout { get; init; }

    public IReadOnlyList<SheetView> Sheets { get; init; } = [];

    /// <summary>Of all the file's sheets, with those that were read first and in the order of their tests.</summary>
    public IReadOnlyList<string> SheetNames { get; init; } = [];

    public IReadOnlyList<IdleOption> IdleOptions { get; init; } = [];

    /// <exception cref="RefusalException">The file cannot even be laid out as cells, or an option is not possible.</exception>
    public static FileReading Of(Stream content, string name, ImportOptions options, Action<double>? progress)
    {
        OptionOverlay.Validate(options);
        var file = SourceFile.From(content, name, progress);
        var kind = FileKinds.Of(file);
        var grid = Grid.Of(file, kind, options.Encoding ?? options.Layout?.Encoding);
        if (grid is not null && !AgsWorkbook.Is(grid, options))
        {
            return OfTables(grid, file, kind, options);
        }

        IReadOnlyList<TestRecord> records = kind switch
        {
            FileKind.Ags => AgsTests.Read(file, options),
            FileKind.Xml => BroTests.Read(file, options),
            FileKind.ExportedReadings => [ReadingsFile.Read(file)],
            _ => AgsWorkbook.Read(grid!, name, options),
        };
        var idle = Importing.IdleOptions.Of(options, kind);
        return new FileReading([.. records.Select(record => OptionOverlay.Apply(record, options))]) { IdleOptions = idle };
    }

    private static FileReading OfTables(Grid whole, SourceFile file, FileKind kind, ImportOptions given)
    {
        Grid GridUnder(ImportOptions each) =>
            (each.Encoding == (given.Encoding ?? given.Layout?.Encoding) ? whole : Grid.Of(file, kind, each.Encoding)!).Chosen(each);
        var layout = given.Layout ?? Recognise(given, GridUnder);
        var options = layout?.Under(given) ?? given;
        var grid = GridUnder(options);
        var own = new OwnWorkbook(grid);
        if (layout is not null)
        {
            var named = layout.Name is null ? "a saved layout" : $"the saved layout {Phrases.Quote(layout.Name)}";
            grid.Notes.Note("layout-followed", $"The file was read by {named}.");
        }

        var attempt = Attempt.Best(grid, file.Name, options);
        var (open, answers, last) = attempt.FollowUp(grid, file.Name, options);
        var plan = attempt.Plan;
        var views = plan.Sheets.ConvertAll(sheet => SheetView.Of(sheet, plan.HeaderOf(sheet)));
        var telling = views.Where(view => view.Rows.Count > 0)
            .MaxBy(view => (view.HasTable, view.Rows.Count(row => row.Kind == RowKind.Figures)));
        var inOrder = (last.Tests?.Parts.Select(part => part.Table.Sheet) ?? []).Concat(grid.Sheets);
        file.Progress?.Invoke(1);
        return new FileReading([.. (last.Tests?.Records ?? []).Select(own.Mark)])
        {
            Refusal = open.Count == 0 ? null : new FileRefusal(open.ConvertAll(refusal => refusal.Message), answers, telling),
            Layout = open.Count == 0 ? plan.ToLayout() with { Name = layout?.Name } : null,
            Sheets = views,
            SheetNames = [.. inOrder.Concat(whole.Sheets).Select(sheet => sheet.Name).OfType<string>().Distinct()],
            IdleOptions = attempt.Tests is { } tests ? Importing.IdleOptions.Of(given, grid, tests.Parts) : [],
        };
    }

    /// <summary>The saved layout under which the file has tables. Columns that the user names set every layout aside.</summary>
    private static FileLayout? Recognise(ImportOptions given, Func<ImportOptions, Grid> gridUnder)
    {
        var fitting = given.KnownLayouts.Where(_ => given.Columns.Count == 0)
            .Where(layout => layout.Under(given) is var options && new FilePlan(gridUnder(options), options).Blocks.Any()).ToList();
        return fitting.Count < 2
            ? fitting.FirstOrDefault()
            : throw new RefusalException(
                $"The saved layouts {Phrases.FirstFew(fitting.ConvertAll(layout => Phrases.Quote(layout.Name ?? "")))} all fit this file. "
                + "Choose one with --layout.");
    }
}
