using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Proposals;

/// <summary>Unbroken rows of figures, and the rows of words between them and the run before. A sheet is a series of these.</summary>
/// <param name="Rows">Empty in a sheet's last run, when words end it.</param>
internal sealed record FigureRun(List<Row> Above, List<Row> Rows)
{
    public static List<FigureRun> Of(IEnumerable<Row> rows)
    {
        List<FigureRun> runs = [new([], [])];
        foreach (var row in rows)
        {
            if (HoldsFigures(row, runs[^1].Rows.LastOrDefault()))
            {
                runs[^1].Rows.Add(row);
            }
            else if (runs[^1].Rows.Count == 0)
            {
                runs[^1].Above.Add(row);
            }
            else
            {
                runs.Add(new([row], []));
            }
        }

        return runs;
    }

    /// <summary>A comment, or a row of totals or averages. "#N/A" and its kin are a spreadsheet's errors.</summary>
    public static bool IsRemark(string lead) => lead is ['#', not ('N' or 'D' or 'V' or 'R'), ..] || Label.Parse(lead).Has(Term.Summary);

    /// <param name="before">The row above, if that held figures.</param>
    private static bool HoldsFigures(Row row, Row? before)
    {
        var lead = row[row.FirstFilled];
        if (!row.StartsWithWords)
        {
            return row.FigureCount > 0 && !IsStressCaption(row, before);
        }

        var hasLeadAbove = before is not null && before[row.FirstFilled].Chars.Span.SequenceEqual(lead.Chars.Span);
        if (hasLeadAbove || IsRemark(lead.Text))
        {
            return hasLeadAbove;
        }

        // "BH1, 25, 0.9" may be a table's row, whereas "Stress (kPa), 25, 50" is labelled, unless the table has rows just like it.
        return row.FigureCount > 1 && (HasShapeOf(row, before) || !IsLabelled(row, Label.Parse(lead.Text)));
    }

    /// <summary>"50 kPa" alone, under a column of something else.</summary>
    private static bool IsStressCaption(Row row, Row? before) =>
        before is not null && row.FilledCount == 1 && IsStress(row[0]) && !IsStress(before[0]);

    private static bool IsStress(Cell cell) => Figure.TryRead(cell, out var figure) && figure.Unit?.Dimension == Dimension.Stress;

    private static bool HasShapeOf(Row row, Row? other) =>
        other is not null && row.Cells.Select(cell => cell.IsFigure).SequenceEqual(other.Cells.Select(cell => cell.IsFigure));

    private static bool IsLabelled(Row row, Label lead)
    {
        var namesQuantity = lead.Unit is not null || lead.Has(Term.Time);
        return lead.StageNumber is null && (namesQuantity || row.Cells.Exists(cell => cell.Text.EndsWith(':')));
    }
}
