using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Quantities;

/// <summary>Tells the time of day from time elapsed, in a column of h:mm:ss that is already in seconds.</summary>
internal static class TimesOfDay
{
    /// <summary>Time elapsed starts sooner than this. Beside a date, the time of day is the likelier and gets more room.</summary>
    private const double LatestStartS = 3600, LatestStartBesideDateS = 300;

    public static bool AreIn(Table table, Column? date)
    {
        var times = table.Key.Values;
        if (times[0] >= (date is null ? LatestStartS : LatestStartBesideDateS))
        {
            return times[0] < ClockText.DayS;
        }

        // The load may have gone on just after midnight. "Elapsed" and "stage" are among the preferred words.
        return date is not null && times.Length > 1 && !table.Key.Label.Has(Term.Preferred) && StayWithinDay(times)
            && (OpensMidCount(times) || PassesMidnightInStage(table, date));
    }

    private static bool StayWithinDay(ReadOnlySpan<double> times)
    {
        foreach (var time in times)
        {
            if (time >= ClockText.DayS)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A first reading comes about as long after the load as the second does after it.</summary>
    private static bool OpensMidCount(ReadOnlySpan<double> times) => times[1] > times[0] && times[0] > 4 * (times[1] - times[0]);

    /// <summary>Time goes back as the date changes, and neither a new load nor a new round of the same readings explains it.</summary>
    private static bool PassesMidnightInStage(Table table, Column date)
    {
        var times = table.Key.Values;
        for (var i = 1; i < times.Length; i++)
        {
            var goesBackWithDate = times[i] < times[i - 1] && !date.Values[i].Equals(date.Values[i - 1]);
            if (goesBackWithDate && !table.LoadChangesAt(i) && !times[i..].StartsWith(times[..2]))
            {
                return true;
            }
        }

        return false;
    }
}
