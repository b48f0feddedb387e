using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Tables;

/// <summary>Reads a row's cell as a value for a column, in the forms that the column's role allows.</summary>
internal static class ColumnCells
{
    public static bool TryRead(this Column column, Row row, out Figure figure)
    {
        var cell = row[column.Index];
        if (column.MayHoldCompactDates && TryCompactDate(column, cell, out figure))
        {
            return true;
        }

        if (!Figure.TryRead(cell, out figure))
        {
            return (column.Role == ColumnRole.Stress && TryIncrement(cell.Text, out figure))
                || (column.Role == ColumnRole.Time && FractionText.TryRead(cell.Text, out figure));
        }

        return (figure.IsNumber || column.Role is ColumnRole.Time or ColumnRole.Date) && !IsLoggersMissingMark(figure.Value);
    }

    /// <summary>Whether a row has the time or stress that a table of this layout needs.</summary>
    public static bool HasKey(TableLayout layout, Header header, Row row) =>
        new Column(layout.Key!, header).TryReadKey([.. layout.Series.Select(column => new Column(column, header))], row, out _);

    /// <summary>Where the time is spread over several columns, any one of them will do.</summary>
    public static bool TryReadKey(this Column key, Column[] others, Row row, out Figure figure)
    {
        figure = Figure.Missing;
        return row[key.Index].IsEmpty ? HasPartOfTime(others, row) : key.TryRead(row, out figure);
    }

    /// <summary>A first row may say "Initial reading" or "Seating" in place of a time or stress of 0.</summary>
    public static bool TryReadOpening(this Column key, Row row, out Figure zero)
    {
        zero = new Figure(0);
        var name = Label.Parse(row[key.Index].Text).Name;
        return Terms.Is(name, Term.Opening) || Terms.Is(name, Term.Unloaded) || Terms.Is(name, Term.InitialReading);
    }

    /// <summary>For a column beside the key and the movement, which must have a value in every row of theirs.</summary>
    /// <returns>False when the cell holds something that is no value.</returns>
    public static bool AddOrFillIn(this Column column, Row row)
    {
        var cell = row[column.Index];
        if (!cell.IsEmpty && column.Role != ColumnRole.Test && column.TryRead(row, out var figure)
            && !(column.Role == ColumnRole.Stage && figure.Value < 0))
        {
            column.Add(figure);
            return true;
        }

        if (column.Role == ColumnRole.Time)
        {
            column.Add(Figure.Missing); // the other parts of the time will do
        }
        else if (column.Role is ColumnRole.Stage or ColumnRole.Test && cell.Text is not ("" or "NaN" or "NA" or "N/A" or "#N/A" or "\""))
        {
            column.AddName(cell);
            return true;
        }
        else
        {
            column.RepeatLast();
        }

        return cell.IsEmpty;
    }

    /// <summary>The cell has digits but is no value, and is neither a comment, a spreadsheet's error nor a logger's mark.</summary>
    public static bool IsMistyped(this Column column, Row row) =>
        row[column.Index].Text is not ['#', ..] and var text && text.Any(char.IsNumber)
        && !column.TryRead(row, out var figure) && !IsLoggersMissingMark(figure.Value);

    private static bool HasPartOfTime(Column[] columns, Row row) =>
        Array.Exists(columns, column => column.Role == ColumnRole.Time && row[column.Index].IsFigure);

    /// <summary>Eight digits alone are a date only under a heading that says so.</summary>
    private static bool TryCompactDate(Column column, Cell cell, out Figure date)
    {
        date = default;
        var text = cell.Number is null ? cell.Chars.Span : cell.Text;
        return (text.Length > 8 || column.IsHeadedDate) && DateText.TryCompact(text, out date);
    }

    /// <summary>An increment written as "50-100" ends at its second stress.</summary>
    private static bool TryIncrement(string text, out Figure end)
    {
        end = default;
        return text.Split(["->", "-", "–", "~", "→", " to "], StringSplitOptions.None) is [var from, var to]
            && new Cell(from).IsFigure && Figure.TryRead(new Cell(to), out end) && end.IsNumber;
    }

    private static bool IsLoggersMissingMark(double value) =>
        value is -6999 or -7999 or -9999 or -99999 or -999.9 or -999.99 or > 1e30 or < -1e30;
}
