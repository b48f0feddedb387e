using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Plausibility;
using OedoLab.Exchange.Proposals;

namespace OedoLab.Exchange.Tables;

/// <summary>Reads the rows and columns that a plan names, in one pass down each sheet. It guesses nothing.</summary>
internal sealed class BlockReader(Block block, ImportOptions options)
{
    private readonly TableReader[] tables = [.. block.Tables.Select(table => new TableReader(table, block))];
    private readonly RowChecks checks = new(block, options);
    private string lastLead = "";
    private bool lastWasRemark;

    /// <returns>The tables that have rows, in the order of the file.</returns>
    public static List<Table> Read(IEnumerable<Block> blocks, ImportOptions options)
    {
        var readers = blocks.Select(block => (Block: block, Reader: new BlockReader(block, options))).ToList();
        foreach (var sheet in readers.GroupBy(entry => entry.Block.Sheet))
        {
            var ranges = new Queue<(int First, int Last, BlockReader Reader)>(
                from entry in sheet from range in entry.Block.Ranges orderby range.First select (range.First, range.Last, entry.Reader));
            foreach (var row in sheet.Key.Rows)
            {
                while (ranges.Count > 0 && row.Number > ranges.Peek().Last)
                {
                    ranges.Dequeue();
                }

                if (ranges.TryPeek(out var range) && row.Number >= range.First)
                {
                    range.Reader.Take(row);
                }
            }
        }

        var all = readers.SelectMany(entry => entry.Reader.tables).ToList();
        all.ForEach(reader => reader.Close());
        return [.. all.Select(reader => reader.Table).Where(table => table.RowNumbers.Count > 0)];
    }

    private void Take(Row row)
    {
        if (row.StartsWithWords && IsRemark(row[row.FirstFilled]))
        {
            return;
        }

        var isReading = false;
        foreach (var table in tables)
        {
            isReading |= table.Take(row);
        }

        if (isReading)
        {
            checks.Check(row);
        }
    }

    /// <summary>A million rows may open with the same name, so the last verdict is kept.</summary>
    private bool IsRemark(Cell lead)
    {
        if (!lead.Chars.Span.SequenceEqual(lastLead))
        {
            lastLead = lead.Text;
            lastWasRemark = FigureRun.IsRemark(lastLead);
        }

        return lastWasRemark;
    }
}
