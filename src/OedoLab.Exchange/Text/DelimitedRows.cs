using OedoLab.Exchange.Cells;

namespace OedoLab.Exchange.Text;

/// <summary>A text file's lines as rows of cells.</summary>
internal static class DelimitedRows
{
    private const int MostLinesInCell = 8;

    public static IEnumerable<Row> Of(LineReader lines, char delimiter)
    {
        var row = new Row { IsSpaced = delimiter == ' ' };
        while (lines.Next() is { } line)
        {
            row.Number = lines.Number;
            row.Line = line;
            if (!FieldSplitter.Split(line, delimiter, row.Cells))
            {
                JoinBrokenCell(lines, line, delimiter, row);
            }

            yield return row;
        }
    }

    /// <summary>A quoted cell may hold line breaks. A quote that does not close soon is only a character.</summary>
    private static void JoinBrokenCell(LineReader lines, string line, char delimiter, Row row)
    {
        var joined = line;
        for (var taken = 1; taken <= MostLinesInCell && lines.Peek(taken - 1) is { } more; taken++)
        {
            joined += " " + more;
            if (joined.AsSpan().Count('"') % 2 == 0 && FieldSplitter.Split(joined, delimiter, row.Cells))
            {
                for (; taken > 0; taken--)
                {
                    lines.Next();
                }

                return;
            }
        }

        FieldSplitter.Split(line, delimiter, row.Cells);
    }
}
