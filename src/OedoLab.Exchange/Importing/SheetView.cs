using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Importing;

/// <summary>The top of a sheet's first table as it was understood, for a person to check.</summary>
/// <param name="Columns">For each column what it was taken to hold, or null.</param>
internal sealed record SheetView(string? Name, IReadOnlyList<ColumnLayout?> Columns, IReadOnlyList<ViewRow> Rows)
{
    private const int RowsAbove = 5, RowsOfFigures = 7, MostColumns = 60;

    /// <summary>What fits a terminal.</summary>
    private const int PrintedFigureRows = 3, PrintedColumns = 10, PrintedChars = 22;

    /// <summary>The rows shown are the file's columns.</summary>
    public bool IsTurned { get; init; }

    public bool HasTable => Columns.Any(column => column is not null);

    public static SheetView Of(SheetPlan plan, Header? header)
    {
        var block = plan.Blocks.FirstOrDefault();
        var sheet = block?.Sheet ?? plan.Sheet;
        var top = (header?.Rows.FirstOrDefault() ?? header?.First)?.Number;
        var above = top is null
            ? sheet.Outline.Take(RowsAbove + RowsOfFigures)
            : sheet.Outline.TakeWhile(row => row.Number < top).TakeLast(RowsAbove);
        List<ViewRow> rows =
        [
            .. above.Select(row => ViewRow.Of(row, RowKind.Other, MostColumns)),
            .. (header?.Rows ?? []).Select(row => ViewRow.Of(row, RowKind.Header, MostColumns)),
            .. (header?.Figures ?? []).Take(RowsOfFigures).Select(row => ViewRow.Of(row, RowKind.Figures, MostColumns)),
        ];
        var used = (block?.Tables ?? []).SelectMany(table => table.Layout.Series.Where(column => IsShown(column, table.Layout))).ToList();
        var width = rows.Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        return new SheetView(sheet.Name, [.. Enumerable.Range(0, width).Select(i => used.Find(column => column.Index == i))], rows)
        {
            IsTurned = sheet.IsTurned,
        };
    }

    /// <summary>As a table in text: the columns that are used, and the first of the others.</summary>
    public IEnumerable<string> ToLines()
    {
        var shown = Enumerable.Range(0, Columns.Count).OrderBy(i => Columns[i] is null).Take(PrintedColumns).Order().ToList();
        List<string[]> lines = [Line(IsTurned ? "series" : "column", i => $"{i + 1}")];
        if (HasTable)
        {
            lines.Add(Line("read as", i => Columns[i] is { } column ? Describe(column) : "-"));
        }

        var table = Rows.Where(row => row.Kind != RowKind.Other).ToList();
        foreach (var row in (table.Count > 0 ? table : Rows).Take(PrintedFigureRows + Rows.Count(each => each.Kind == RowKind.Header)))
        {
            var lead = row.Number == 0 ? "" : $"{(IsTurned ? "column" : "row")} {row.Number}";
            lines.Add(Line(lead, i => Cut(row.Cells.ElementAtOrDefault(i) ?? "")));
        }

        var widths = lines[0].Select((_, i) => lines.Max(line => line[i].Length)).ToList();
        return lines.Select(line => "  " + string.Join("  ", line.Zip(widths, (text, width) => text.PadRight(width))).TrimEnd());

        string[] Line(string lead, Func<int, string> cell) => [lead, .. shown.Select(cell)];
    }

    private static bool IsShown(ColumnLayout column, TableLayout table) =>
        !ColumnLayout.IsMovement(column.Role) || column.Role == table.Movement;

    private static string Describe(ColumnLayout column) =>
        $"{(column.Use == ColumnUse.SquareRoots ? "root of " : "")}{ColumnLayout.NameOf(column.Role)}"
        + (column is { Unit: { } unit, Role: not ColumnRole.VoidRatio } ? $" ({unit.Name})" : "");

    private static string Cut(string text) => Printable.Of(text.Length > PrintedChars ? text[..(PrintedChars - 1)] + "…" : text);
}

internal enum RowKind
{
    Other,
    Header,
    Figures,
}

internal sealed record ViewRow(int Number, RowKind Kind, IReadOnlyList<string> Cells)
{
    public static ViewRow Of(Row row, RowKind kind, int mostColumns)
    {
        var cells = row.Cells.Take(Math.Min(mostColumns, row.Cells.FindLastIndex(cell => !cell.IsEmpty) + 1));
        return new ViewRow(row.Number, kind, [.. cells.Select(cell => cell.Number?.ToString("G8") ?? cell.Text)]);
    }
}
