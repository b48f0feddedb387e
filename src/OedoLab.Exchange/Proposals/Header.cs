using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Proposals;

/// <summary>The rows that head a run of figures, taken together as one heading for each column.</summary>
internal sealed class Header
{
    /// <summary>Names, units and a logger's row of processing codes, with one to spare.</summary>
    public const int MostRows = 4;

    /// <summary>Enough rows of figures to see which columns they fill.</summary>
    private const int RowsToAlignWith = 5;

    /// <summary>Captions for tables side by side may stand this far over their headings.</summary>
    private const int CaptionRowsAbove = 3;

    /// <param name="start">Index in <paramref name="above"/> of the header's first row; its count for figures with no header.</param>
    private Header(List<Row> above, int start, IReadOnlyList<Row> figures)
    {
        Start = start;
        Figures = figures;
        Rows = HeadingAlignment.Over(above[start..], [.. figures.Take(RowsToAlignWith)]);
        CaptionRows = [.. above.Skip(start - CaptionRowsAbove)];
        var under = Rows.Skip(1).Take(MostRows - 1).Where(row => !IsCaption(row)).ToArray();
        Headings = new Label[Math.Min(ImportLimits.Columns, Rows.Append(First).Max(row => row.Cells.Count))];
        for (var i = 0; i < Headings.Length; i++)
        {
            Headings[i] = under.Where(row => !HasFigures(row) || Units.Find(row[i].Text) is not null)
                .Aggregate(Rows.Length == 0 ? Label.Empty : Label.Parse(Rows[0][i].Text), (label, row) => label.Above(row[i].Text));
        }
    }

    public int Start { get; }

    /// <summary>With each cell over its figures. Empty when there is no header.</summary>
    public Row[] Rows { get; }

    /// <summary>The header's rows and the few above them.</summary>
    public Row[] CaptionRows { get; }

    public Label[] Headings { get; }

    /// <summary>The run of rows under it, as far as the sheet's outline has them.</summary>
    public IReadOnlyList<Row> Figures { get; }

    public Row First => Figures[0];

    /// <summary>Each way that the rows above some figures could head them, the likeliest first and no header at all last.</summary>
    /// <param name="headerRow">As the user gave it; 0 for none.</param>
    public static IEnumerable<Header> Candidates(List<Row> above, IReadOnlyList<Row> figures, int? headerRow)
    {
        var marked = above.FindIndex(row => row.Number == headerRow);
        var isAboveMarked = figures[0].Number <= headerRow;
        IEnumerable<int> starts = isAboveMarked ? []
            : headerRow == 0 ? [above.Count]
            : marked >= 0 ? [marked]
            : Starts(above, figures);
        return starts.Select(start => new Header(above, start, figures));
    }

    /// <summary>A comment, or the name of the first stage, between the headings and the figures.</summary>
    public static bool IsCaption(Row row) => row[0].Text is ['#', ' ', ..]
        || (row[0].Text.Any(char.IsLetter) && row.FilledCount == 1 && Units.Find(row[0].Text) is null);

    /// <summary>Under the headings, such a row holds the stages' stresses, or is a first row of readings with a gap in it.</summary>
    public static bool HasFigures(Row row) =>
        row.Cells.Exists(cell => Figure.TryRead(cell, out var figure) && figure.Unit?.Dimension != Dimension.Stress);

    /// <summary>A logger writes its header again whenever it restarts, and a report on each page.</summary>
    public bool Repeats(Header other) => Headings.Select(label => label.Text).SequenceEqual(other.Headings.Select(label => label.Text));

    public HeaderLayout ToLayout(IReadOnlyList<TableLayout> tables) =>
        new([.. Written(Headings).Select(label => label.Text)], First.Cells.Count, tables, Rows.Length == 0 ? Pattern() : null);

    /// <summary>Headings may differ in case, in accents and in the stress that they name, but not in a word or a unit.</summary>
    public bool Matches(HeaderLayout saved) => Rows.Length == 0
        ? saved.Pattern?.SequenceEqual(Pattern()) == true
        : Written(Headings).Select(label => Meaning(Label.Parse(label.Text)))
            .SequenceEqual(saved.Headings.Select(heading => Meaning(Label.Parse(heading))));

    private static (string Name, Unit? Unit) Meaning(Label label) => (label.Name, label.Unit);

    private static IEnumerable<Label> Written(Label[] headings) =>
        headings.Take(Array.FindLastIndex(headings, label => label.Text != "") + 1);

    private static IEnumerable<int> Starts(List<Row> above, IReadOnlyList<Row> figures)
    {
        var worded = Enumerable.Range(0, above.Count).TakeLast(MostRows).Reverse()
            .Where(i => above[i].FilledCount > above[i].FigureCount)
            .ToLookup(i => IsUnitsRow(HeadingAlignment.Over([above[i]], [figures[0]])[0]));
        var ofNames = worded[false].SelectMany(i => i > 0 && IsTopHalf(above[i - 1], above[i]) ? [i - 1, i] : new[] { i });
        return [.. ofNames.Distinct(), .. worded[true], above.Count];
    }

    /// <summary>Campbell loggers add codes for their own columns and for how each value was processed.</summary>
    private static bool IsUnitsRow(Row row) => row[0].Text == "TS" || row.Cells.TrueForAll(cell =>
        !cell.Text.Any(char.IsLetter) || Units.Find(cell.Text) is not null || cell.Text is "Smp" or "Avg" or "Max" or "Tot" or "Std");

    /// <summary>"Pore" over "Pressure": a row of words right above may be the top half of the headings.</summary>
    private static bool IsTopHalf(Row top, Row bottom)
    {
        var isSentence = top.SpacedLine?.Trim().Contains("  ") == false;
        var spansColumns = top.FilledCount > 2 && top.FilledCount * 2 > bottom.FilledCount;
        var givesValues = top.Cells.Exists(cell => cell.Text.Any(c => char.IsDigit(c) || c is ':' or '='));
        return top.Number + 1 == bottom.Number && spansColumns && !isSentence && !givesValues;
    }

    private static string FormOf(Cell cell) => Figure.TryRead(cell, out var figure)
        ? figure.Form switch
        {
            FigureForm.Clock or FigureForm.ShortClock => "0:00",
            FigureForm.Timestamp or FigureForm.DayOrMonthFirst => "date",
            _ when cell.Number is not null => "number",
            _ => cell.Text.LastIndexOfAny(['.', ',']) is >= 0 and var mark ? "0." + new string('0', cell.Text.Length - mark - 1) : "0",
        }
        : cell.Text;

    /// <summary>A column whose cells differ in form is marked by a star.</summary>
    private string[] Pattern() =>
    [
        .. Enumerable.Range(0, First.Cells.Count)
            .Select(i => Figures.SkipLast(1).Select(row => FormOf(row[i])).Distinct().Take(2).ToArray() is [var only] ? only : "*"),
    ];
}
