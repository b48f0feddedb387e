using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Quantities;

/// <summary>Finds the unit of a column of readings, heights, strains or void ratios.</summary>
/// <param name="fileDivisionMm">As the file's details give it.</param>
/// <param name="isLoneStage">Then the times of consolidation, which are most of the result, hold at any scale.</param>
internal sealed class MovementUnit(double? fileDivisionMm, IReadOnlyList<Table> tables, bool isLoneStage, ImportNotes notes)
{
    private const double UsualDivisionMm = 0.01;

    /// <summary>More than a specimen moves in mm, and than all but a peat is strained.</summary>
    private const double MostSpanMm = 30, MostStrain = 0.5;

    /// <returns>A length, or a ratio for strains and void ratios.</returns>
    public Unit Of(Column column)
    {
        var unit = column.Role == ColumnRole.VoidRatio ? Units.Ratio : Find(column);
        column.UnitUsed = column.Role == ColumnRole.VoidRatio ? null : unit.Name;
        return unit;
    }

    private static (double Span, double Peak, bool IsCounted) Survey(Column column)
    {
        double least = double.MaxValue, most = double.MinValue;
        var isCounted = true;
        foreach (var value in column.Values)
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
            isCounted &= double.IsInteger(Math.Round(value * 2, 9));
        }

        return (most - least, Math.Max(most, -least), isCounted);
    }

    private Unit Find(Column column)
    {
        // One form may give a heading's unit once and leave it out of the tables that follow.
        var namesakes = tables.Select(table => table.Movement.Label)
            .Where(label => label.Name == column.Label.Name && label.Name.Length > 0)
            .Select(label => label.Unit).OfType<Unit>().Distinct().ToArray();
        Unit?[] sources = [column.Label.Unit, .. column.CellUnits, namesakes is [var one] ? one : null];
        var unit = Array.Find(sources, source => GivenUnits.Suits(column.Role, source));
        if (unit is { Dimension: not Dimension.Division })
        {
            return unit;
        }

        var (span, peak, isCounted) = Survey(column);
        if (column.Role == ColumnRole.Strain && peak < 1 && column.Label.Text is [.., '(' or '[', '-', ')' or ']'] or [.., ' ', '-'])
        {
            return Units.Ratio;
        }

        if (column.Role == ColumnRole.Strain)
        {
            notes.Say($"Strains above 1 in {column.Title} can only be in per cent.");
            return peak is > 1 and < 100
                ? Units.Find("%")!
                : throw new OpenQuestion(
                    $"The strains in {column.Title} have no unit.",
                    "Give --reading-unit % or --reading-unit ratio.",
                    Answer.ReadingUnit(peak < MostStrain ? "ratio" : "%"));
        }

        if (fileDivisionMm is { } stated && (unit is not null || isCounted || span > MostSpanMm))
        {
            return Units.Divisions(stated);
        }

        if (unit is not null && isLoneStage)
        {
            notes.Warn(
                "division-assumed",
                $"The file does not say how large a dial division is; {UsualDivisionMm} mm was taken. t50 and t90 hold whatever it is, "
                + "but settlements, void ratio and cv depend on it.");
            return Units.Divisions(UsualDivisionMm);
        }

        Answer[] divisions = [Answer.Division(UsualDivisionMm), Answer.Division(0.002), Answer.Division(0.001)];
        Answer[] lengths = [Answer.ReadingUnit("mm"), Answer.ReadingUnit("in"), Answer.ReadingUnit("m")];
        throw unit is not null
            ? new OpenQuestion(
                $"The readings in {column.Title} are dial divisions of unknown size.", "Give it in mm, as in --division 0.002.", divisions)
            : new OpenQuestion(
                $"The readings in {column.Title} have no unit of length.",
                "Give --reading-unit mm, um or in, or --division with the mm for one count.",
                isCounted || span > MostSpanMm ? divisions : lengths);
    }
}
