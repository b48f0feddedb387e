using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;

namespace OedoLab.Exchange.Quantities;

/// <summary>Settles whether a column's dates put the day or the month first.</summary>
internal static class Dates
{
    public static void Settle(Table table, Column column, DateOrder? given, ImportNotes notes)
    {
        if (column.Forms.FindIndex(form => form < FigureForm.Timestamp) is >= 0 and var odd)
        {
            throw new OpenQuestion($"The cell in {table.Where(odd)}, {column.Title}, is not a date as the others are.", "Correct it.");
        }

        if (!column.Has(FigureForm.DayOrMonthFirst))
        {
            return;
        }

        var monthFirst = column.Values.ToArray();
        for (int i = 0, next = 0; i < monthFirst.Length; i++)
        {
            monthFirst[i] = column.Forms[i] == FigureForm.DayOrMonthFirst ? column.MonthFirstS[next++] : monthFirst[i];
        }

        var order = given ?? ByHeading(column.Label.Text) ?? ByValues(column, monthFirst, notes);
        if (order == DateOrder.MonthFirst)
        {
            monthFirst.CopyTo(column.Values);
        }

        var first = order == DateOrder.DayFirst ? "day" : "month";
        if (column.Values.IndexOf(double.NaN) is >= 0 and var impossible)
        {
            throw new OpenQuestion(
                $"The date in {table.Where(impossible)} is impossible with the {first} first.", "Correct it or --date-order.");
        }

        notes.Say($"Dates have the {first} first.");
    }

    private static DateOrder? ByHeading(string heading) => string.Concat(heading.ToLowerInvariant().Where(char.IsLetter)) switch
    {
        var letters when letters.Contains("ddmm") => DateOrder.DayFirst,
        var letters when letters.Contains("mmdd") => DateOrder.MonthFirst,
        _ => null,
    };

    private static DateOrder ByValues(Column column, double[] monthFirst, ImportNotes notes)
    {
        var (dayStepS, monthStepS) = (LongestStepS(column.Values), LongestStepS(monthFirst));
        if (double.IsNaN(monthStepS)
            || (Math.Abs(dayStepS - monthStepS) < 1 && column.Values[^1] - column.Values[0] == monthFirst[^1] - monthFirst[0]))
        {
            return DateOrder.DayFirst; // the only possible order, or all on one day
        }

        if (double.IsNaN(dayStepS))
        {
            return DateOrder.MonthFirst;
        }

        if (Math.Min(dayStepS, monthStepS) > 8 * ClockText.DayS || Math.Max(dayStepS, monthStepS) < 26 * ClockText.DayS)
        {
            throw new OpenQuestion(
                $"The dates in {column.Title} could have the day or the month first.",
                "Give --date-order day-first or --date-order month-first.",
                Answer.Of(dayStepS <= monthStepS ? DateOrder.DayFirst : DateOrder.MonthFirst));
        }

        notes.Note("date-order-inferred", "The dates were read in the order of day and month that leaves no month between two readings.");
        return dayStepS < monthStepS ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }

    /// <returns>NaN when a date is impossible.</returns>
    private static double LongestStepS(ReadOnlySpan<double> moments)
    {
        var longest = double.IsNaN(moments[0]) ? double.NaN : 0;
        for (var i = 1; i < moments.Length; i++)
        {
            longest = Math.Max(longest, Math.Abs(moments[i] - moments[i - 1]));
        }

        return longest;
    }
}
