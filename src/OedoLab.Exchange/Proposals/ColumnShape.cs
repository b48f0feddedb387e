using OedoLab.Exchange.Cells;

namespace OedoLab.Exchange.Proposals;

/// <summary>How the cells of one column behave, whatever its heading.</summary>
internal sealed class ColumnShape
{
    /// <summary>A label, such as a channel or a load, stands for at least this many rows.</summary>
    public const int RowsPerLabel = 3;

    private const int MostRows = 1000, MostColumns = 64;

    /// <summary>Time rises at least this many times for each time that it starts again.</summary>
    private const int RisesPerRestart = 5;

    private ColumnShape(int index, Row[] rows)
    {
        Index = index;
        Texts = Array.ConvertAll(rows, row => row[index].Text);
        var figures = Array.ConvertAll(rows, row => Figure.TryRead(row[index], out var figure) ? figure : Figure.Missing);
        Values = Array.ConvertAll(figures, figure => figure.Value);
        var steps = Values.Zip(Values.Skip(1), (before, value) => value - before).ToArray();
        var (kinds, changes) = (Texts.Distinct().Count(), Texts.Zip(Texts.Skip(1)).Count(pair => pair.First != pair.Second));
        var isLabel = kinds > 1 && kinds * RowsPerLabel <= rows.Length;
        var isWhole = Array.TrueForAll(Values, double.IsFinite);
        IsNumeric = isWhole && kinds > 1 && Array.TrueForAll(figures, figure => figure.IsNumber);
        RunsOn = isWhole && steps.Count(step => step > 0) > RisesPerRestart * steps.Count(step => step < 0);
        CountsUp = Array.TrueForAll(steps, step => step is 0 or 1);
        CountsRows = Array.TrueForAll(steps, step => step == 1);
        var areNumbers = Array.TrueForAll(Values, double.IsInteger) && Values.Max() - Values.Min() < MostColumns;
        TakesTurns = isLabel && changes * 2 > rows.Length && (areNumbers || Array.TrueForAll(Values, double.IsNaN));
        IsHeld = isLabel && changes * RowsPerLabel * 2 <= rows.Length && changes < MostColumns;
    }

    public int Index { get; }

    /// <summary>As <c>--columns</c> takes it.</summary>
    public string Name => $"{Index + 1}";

    public string[] Texts { get; }

    /// <summary>NaN where a cell is no figure.</summary>
    public double[] Values { get; }

    /// <summary>Plain numbers that are not all the same.</summary>
    public bool IsNumeric { get; }

    /// <summary>Rises as time does.</summary>
    public bool RunsOn { get; }

    public bool CountsUp { get; }

    public bool CountsRows { get; }

    /// <summary>A few names or neighbouring numbers that change from row to row, as channels do.</summary>
    public bool TakesTurns { get; }

    /// <summary>A few values that each hold for many rows, as loads do.</summary>
    public bool IsHeld { get; }

    /// <summary>The largest of its sizes over the smallest that is not 0.</summary>
    public double Growth => Values.Max(Math.Abs) / Values.Where(value => value != 0).Select(Math.Abs).DefaultIfEmpty(1).Min();

    /// <summary>Rows with a gap in them are left out.</summary>
    public static List<ColumnShape> All(IReadOnlyList<Row> figures)
    {
        var first = figures.Take(MostRows).ToArray();
        var usual = first.CountBy(row => row.FigureCount).MaxBy(count => count.Value).Key;
        var rows = Array.FindAll(first, row => row.FigureCount >= usual);
        return [.. Enumerable.Range(0, Math.Min(MostColumns, rows[0].Cells.Count)).Select(i => new ColumnShape(i, rows))];
    }
}
