using OedoLab.Exchange.Layouts;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Importing;

/// <summary>One way to settle an <see cref="OpenQuestion"/>: an option as the user would give it, and what it does.</summary>
internal sealed record Answer(string Flag, string Value, Func<ImportOptions, ImportOptions> Apply)
{
    public static Answer TimeUnit(string unit) => new("--time-unit", unit, options => options with { TimeUnit = unit });

    public static Answer ReadingUnit(string unit) => new("--reading-unit", unit, options => options with { ReadingUnit = unit });

    public static Answer StressUnit(string unit) => new("--stress-unit", unit, options => options with { StressUnit = unit });

    public static Answer Division(double mm) => new("--division", $"{mm}", options => options with { DivisionMm = mm });

    public static Answer Interval(double seconds) => new("--interval", $"{seconds}", options => options with { IntervalS = seconds });

    public static Answer Of(DecimalMark mark) =>
        new("--decimal", mark == DecimalMark.Point ? "point" : "comma", options => options with { DecimalMark = mark });

    public static Answer Of(DateOrder order) =>
        new("--date-order", order == DateOrder.DayFirst ? "day-first" : "month-first", options => options with { DateOrder = order });

    public static Answer Of(ReadingOrigin origin) =>
        new("--readings", origin == ReadingOrigin.ByStage ? "by-stage" : "cumulative", options => options with { Readings = origin });

    /// <summary>The columns that the user has named stay as they are.</summary>
    public static Answer Columns(ImportOptions given, params IEnumerable<(ColumnRole Role, string Column)> more)
    {
        var columns = new Dictionary<ColumnRole, string>(given.Columns);
        foreach (var (role, column) in more)
        {
            columns.TryAdd(role, column);
        }

        var value = string.Join(',', columns.Select(named => $"{ColumnLayout.NameOf(named.Key)}={named.Value}"));
        return new("--columns", value, options => options with { Columns = columns });
    }
}
