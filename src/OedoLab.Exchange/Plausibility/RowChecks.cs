using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Proposals;

namespace OedoLab.Exchange.Plausibility;

/// <summary>What is checked of every row of readings under one header, beyond its own figures.</summary>
internal sealed class RowChecks(Block block, ImportOptions options)
{
    /// <summary>A transducer that is not in use still shows a little.</summary>
    private const double IdleLimit = 5;

    private readonly int[] telling = OtherTests.TellingColumns(block.Header.Headings);
    private readonly int width = block.Header.Rows.Select(row => row.Cells.Count).DefaultIfEmpty(int.MaxValue).Max();
    private readonly int? savedWidth = options.Layout?.Headers.FirstOrDefault(block.Header.Matches)?.Cells;
    private readonly bool countsCells = block.Header is { First.Line: not null, Rows.Length: > 0 } && options.Columns.Count == 0;

    public void Check(Row row)
    {
        // In text, a figure beyond the last heading means that the cells have slipped, and between spaces so does a missing one.
        var lacksCells = row.IsSpaced && row.Cells.Count < (savedWidth ?? width) && row.Number == block.Header.First.Number;
        var hasMoreCells = row.Cells.Count > width && row[Math.Max(width, savedWidth ?? 0)].IsFigure;
        if (countsCells && (lacksCells || hasMoreCells))
        {
            throw new OpenQuestion(
                $"The header has {Phrases.Count(width, "cell")} but {block.Sheet.Place(row.Number)} has {row.Cells.Count}, "
                + "so its figures cannot be matched to headings.",
                "Save the file with semicolons or tabs between cells, or give the columns by number with --columns.");
        }

        foreach (var index in telling)
        {
            if (Figure.TryRead(row[index], out var figure) && Math.Abs(figure.Value) > IdleLimit)
            {
                throw OtherTests.Refusal(
                    $"{Phrases.Quote(block.Header.Headings[index].Text)} reaches {row[index].Text}, as in a triaxial or shear test");
            }
        }
    }
}
