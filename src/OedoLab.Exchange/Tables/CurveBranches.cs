using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;

namespace OedoLab.Exchange.Tables;

/// <summary>A curve with one column of void ratios for loading and another for unloading. Its rows are held until the table ends.</summary>
internal sealed class CurveBranches(Column stress, Column loading, int unloading)
{
    private readonly List<Row> rows = [];

    public bool TryHold(Row row)
    {
        var isPoint = stress.TryRead(row, out _) && (Loads(row) || Unloads(row))
            && !loading.IsMistyped(row) && !loading.IsMistyped(AsUnloading(row));
        if (isPoint)
        {
            rows.Add(row.Copy());
        }

        return isPoint;
    }

    /// <summary>The row with its unloading value in the loading column.</summary>
    public Row AsUnloading(Row row) =>
        row.With(Enumerable.Range(0, Math.Max(row.Cells.Count, loading.Index + 1)).Select(i => row[i == loading.Index ? unloading : i]));

    /// <summary>A row for each point. Under rising stresses, the unloading column is read from the bottom up.</summary>
    public IEnumerable<Row> InTestOrder()
    {
        var stresses = rows.ConvertAll(StressOf);
        if (stresses.Zip(stresses.Skip(1)).All(pair => pair.Second > pair.First))
        {
            var back = rows.Where(row => Unloads(row) && (row != rows[^1] || !Repeats(row))).Reverse();
            return [.. rows.Where(Loads), .. back.Select(AsUnloading)];
        }

        return rows.Find(row => Loads(row) && Unloads(row) && !Repeats(row)) is { } both
            ? throw new OpenQuestion(
                $"Row {both.Number} has a void ratio for loading and one for unloading, and the order of the stages is not clear.",
                "List them in test order, in one column.")
            : rows.Select(row => Loads(row) ? row : AsUnloading(row));
    }

    /// <summary>No curve has both 1.600 and stresses of hundreds, so beside those the mark groups thousands.</summary>
    private double StressOf(Row row)
    {
        stress.TryRead(row, out var figure);
        var isThousands = figure.Form is FigureForm.PointOrThousands or FigureForm.CommaOrThousands
            && rows.Exists(other => stress.TryRead(other, out var plain) && plain is { Form: FigureForm.Plain, Value: >= 200 });
        return isThousands ? figure.Value * 1000 : figure.Value;
    }

    private bool Loads(Row row) => loading.TryRead(row, out _);

    private bool Unloads(Row row) => loading.TryRead(AsUnloading(row), out _);

    private bool Repeats(Row row) => row[loading.Index].Text == row[unloading].Text;
}
