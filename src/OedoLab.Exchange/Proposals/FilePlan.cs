using OedoLab.Exchange.Details;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Plausibility;

namespace OedoLab.Exchange.Proposals;

/// <summary>Where everything in a file is, and what each column holds. All guessing at a file's layout ends here.</summary>
internal sealed class FilePlan(Grid grid, ImportOptions options)
{
    private const string Needed = "A table needs a reading, strain, height or void ratio beside a time or a stress.";
    private const int MostHeadingsShown = 12;

    public Grid Grid => grid;

    public List<SheetPlan> Sheets { get; } = [.. grid.Sheets.Select(sheet => new SheetPlan(sheet, options))];

    public IEnumerable<Block> Blocks => Sheets.SelectMany(sheet => sheet.Blocks);

    /// <summary>The details on sheets without tables, which hold for the whole file.</summary>
    public DetailSet Common => DetailSet.Merge(Sheets.Where(sheet => sheet.Blocks.Count == 0).Select(sheet => sheet.Loose));

    /// <summary>The header of a sheet's first table, or else the likeliest one over its longest run of figures.</summary>
    public Header? HeaderOf(SheetPlan sheet) => sheet.Blocks is [var first, ..] ? first.Header
        : sheet.Unread.MaxBy(run => run.Rows.Count) is { } run ? LikeliestHeader(run)
        : null;

    public FileLayout ToLayout() => FileLayout.Of(
        Blocks.DistinctBy(block => string.Join('\n', block.Header.Headings.Select(label => label.Text)))
            .Select(block => block.Header.ToLayout([.. block.Tables.Select(table => table.Layout)])),
        options);

    /// <summary>Leaves out the sheets of other kinds of test, and says which figures belong to no table.</summary>
    /// <exception cref="OpenQuestion">No table is left.</exception>
    public void RequireTables(ImportNotes notes)
    {
        if (options is { Columns.Count: 0, AsIs: false })
        {
            OtherTests.LeaveOut(Sheets, notes);
        }

        if (!Blocks.Any())
        {
            throw NoTable();
        }

        Sheets.ForEach(sheet => NoteUnread(sheet, notes));
    }

    private static void NoteUnread(SheetPlan plan, ImportNotes notes)
    {
        var sheet = plan.Sheet;
        var runs = plan.Unread.FindAll(run => run.Rows.Exists(row => row.FigureCount > 1));
        var rows = Phrases.FirstFew(runs.ConvertAll(run => Phrases.Range(run.Rows[0].Number, sheet.Through(run.Rows[^1])))) + sheet.Suffix;
        if (plan.HasUnreadTable)
        {
            notes.Warn("rows-not-read", $"Rows {rows} hold figures under no known heading and were not read.");
        }
        else if (plan.Blocks.Count == 0)
        {
            notes.Say($"No readings were found in {sheet.Title}.");
        }
        else if (runs.Count > 0)
        {
            notes.Say($"Rows {rows} belong to no table.");
        }
    }

    /// <summary>A row marked as the header may hold numbers alone, and so open the run.</summary>
    private Header? LikeliestHeader(FigureRun run)
    {
        var marked = run.Rows.FindIndex(row => row.Number == options.HeaderRow) + 1;
        var headers = marked < run.Rows.Count
            ? Header.Candidates([.. run.Above, .. run.Rows[..marked]], run.Rows[marked..], options.HeaderRow)
            : [];
        return headers.FirstOrDefault(header => options.HeaderRow is not null || TableProposal.IsMeantAsHeader(header));
    }

    private OpenQuestion NoTable()
    {
        if (Sheets.Select(HeaderOf).OfType<Header>().MaxBy(header => header.Figures.Count) is not { First.FigureCount: > 1 } header)
        {
            return new OpenQuestion(
                $"The file holds no rows of readings. {Needed}", "Check the export; the plainest header is time_s,settlement_mm.");
        }

        var headings = header.Headings.Index().Where(entry => entry.Item.Text != "")
            .Select(entry => $"{entry.Index + 1} {Phrases.Quote(entry.Item.Text)}");
        var seen = header.Rows is [var top, ..]
            ? $"row {top.Number} has the headings {Phrases.FirstFew([.. headings], MostHeadingsShown)}"
            : "the figures have no headings";
        if (options is { Layout: not null, Columns.Count: 0 })
        {
            return new OpenQuestion($"The layout does not fit this file: {seen}.", "Leave out --layout, or give another.");
        }

        var problem = options.Columns.Count > 0
            ? "The columns that were named are not there, or are not enough"
            : "No table of readings was recognised";
        return new OpenQuestion($"{problem}: {seen}. {Needed}", "Say which is which with --columns.", ShapeProposal.Of(header, options))
        {
            // A heading that is not known may well be of something else, such as rainfall.
            ReadingsMayDecide = header.Rows.Length == 0 && options is { TimeUnit: not null, Columns.Count: 0 },
        };
    }
}
