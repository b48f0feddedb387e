using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Tables;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>Tells apart the specimens in one table, whether their rows follow one another or take turns as a multiplexer's do.</summary>
internal static class SpecimenRows
{
    /// <summary>Brings each specimen's rows together, keeping their order.</summary>
    /// <returns>For each specimen its rows, from the start up to the end, and its name.</returns>
    public static List<(int Start, int End, string? Name)> Separate(Table table)
    {
        var count = table.RowNumbers.Count;
        var gauge = table.Layout.IsOwnSpecimen ? table.Movement.Label.Text is [_, ..] heading ? heading : table.Movement.Title : null;
        var keys = Array.FindAll(table.Columns, column =>
            column is { Role: ColumnRole.Test, Names.Count: > 1 and var names } && names * ColumnShape.RowsPerLabel <= count);
        if (keys.Length == 0)
        {
            return [(0, count, gauge)];
        }

        var specimens = Enumerable.Range(0, count).GroupBy(row => NameAt(keys, row)).ToList();
        table.Reorder([.. specimens.SelectMany(rows => rows)]);
        var end = 0;
        return specimens.ConvertAll(rows => (end, end += rows.Count(), (string?)$"{rows.Key} {gauge}".TrimEnd()));
    }

    private static string NameAt(Column[] keys, int row) =>
        keys is [var only] ? only.NameAt(row) : string.Join(' ', keys.Select(key => key.NameAt(row)));
}
