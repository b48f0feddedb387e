using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Text;

namespace OedoLab.Exchange.Grids;

/// <summary>
/// Puts each heading of a text file over its figures. Headings are typed for the eye, so they may have another separator than the
/// figures, or more of them; of the ways to part them, the one that gives a heading for each figure is taken.
/// </summary>
internal static class HeadingAlignment
{
    /// <param name="figures">The first rows under the headings.</param>
    public static Row[] Over(IReadOnlyList<Row> headings, IReadOnlyList<Row> figures)
    {
        var width = figures.Max(row => row.Cells.FindLastIndex(cell => !cell.IsEmpty)) + 1;
        var rows = headings.Select(row => Reparted(row, width) ?? ByEye(row, figures[0]) ?? row).ToArray();
        return figures[0].Line is null ? rows : WithoutSpareSeparators(rows, figures) ?? rows;
    }

    /// <summary>A line that the figures' separator leaves whole, or parts only here and there between runs of spaces.</summary>
    private static Row? Reparted(Row row, int width)
    {
        if (row.Line is null or ['"', ..] || row.FilledCount >= width)
        {
            return null;
        }

        // Programs that cannot read spaces in a heading are given underscores instead.
        var line = row.Line.Contains("___") ? row.Line.Replace('_', ' ') : row.Line;
        var hasGaps = line.Trim().Contains("  ");
        var separators = row.FilledCount == 1 && (hasGaps || line[0] != '#') ? TextGrid.Separators : hasGaps ? " " : "";

        // A caption such as "Stage 2" has as many words as the table has columns only by chance.
        return separators.Select(separator => Parted(row.Number, line, separator))
            .FirstOrDefault(parted => parted.Cells.Count == width && parted.FigureCount == 0);
    }

    private static Row Parted(int number, string line, char separator)
    {
        var parted = new Row { Number = number, Line = line, IsSpaced = separator == ' ' };
        FieldSplitter.Split(line, separator, parted.Cells);
        return parted;
    }

    /// <summary>Some figures stand under nothing and some headings over nothing, and leaving out the empty headings mends both.</summary>
    private static Row[]? WithoutSpareSeparators(Row[] rows, IReadOnlyList<Row> figures)
    {
        var (headed, filled) = (ColumnsInUse(rows), ColumnsInUse(figures));
        var hasOwnWidth = rows.Length > 0 && rows[0].Cells.Count != figures[0].Cells.Count;
        if (!hasOwnWidth || headed.Count != filled.Count || headed.SequenceEqual(filled))
        {
            return null;
        }

        return Array.ConvertAll(rows, row =>
            row.With(Enumerable.Range(0, filled[^1] + 1).Select(i => filled.IndexOf(i) is >= 0 and var at ? row[headed[at]] : default)));
    }

    private static List<int> ColumnsInUse(IReadOnlyList<Row> rows) =>
        [.. Enumerable.Range(0, rows.Select(row => row.Cells.Count).DefaultIfEmpty().Max()).Where(i => rows.Any(row => !row[i].IsEmpty))];

    /// <summary>A report laid out with spaces has no mark for an empty cell, so each heading goes to the figure nearest under it.</summary>
    private static Row? ByEye(Row row, Row figures)
    {
        var isShort = row.Cells.Count < figures.Cells.Count && row.SpacedLine?.Contains("  ") == true;
        if (!isShort || Centres(row) is not { } own || Centres(figures) is not { } below)
        {
            return null;
        }

        var columns = Array.ConvertAll(own, centre => Array.IndexOf(below, below.MinBy(under => Math.Abs(under - centre))));
        return columns.Distinct().Count() < columns.Length ? null : row.With(below.Select((_, i) => row[Array.IndexOf(columns, i)]));
    }

    /// <summary>The middle of each cell, in characters along its line.</summary>
    private static double[]? Centres(Row row)
    {
        var centres = new double[row.Cells.Count];
        var end = 0;
        foreach (var (index, cell) in row.Cells.Index())
        {
            if (row.SpacedLine?.IndexOf(cell.Text, end, StringComparison.Ordinal) is not (>= 0 and var start))
            {
                return null;
            }

            end = start + cell.Text.Length;
            centres[index] = (start + end) / 2.0;
        }

        return centres;
    }
}
