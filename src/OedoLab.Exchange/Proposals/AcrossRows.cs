using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Details;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Proposals;

/// <summary>Series that run across a sheet, each row a label, its figures and perhaps a unit, as on many printed forms.</summary>
internal static class AcrossRows
{
    private const int FewestFigures = 3;

    /// <summary>Takes each such table out of the rows, and turns it into a sheet of its own.</summary>
    /// <returns>The tables, and the rows after the last of them.</returns>
    public static (List<Block> Blocks, List<Row> After) Extract(List<Row> rows, Sheet sheet, ImportOptions options)
    {
        var blocks = new List<Block>();
        var used = 0;
        for (var start = 0; start < rows.Count; start++)
        {
            var series = rows.Skip(start).TakeWhile((row, i) => IsSeries(row) && row.Number == rows[start].Number + i).ToList();

            // A title over the series may give their unit.
            List<Row> titles = start > used && Header.IsCaption(rows[start - 1]) ? [rows[start - 1]] : [];
            if (series.Count > 1 && BlockOf(Turn(series), titles, sheet, options) is { } block)
            {
                var details = DetailReader.Read(rows[used..start]);
                blocks.Add(block with { Tables = [.. block.Tables.Select(table => table with { Details = details })] });
                rows.RemoveRange(start, series.Count);
                used = start--;
            }
            else
            {
                start += Math.Max(0, series.Count - 1);
            }
        }

        return (blocks, rows[used..]);
    }

    private static Block? BlockOf(List<Row> turned, List<Row> titles, Sheet sheet, ImportOptions options)
    {
        var figures = turned[1..];
        var headers = Header.Candidates([.. titles, turned[0]], figures, headerRow: null).Where(header => header.Start == titles.Count);
        return TableProposal.UnderFirst(headers, options) is var (header, tables)
            ? new Block(new Sheet(sheet.Name, figures) { Noun = sheet.Noun, IsTurned = true }, header, tables)
            {
                Ranges = [(figures[0].Number, figures[^1].Number)],
            }
            : null;
    }

    private static bool IsSeries(Row row) =>
        row[row.FirstFilled].Text.Any(char.IsLetter) && row.Cells.Skip(row.FirstFilled + 1).Count(cell => cell.IsFigure) >= FewestFigures;

    /// <summary>The first of the turned rows is the header, with each row's unit taken into it from before or after the figures.</summary>
    private static List<Row> Turn(List<Row> series)
    {
        var turned = new List<Row> { new() };
        var from = series.Min(row => row.Cells.FindIndex(row.FirstFilled + 1, cell => cell.IsFigure));
        var to = series.Max(row => row.Cells.FindLastIndex(cell => cell.IsFigure));
        foreach (var row in series)
        {
            var unit = row.Cells.Skip(row.FirstFilled + 1).Where(cell => !cell.IsEmpty && !cell.IsFigure).Select(cell => cell.Text)
                .FirstOrDefault(text => Units.Find(text) is not null);
            turned[0].Cells.Add(
                new Cell(row[row.FirstFilled].Text.TrimEnd(':') + (unit is null ? "" : $" ({unit.Trim('(', ')', '[', ']')})")));
        }

        for (var i = from; i <= to; i++)
        {
            turned.Add(new Row { Number = i + 1 });
            turned[^1].Cells.AddRange(series.Select(row => Units.Find(row[i].Text) is null ? row[i] : default));
        }

        return turned;
    }
}
