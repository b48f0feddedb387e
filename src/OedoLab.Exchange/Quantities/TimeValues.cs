using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Quantities;

/// <summary>Turns a table's time column into seconds, in place.</summary>
internal static class TimeValues
{
    /// <returns>Whether they are moments on a clock or calendar, rather than time elapsed.</returns>
    public static bool ToSeconds(Table table, ImportOptions options, ImportNotes notes)
    {
        var time = table.Key;
        if (IsDated(time))
        {
            Dates.Settle(table, time, options.DateOrder, notes);
            time.UnitUsed = "timestamps";
            return true;
        }

        if (TimeColumns.TryJoin(table, notes))
        {
            return false;
        }

        for (var i = 0; time.IsRoot && i < time.Values.Length; i++)
        {
            time.Values[i] *= Math.Abs(time.Values[i]);
        }

        var stated = time.Label.Unit is { Dimension: Dimension.Time or Dimension.Clock } own ? own : null;
        stated ??= time.Label.Unit?.Name == "m" ? Units.Find("min") : null;
        var inDetails = Units.Find(table.Details[Term.TimeUnit]?.Text ?? "") is { Dimension: Dimension.Time } named ? named : null;
        var unit = stated ?? inDetails;
        var isClock = time.Has(FigureForm.Clock) || time.Has(FigureForm.ShortClock);
        var date = table[ColumnRole.Date] is { } column && IsDated(column) && isClock ? column : null;
        if (unit is null && !isClock && CalendarUnit(time.Values) is var (name, factor))
        {
            notes.Note("time-read-as-dates", $"The figures in {time.Title} were taken as {name}.");
            Scale(table, new Unit(name, Dimension.Time, factor), null);
            return true;
        }

        Scale(table, unit, date is not null && !time.Has(FigureForm.Clock) ? 3600 : unit?.Factor);
        if (!isClock || !TimesOfDay.AreIn(table, date))
        {
            return false;
        }

        if (date is null)
        {
            PassMidnights(table, notes);
            return true;
        }

        Dates.Settle(table, date, options.DateOrder, notes);
        for (var i = 0; i < time.Values.Length; i++)
        {
            time.Values[i] += Math.Floor(date.Values[i] / ClockText.DayS) * ClockText.DayS;
        }

        date.UnitUsed = "dates";
        return true;
    }

    private static bool IsDated(Column column) => column.Has(FigureForm.Timestamp) || column.Has(FigureForm.DayOrMonthFirst);

    private static (string Name, double Factor)? CalendarUnit(ReadOnlySpan<double> values) => (values[0], values[^1] - values[0]) switch
    {
        ( > 6e11 and < 4e12, _) => ("milliseconds since 1970", 0.001),
        ( > 6e8 and < 4e9, _) => ("seconds since 1970", 1),
        ( > 30000 and < 70000, > -400 and < 400) when values.Length > 1 && Math.Abs(values[1] - values[0]) < 0.01 =>
            ("spreadsheet dates", 86400),
        _ => null,
    };

    /// <param name="firstPartS">What the first part of a figure such as 1:30 counts.</param>
    private static void Scale(Table table, Unit? unit, double? firstPartS)
    {
        var time = table.Key;
        var values = time.Values;
        var plain = unit?.Dimension == Dimension.Time ? unit : null;
        for (var i = 0; i < values.Length; i++)
        {
            var factor = time.Forms[i] switch
            {
                _ when double.IsNaN(values[i]) => throw new OpenQuestion($"There is no time in {table.Where(i)}.", "Fill it in."),
                FigureForm.Clock => 1,
                _ when values[i] == 0 => 1,
                FigureForm.ShortClock when firstPartS is 3600 => 60,
                FigureForm.ShortClock when firstPartS is 60 or 1 || time.Has(FigureForm.Clock) => 1,
                FigureForm.ShortClock => throw new OpenQuestion(
                    $"The times in {time.Title} could be hours:minutes or minutes:seconds.",
                    "Give --time-unit h or --time-unit min.",
                    Answer.TimeUnit("h")),
                _ => SecondsIn(time.UnitAt(i) ?? plain)
                    ?? throw new OpenQuestion(
                        $"The times in {time.Title}{table.Sheet.Suffix} have no unit that is known.",
                        "Give --time-unit s, min, h or d.",
                        Answer.TimeUnit(LikeliestUnit(values[i..]))),
            };

            // To the microsecond, so that 0.1 min is 6 s exactly.
            values[i] = factor == 1 ? values[i] : Math.Round(values[i] * factor, 6);
        }

        time.UnitUsed = (time.Has(FigureForm.Clock), time.Has(FigureForm.ShortClock)) switch
        {
            (true, _) => "h:mm:ss",
            (_, true) => firstPartS is 3600 ? "h:mm" : "m:ss",
            _ when time.IsRoot => $"√{plain?.Name}",
            _ => plain?.Name ?? string.Join(", ", time.CellUnits.Select(typed => typed.Name is "in" ? "s" : typed.Name)),
        };
    }

    /// <summary>Of a day, 1440 is the minutes and 24 the hours; a stage is first read within seconds of its load.</summary>
    private static string LikeliestUnit(ReadOnlySpan<double> fromFirst) => fromFirst.ToArray().Max() switch
    {
        > 14400 => "s",
        _ when fromFirst[0] >= 1 && !fromFirst.Contains(1440) => "s",
        <= 48 when fromFirst[0] < 0.05 => "h",
        _ => "min",
    };

    /// <summary>Beside a time, "m" means minutes and the inch mark seconds.</summary>
    private static double? SecondsIn(Unit? unit) => unit switch
    {
        { Name: "m" } => 60,
        { Name: "in" } => 1,
        { Dimension: Dimension.Time } => unit.Factor,
        _ => null,
    };

    private static void PassMidnights(Table table, ImportNotes notes)
    {
        var values = table.Key.Values;
        double daysS = 0, longestStepS = 0;
        for (var i = 1; i < values.Length; i++)
        {
            daysS += values[i] + daysS < values[i - 1] - 5 ? ClockText.DayS : 0;
            values[i] += daysS;
            longestStepS = Math.Max(longestStepS, values[i] - values[i - 1]);
        }

        // A logger that reads at least once an hour has not missed a whole day, but a person may have.
        notes.Add(new Finding(
            "clock-without-date",
            longestStepS <= 3600 ? Severity.Note : Severity.Warning,
            $"The times in {table.Key.Title} are times of day with no date: each was taken to be less than 24 h after the one before."));
    }
}
