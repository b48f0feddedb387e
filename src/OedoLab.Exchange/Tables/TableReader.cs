using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Tables;

/// <summary>Fills one table, row by row. A row is a reading if it has both its key and its movement; one with either is counted.</summary>
internal sealed class TableReader
{
    private const int FirstRowsKept = 3;

    private readonly Column key;
    private readonly Column movement;
    private readonly Column[] others;
    private readonly UnusedLines? unusedLines;
    private readonly CurveBranches? branches;
    private Row? stageRow;

    public TableReader(PlacedTable placed, Block block)
    {
        Table = new Table(placed, block);
        (key, movement) = (Table.Key, Table.Movement);
        others = [.. Table.Columns.Except([key, movement])];
        unusedLines = placed.Layout.IndexOf(ColumnUse.Dial) is { } dial ? new UnusedLines(dial) : null;
        branches = placed.Layout.IndexOf(ColumnUse.Unloading) is { } unloading ? new CurveBranches(key, movement, unloading) : null;

        // Room is made at once, since growing to a million rows would treble the memory.
        var rows = block.Ranges.Sum(range => range.Last - range.First + 1);
        Table.RowNumbers.EnsureCapacity(rows);
        Array.ForEach(Table.Columns, column => column.Reserve(rows));
    }

    public Table Table { get; }

    /// <returns>Whether the row is a reading.</returns>
    public bool Take(Row row)
    {
        if (branches?.TryHold(row) ?? TryAppend(row))
        {
            return true;
        }

        if (IsStageRow(row))
        {
            stageRow = row.Copy();
        }
        else if (row[key.Index].IsFigure || row[movement.Index].IsFigure)
        {
            Skip(row);
        }

        return false;
    }

    /// <summary>To be called after the last row.</summary>
    public void Close()
    {
        foreach (var row in branches?.InTestOrder() ?? [])
        {
            TryAppend(row);
        }
    }

    /// <summary>A stage's number and stress may have a row to themselves, and then hold for the readings under it.</summary>
    private bool IsStageRow(Row row) => row[key.Index].IsEmpty && row[movement.Index].IsEmpty
        && others.Any(column => column.Role is ColumnRole.Stage or ColumnRole.Stress && row[column.Index].IsFigure);

    /// <summary>A mistyped figure is refused rather than lost, but a row that opens with words may be a remark.</summary>
    private void Skip(Row row)
    {
        if (!row.StartsWithWords)
        {
            RefuseMistyped(key, row);
            RefuseMistyped(movement, row);
            RefuseMistyped(movement, branches?.AsUnloading(row) ?? row);
        }

        if (!row[movement.Index].IsEmpty || !Table.Layout.SharesTime)
        {
            Table.Incomplete.Add(row.Number);
        }
    }

    private bool TryAppend(Row row)
    {
        var isFirst = Table.RowNumbers.Count == 0;
        var hasKey = key.TryReadKey(others, row, out var keyFigure) || (isFirst && key.TryReadOpening(row, out keyFigure));
        if (!hasKey || !movement.TryRead(row, out var figure) || unusedLines?.Includes(row, figure.Value) == true)
        {
            return false;
        }

        key.Add(keyFigure);
        movement.Add(figure);
        var opensTest = isFirst;
        foreach (var column in others)
        {
            var source = stageRow is not null && row[column.Index].IsEmpty ? stageRow : row;
            if (!column.AddOrFillIn(source) && column.Role is ColumnRole.Stress or ColumnRole.Date or ColumnRole.Time)
            {
                RefuseMistyped(column, source);
            }

            opensTest |= column is { Role: ColumnRole.Test, Values: [.., var before, var name] } && name != before;
        }

        if (opensTest && Table.OpeningRows.Count < ImportLimits.Tables)
        {
            Table.OpeningRows[row.Number] = row.Copy();
        }

        if (Table.FirstRows.Count < FirstRowsKept)
        {
            Table.FirstRows.Add(row.Copy());
        }

        stageRow = null;
        Table.RowNumbers.Add(row.Number);
        return true;
    }

    private void RefuseMistyped(Column column, Row row)
    {
        if (column.IsMistyped(row))
        {
            throw new OpenQuestion(
                $"{Phrases.Quote(row[column.Index].Text)} in {Table.Sheet.Place(row.Number)}, {column.Title}, "
                + "is not a number that can be read.",
                "Correct or empty that cell.");
        }
    }
}
