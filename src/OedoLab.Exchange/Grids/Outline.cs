using System.Runtime.InteropServices;
using OedoLab.Exchange.Cells;
using OedoLab.Soil;

namespace OedoLab.Exchange.Grids;

/// <summary>
/// A sheet without the middle of its long runs of like rows, so that a million readings cost no more to survey than a thousand.
/// </summary>
/// <param name="LastLike">For a row after which others were left out, the number of the last of them.</param>
internal sealed record Outline(List<Row> Rows, Dictionary<int, int> LastLike)
{
    /// <summary>A shape of row that has come this often is that of the readings.</summary>
    private const int CommonShapeRows = 1000;

    /// <summary>Kept after any other row, since it may be a header with details beside the first readings.</summary>
    private const int RowsAfterBreak = 60;

    public bool IsWhole => LastLike.Count == 0;

    /// <exception cref="RefusalException">The sheet is beyond one of the <see cref="ImportLimits"/>.</exception>
    public static Outline Of(IEnumerable<Row> rows)
    {
        var outline = new Outline([], []);
        var rowsOfShape = new Dictionary<ulong, int>();
        int count = 0, likeRows = 0, wordRows = 0;
        foreach (var row in rows)
        {
            var shape = ShapeOf(row);
            var isCommon = ++CollectionsMarshal.GetValueRefOrAddDefault(rowsOfShape, shape, out _) > CommonShapeRows && shape != 0;
            likeRows = isCommon ? likeRows + 1 : 0;
            wordRows = shape == 0 ? wordRows + 1 : 0;
            RequireWithinLimits(row, ++count, wordRows);
            if (likeRows <= RowsAfterBreak)
            {
                outline.Rows.Add(row.Copy());
            }
            else
            {
                outline.LastLike[outline.Rows[^1].Number] = row.Number;
            }
        }

        return outline;
    }

    /// <summary>A bit for each cell that opens as a figure does; columns 64 apart share one.</summary>
    private static ulong ShapeOf(Row row)
    {
        ulong shape = 0;
        var cells = CollectionsMarshal.AsSpan(row.Cells);
        for (var i = 0; i < cells.Length; i++)
        {
            ref readonly var cell = ref cells[i];
            var opensAsFigure = cell.Chars.IsEmpty ? cell.Number is not null : OpensFigure(cell.Chars.Span[0]);
            shape |= opensAsFigure ? 1UL << i : 0;
        }

        return shape;
    }

    private static bool OpensFigure(char c) => char.IsDigit(c) || c is '-' or '+' or '.' or '−';

    private static void RequireWithinLimits(Row row, int rows, int wordRows)
    {
        if (row.Cells.Count > ImportLimits.Columns && row.Cells.FindLastIndex(cell => !cell.IsEmpty) >= ImportLimits.Columns)
        {
            throw new RefusalException(
                $"Row {row.Number} has more than {ImportLimits.Columns:N0} columns. Keep only those of the test.");
        }

        if (rows > ImportLimits.Readings)
        {
            throw new RefusalException($"The file has more than {ImportLimits.Readings:N0} rows. Split it, or thin its readings.");
        }

        if (wordRows > ImportLimits.OtherRows)
        {
            throw new RefusalException(
                $"More than {ImportLimits.OtherRows:N0} rows hold no readings. Keep only the table and its details.");
        }
    }
}
