using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Details;

/// <summary>Specimen details that share rows with a table: in a column of their own, or as labels and values to its right.</summary>
internal static class SideNotes
{
    /// <summary>Details may stand beside the top of a table.</summary>
    private const int RowsWithSideNotes = 40;

    /// <summary>The table's details, led by those in the columns of the row at which a test opens.</summary>
    public static DetailSet OfTest(Table table, int start)
    {
        var own = new DetailSet();
        var row = table.OpeningRow(start) ?? new Row();
        var headings = table.Header.Headings;
        for (var i = 0; i < headings.Length; i++)
        {
            var isSeries = i == table.Movement.Index || i == table.Key.Index;
            var isPastGap = i > 0 && headings[i - 1].Text.Length == 0;
            if (NamesDetail(headings[i]) && table.Layout.Span?.Holds(i) != false && !isSeries && !isPastGap)
            {
                DetailReader.Take(headings[i], row[i], default, own);
            }
        }

        return DetailSet.Merge([own, table.Details]);
    }

    /// <summary>Reads what lies beyond the first column that has no heading into the details of a block's first table.</summary>
    public static void ReadBeside(IEnumerable<Row> rows, Block block)
    {
        var headings = block.Header.Headings;
        var gap = block.Tables.Select(table => table.Layout).Max(layout => Math.Max(layout.Key!.Number, layout[layout.Movement]!.Number));
        while (gap < headings.Length && headings[gap].Text.Length > 0)
        {
            gap++;
        }

        var details = block.Tables[0].Details;
        foreach (var row in rows.Take(RowsWithSideNotes).Where(row => gap < row.Cells.Count && !row.IsSpaced))
        {
            var (stress, number) = (details.StageStress, details.StageNumber);
            DetailReader.Read(row.Slice(gap..), null, details);
            details.StageStress = stress ?? details.StageStress;
            details.StageNumber = number ?? details.StageNumber;
        }
    }

    /// <summary>A plain "height" may be that of the moment; the table's own columns settle it.</summary>
    private static bool NamesDetail(Label heading) => DetailNames.Of(heading) switch
    {
        null or Term.StageStress or Term.Temperature => false,
        Term.InitialHeight => heading.Has(Term.Opening) || !heading.Has(Term.Height),
        _ => true,
    };
}
