using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>Puts the units that the user gave into a layout, in place of its headings'.</summary>
internal static class GivenUnits
{
    public static TableLayout Apply(TableLayout layout, ImportOptions options)
    {
        var movement = layout[layout.Movement];

        // A time in one given unit has no parts.
        var columns = layout.Columns.Where(column => options.TimeUnit is null || column.Role != ColumnRole.Time || column == layout.Key);
        return layout with { Columns = [.. columns.Select(column => column with { Unit = Given(column) ?? column.Unit })] };

        Unit? Given(ColumnLayout column) => column.Role switch
        {
            ColumnRole.Time => Units.OfTimeOption(options),
            ColumnRole.Stress => Units.OfStressOption(options),
            _ => column == movement ? OfMovement(column, options) : null,
        };
    }

    public static bool Suits(ColumnRole movement, Unit? unit) => (movement, unit?.Dimension) is
        (ColumnRole.Strain or ColumnRole.Reading, Dimension.Ratio)
        or (ColumnRole.Reading or ColumnRole.Height, Dimension.Length or Dimension.Division);

    private static Unit? OfMovement(ColumnLayout column, ImportOptions options)
    {
        var unit = Array.Find([Units.OfReadingOption(options), column.Unit], stated => Suits(column.Role, stated));
        var isCounted = column.Role is ColumnRole.Reading or ColumnRole.Height && unit is null or { IsDivisions: true };
        return isCounted && options.DivisionMm is { } mm ? Units.Divisions(mm) : unit;
    }
}
