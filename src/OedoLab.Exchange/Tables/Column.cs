using System.Runtime.InteropServices;
using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Tables;

/// <summary>The figures of one column, as written. Their meaning is settled once the whole file has been seen.</summary>
internal sealed class Column
{
    private readonly List<double> values = [];
    private readonly Dictionary<string, int> numberOfName = new(StringComparer.OrdinalIgnoreCase);
    private List<Unit?>? cellUnits;
    private int formsSeen;

    public Column(ColumnLayout layout, Header header)
    {
        (Index, Role, IsRoot) = (layout.Index, layout.Role, layout.Use == ColumnUse.SquareRoots);
        Label = (header.Headings.ElementAtOrDefault(Index) ?? Label.Empty) with { Unit = layout.Unit };
        IsHeadedDate = Label.Has(Term.Date);
        MayHoldCompactDates = Role is ColumnRole.Date or ColumnRole.Time && Label.Unit?.Dimension != Dimension.Time;
    }

    public int Index { get; }

    /// <summary>Its heading, with the layout's unit.</summary>
    public Label Label { get; }

    public ColumnRole Role { get; }

    /// <summary>It holds the square root of the time.</summary>
    public bool IsRoot { get; }

    public bool IsHeadedDate { get; }

    /// <summary>Such as 20240311, which in any other column is a number.</summary>
    public bool MayHoldCompactDates { get; }

    public Span<double> Values => CollectionsMarshal.AsSpan(values);

    public List<FigureForm> Forms { get; } = [];

    /// <summary>One for each figure of the form <see cref="FigureForm.DayOrMonthFirst"/>.</summary>
    public List<double> MonthFirstS { get; } = [];

    /// <summary>In a column of stages or tests, each different text; the value -n stands for the nth.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The unit that was settled on, for the report.</summary>
    public string? UnitUsed { get; set; }

    public string Title => Label.Text.Length == 0 ? $"column {Index + 1}" : $"column {Phrases.Quote(Label.Text)}";

    public IEnumerable<Unit> CellUnits => cellUnits?.OfType<Unit>().Distinct() ?? [];

    public bool Has(FigureForm form) => (formsSeen & (1 << (int)form)) != 0;

    public Unit? UnitAt(int row) => cellUnits?[row];

    public void Reserve(int rows)
    {
        values.EnsureCapacity(rows);
        Forms.EnsureCapacity(rows);
    }

    public void Add(in Figure figure)
    {
        if (figure.Unit is not null)
        {
            cellUnits ??= [.. new Unit?[values.Count]];
        }

        cellUnits?.Add(figure.Unit);
        values.Add(figure.Value);
        Forms.Add(figure.Form);
        formsSeen |= 1 << (int)figure.Form;
        if (figure.Form == FigureForm.DayOrMonthFirst)
        {
            MonthFirstS.Add(figure.MonthFirstS);
        }
    }

    /// <summary>An empty cell repeats the one above, as under a merged cell or a stress typed once for its stage.</summary>
    public void RepeatLast() => Add(values.Count == 0
        ? Figure.Missing
        : new Figure(values[^1], Forms[^1], UnitAt(values.Count - 1), MonthFirstS.Count == 0 ? double.NaN : MonthFirstS[^1]));

    public void AddName(Cell cell)
    {
        var text = cell.Number is null ? cell.Chars.Span : cell.Text;
        if (!numberOfName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var number))
        {
            Names.Add(cell.Text);
            number = numberOfName[Names[^1]] = Names.Count;
        }

        Add(new Figure(-number));
    }

    /// <summary>The largest size of its values.</summary>
    public double Peak() => values.Aggregate(0.0, (peak, value) => double.MaxNumber(peak, Math.Abs(value)));

    public string NameAt(int row) => values[row] < 0 ? Names[(int)-values[row] - 1] : "";

    public void Reverse()
    {
        values.Reverse();
        Forms.Reverse();
        MonthFirstS.Reverse();
        cellUnits?.Reverse();
    }

    /// <summary>Only once its dates are settled.</summary>
    public void Reorder(int[] order)
    {
        Reorder(values, order);
        Reorder(Forms, order);
        Reorder(cellUnits ?? [], order);
    }

    public static void Reorder<T>(List<T> items, int[] order)
    {
        var before = items.ToArray();
        for (var i = 0; i < before.Length; i++)
        {
            items[i] = before[order[i]];
        }
    }
}
