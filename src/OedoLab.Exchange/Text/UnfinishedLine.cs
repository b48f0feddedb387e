using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;

namespace OedoLab.Exchange.Text;

/// <summary>
/// A logger that is still writing, or has lost power, leaves its last figure cut short. Many whole files also end with no line break,
/// so the figure is left out only where those above it show that it was cut.
/// </summary>
internal static class UnfinishedLine
{
    private const int FewestAbove = 4;

    /// <summary>A shorter table is likely to have been typed, with a closing zero left off here and there.</summary>
    private const int FewestThatFixPlaces = 12;
    private const int MostAbove = 20;

    public static IEnumerable<Row> Rows(LineReader lines, char delimiter, ImportNotes notes)
    {
        var recent = new Queue<string>(MostAbove + 1);
        foreach (var row in DelimitedRows.Of(lines, delimiter))
        {
            if (lines.EndsInLine && row.Cells is [.., { IsEmpty: false } last] && !IsFootnote(row, recent, delimiter)
                && IsCut(last, FiguresAbove(recent, delimiter, row.Cells.Count - 1)))
            {
                notes.Note("last-figure-cut",
                    $"The file seems to stop in the middle of row {row.Number}, so its last figure, {Phrases.Quote(last.Text)}, "
                    + "was left out.");
                row.Cells[^1] = default;
            }

            recent.Enqueue(lines.Line);
            if (recent.Count > MostAbove)
            {
                recent.Dequeue();
            }

            yield return row;
        }
    }

    /// <summary>Such as "Height (mm), 20" under the readings.</summary>
    private static bool IsFootnote(Row row, IEnumerable<string> lines, char delimiter) =>
        row.StartsWithWords && FiguresAbove(lines, delimiter, row.FirstFilled).Length > 0;

    /// <summary>The unbroken run of figures over a cell, the nearest first.</summary>
    private static Cell[] FiguresAbove(IEnumerable<string> lines, char delimiter, int column)
    {
        var cells = new List<Cell>();
        return [.. lines.Reverse().Select(CellOf).TakeWhile(cell => cell.IsFigure)];

        Cell CellOf(string line)
        {
            FieldSplitter.Split(line, delimiter, cells);
            return cells.ElementAtOrDefault(column);
        }
    }

    private static bool IsCut(Cell last, Cell[] above)
    {
        if (above.Length < FewestAbove)
        {
            return false;
        }

        return last.IsFigure
            ? LacksPlaces(last, above) || IsStumpOfFigureAbove(last, above)
            : last.Text.StartsWith('"') || (last.Text.Length < above[0].Text.Length && above[0].Text.StartsWith(last.Text[0]));
    }

    /// <summary>A closing zero shows that the column is written to a fixed number of places.</summary>
    private static bool LacksPlaces(Cell last, Cell[] above) => above.Length >= FewestThatFixPlaces && Places(last) < Places(above[0])
        && Array.TrueForAll(above, cell => Places(cell) == Places(above[0]))
        && Array.Exists(above, cell => cell.Text.EndsWith('0'));

    /// <summary>As "0.9" after 0.951, 0.952, 0.953: the same opening digits, and a leap that the column has not been making.</summary>
    private static bool IsStumpOfFigureAbove(Cell last, Cell[] above)
    {
        var values = Array.ConvertAll(above[..FewestAbove], ValueOf);
        var usualStep = values.Zip(values.Skip(1), (one, next) => Math.Abs(one - next)).Append(Math.Pow(10, -above.Max(Places))).Max();
        return above[0].Text.StartsWith(last.Text, StringComparison.Ordinal) && Math.Abs(ValueOf(last) - values[0]) > 10 * usualStep;
    }

    private static int Places(Cell cell) =>
        cell.Text.LastIndexOfAny(['.', ',']) is >= 0 and var mark ? cell.Text.Skip(mark + 1).TakeWhile(char.IsDigit).Count() : 0;

    private static double ValueOf(Cell cell) => Figure.TryRead(cell, out var figure) ? figure.Value : double.NaN;
}
