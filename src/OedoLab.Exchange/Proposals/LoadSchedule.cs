using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>A table that gives each stage's stress and holds no readings.</summary>
/// <param name="Stresses">By stage number, each with its unit.</param>
internal sealed record LoadSchedule(int HeaderRow, Dictionary<int, Figure> Stresses)
{
    public static bool IsHeader(Row row) => ColumnsOf(row) is not null;

    /// <summary>Takes each such table out of rows that no other table took.</summary>
    public static List<LoadSchedule> Extract(List<Row> rows, ImportOptions options)
    {
        var schedules = new List<LoadSchedule>();
        for (var top = 0; top + 2 < rows.Count; top++)
        {
            if (!rows[top + 1].Cells.Exists(cell => cell.IsFigure) || ColumnsOf(rows[top]) is not var (stage, stress))
            {
                continue;
            }

            var unit = Units.OfCaptionStress(options) ?? stress.Label.Unit;
            var entries = rows.Skip(top + 1).Select(row => EntryOf(row[stage.Index], row[stress.Index], unit))
                .TakeWhile(entry => entry is not null).Select(entry => entry!.Value).ToList();
            if (entries.Count > 1 && entries.DistinctBy(entry => entry.Stage).Count() == entries.Count)
            {
                schedules.Add(new LoadSchedule(rows[top].Number, entries.ToDictionary()));
                rows.RemoveRange(top--, entries.Count + 1);
            }
        }

        return schedules;
    }

    private static (ColumnChoice Stage, ColumnChoice Stress)? ColumnsOf(Row header)
    {
        if (header.Cells.Exists(cell => cell.IsFigure))
        {
            return null;
        }

        var choices = header.Cells.Select((cell, i) => ColumnChoice.Of(i, Label.Parse(cell.Text), default)).OfType<ColumnChoice>().ToList();
        var stage = choices.Find(choice => choice is { Role: ColumnRole.Stage, Label: { Unit: null, StageNumber: null } });
        var stresses = choices.FindAll(choice => choice.Role == ColumnRole.Stress && !choice.Label.Has(Term.Incremental)
            && !choice.Label.Has(Term.Opening));
        return stage is not null && stresses is [var stress] && !choices.Exists(choice => choice.IsMovement) ? (stage, stress) : null;
    }

    private static (int Stage, Figure Stress)? EntryOf(Cell stage, Cell stress, Unit? unit)
    {
        var number = int.TryParse(stage.Text, out var bare) ? bare : Label.Parse(stage.Text).StageNumber;
        return number is not null && Figure.TryRead(stress, out var figure) && figure.IsNumber
            && (figure.Unit ?? unit) is { Dimension: Dimension.Stress } known
                ? (number.Value, figure with { Unit = known })
                : null;
    }
}
