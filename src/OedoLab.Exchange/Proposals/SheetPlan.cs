using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Details;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil;

namespace OedoLab.Exchange.Proposals;

/// <summary>
/// Where a sheet's tables are. Each run of figures has a header of its own, goes on with the table before it, or is left unread.
/// </summary>
internal sealed class SheetPlan
{
    /// <summary>So many rows of an unread run are looked at again, as they may be a schedule or series that run across.</summary>
    private const int MostLooseRows = 60;

    private readonly ImportOptions options;

    /// <summary>The rows since the last that a table took.</summary>
    private List<Row> above = [];
    private Block? open;

    public SheetPlan(Sheet sheet, ImportOptions options)
    {
        Sheet = sheet;
        this.options = options;
        foreach (var run in FigureRun.Of(sheet.Outline))
        {
            above.AddRange(run.Above);
            if (run.Rows.Count > 0 && !TryPlace(run.Rows))
            {
                Unread.Add(new FigureRun([.. above.TakeLast(Header.MostRows + 1)], run.Rows));
                above.AddRange(run.Rows.Take(MostLooseRows));
            }
        }

        Loose = DetailReader.Read(WithoutOtherTables(above));
        NameStageAfterSheet();
    }

    public Sheet Sheet { get; }

    public List<Block> Blocks { get; } = [];

    public List<LoadSchedule> Schedules { get; } = [];

    /// <summary>Details that stand over no table.</summary>
    public DetailSet Loose { get; }

    public List<FigureRun> Unread { get; } = [];

    /// <summary>More rows of figures were left unread than a header or a box of results has.</summary>
    public bool HasUnreadTable => Unread.Exists(run => run.Rows.Count(row => row.FigureCount > 1) > Header.MostRows);

    /// <summary>The first rows of a run may still be its header's, as a row of stresses under "Settlement" is.</summary>
    private bool TryPlace(List<Row> run)
    {
        var unplaced = above;
        for (var skipped = 0; skipped < Math.Min(run.Count, Header.MostRows); skipped++)
        {
            above = [.. unplaced, .. run[..skipped]];
            var figures = run[skipped..];
            if ((Opened(figures) ?? Continued(figures[0])) is var (block, firstRow))
            {
                var count = Math.Max(1, figures.FindLastIndex(block.Reaches) + 1);
                block.Ranges.Add((firstRow, Sheet.Through(figures[count - 1])));
                SideNotes.ReadBeside(figures[..count], block);
                open = block;
                above = figures[count..];
                return true;
            }
        }

        above = unplaced;
        return false;
    }

    private (Block Block, int FirstRow)? Opened(List<Row> figures)
    {
        var headers = Header.Candidates(above, figures, options.HeaderRow).Where(header => open is null || header.Rows.Length > 0);
        if (TableProposal.UnderFirst(headers, options) is not var (header, tables))
        {
            return null;
        }

        var over = WithoutOtherTables(above[..header.Start]);
        var details = DetailReader.Read([.. over, .. header.Rows.Skip(1).Where(Header.IsCaption)]);

        // Rows of figures within a header are first readings with a gap in them, unless they caption tables side by side.
        var gapped = tables[0].Layout.Span is null ? header.Rows.Skip(1).FirstOrDefault(Header.HasFigures) : null;
        var firstRow = (gapped ?? header.First).Number;
        if (open is { IsTimed: true } && details.IsEmpty && header.Repeats(open.Header))
        {
            return (open, firstRow);
        }

        var block = Add(new Block(Sheet, header, [.. tables.Select(table => table with { Details = DetailsOf(table, over, details) })]));
        SideNotes.ReadBeside(header.Rows, block);
        return (block, firstRow);
    }

    /// <summary>Goes on after a remark or a stage's caption, but not after the header of some other table.</summary>
    private (Block Block, int FirstRow)? Continued(Row first)
    {
        if (open is null || !open.Tables.Any(table => ColumnCells.HasKey(table.Layout, open.Header, first)))
        {
            return null;
        }

        var layout = open.Tables[0].Layout;
        var (key, movement) = (layout.Key!.Index, layout[layout.Movement]!.Index);
        var caption = DetailReader.Read(above);
        var isSchedule = !first[movement].IsFigure && above.Exists(LoadSchedule.IsHeader);
        var isOtherTable = above.Exists(row => IsHeading(row[key]) && IsHeading(row[movement]) && row[0].Text is not ['#', ..]);
        if (caption.NamesStage && open.IsTimed && !isSchedule)
        {
            var tables = open.Tables.Select(table => table with { Details = caption });
            return (Add(open with { Tables = [.. tables], Ranges = [] }), first.Number);
        }

        if (isSchedule || isOtherTable)
        {
            open = null;
            return null;
        }

        return (open, above.Count > 0 ? above[0].Number : first.Number);
    }

    private static bool IsHeading(Cell cell) =>
        cell.Text.Any(char.IsLetter) && cell.Text.ToUpperInvariant() is not ("NAN" or "NA" or "N/A" or "#N/A");

    /// <summary>A table beside others has what stands over its own columns, and then what all share.</summary>
    private static DetailSet DetailsOf(PlacedTable table, List<Row> over, DetailSet shared)
    {
        if (table.Layout.Span is not { } span)
        {
            return shared;
        }

        var own = DetailReader.ReadOver(span.ToRange(), over, shared);
        own.StageStress = table.Details.StageStress ?? own.StageStress;
        own.StageNumber = table.Details.StageNumber ?? own.StageNumber;
        return own;
    }

    /// <summary>Takes schedules, and series that run across, out of rows that no table has, and returns what is left for details.</summary>
    private List<Row> WithoutOtherTables(List<Row> rows)
    {
        List<Row> left = [.. rows];
        Schedules.AddRange(LoadSchedule.Extract(left, options));
        var (across, rest) = AcrossRows.Extract(left, Sheet, options);
        across.ForEach(block => Add(block));
        var taken = rows.Except(left).Select(row => row.Number).ToHashSet();
        Unread.RemoveAll(run => taken.Contains(run.Rows[0].Number));
        return rest;
    }

    private Block Add(Block block)
    {
        Blocks.Add(block);
        return Blocks.Sum(each => each.Tables.Count) <= ImportLimits.Tables
            ? block
            : throw new RefusalException($"The file has more than {Phrases.Count(ImportLimits.Tables, "table")}. Split it.");
    }

    private void NameStageAfterSheet()
    {
        if (Sheet.Name is not null && Blocks is [{ Tables: [{ Layout.Span: null } only, ..] }])
        {
            var name = new DetailSet();
            DetailReader.TakeTitle(Label.Parse(Sheet.Caption), name);
            only.Details.StageStress ??= name.StageStress;
            only.Details.StageNumber ??= name.StageNumber;
        }
    }
}
