using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Quantities;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Series;

/// <summary>
/// Gives a table's movement in mm, whether it holds readings, heights, strains or void ratios, and learns the specimen from it.
/// </summary>
internal sealed class MovementScale
{
    private readonly Column column;
    private readonly Unit unit;
    private readonly double mmPerUnit = 1;

    /// <param name="initialReading">The gauge before the first load, as the file's details give it.</param>
    public MovementScale(TablePart part, MovementUnit units, Specimen known, Figure? initialReading)
    {
        column = part.Table.Movement;
        unit = units.Of(column);
        var first = part.Stages[0].Start;
        var opensAtStart = part.HasMoments || part.Table.Key.Values[first] == 0;
        Specimen = known with
        {
            HeightMm = known.HeightMm ?? Opening(part, ColumnRole.Height, opensAtStart || column.Role == ColumnRole.Height, units),
            InitialVoidRatio = known.InitialVoidRatio
                ?? (part.IsCurve ? null : Opening(part, ColumnRole.VoidRatio, opensAtStart || IsVoidRatio, units)),
        };
        if (unit.Dimension == Dimension.Ratio && !(IsVoidRatio && part.IsCurve))
        {
            Specimen = Specimen.HeightMm is null ? Specimen with { HeightMm = Specimen.NominalHeightMm, HeightIsNominal = true } : Specimen;
            Movement = IsVoidRatio ? SourceMovement.VoidRatio : SourceMovement.Strain;
            mmPerUnit = Specimen.HeightMm!.Value / (IsVoidRatio ? 1 + (Specimen.InitialVoidRatio ?? 0) : 1);
        }

        Hints = column.Role switch
        {
            ColumnRole.Height => new GaugeHints(-1, IsSigned: true, known.HeightMm),
            ColumnRole.VoidRatio => new GaugeHints(-1, IsSigned: true, known.InitialVoidRatio * mmPerUnit),
            _ => new GaugeHints(null, IsSigned, ZeroMm(part, initialReading)) { IsChange = column.Label.SpeaksOfChange },
        };
    }

    public Specimen Specimen { get; }

    public GaugeHints Hints { get; }

    public SourceMovement Movement { get; }

    public bool IsVoidRatio => column.Role == ColumnRole.VoidRatio;

    private bool IsSigned => unit.Dimension == Dimension.Ratio || column.Label.Name == "settlement";

    /// <summary>A curve's void ratios stay as they are.</summary>
    public double Mm(int row) => column.Values[row] * mmPerUnit * column.UnitAt(row) switch
    {
        null or { Dimension: Dimension.Division } => unit.Factor,
        { } typed when typed.Dimension == unit.Dimension => typed.Factor,
        { } typed =>
            throw new RefusalException($"A value in {column.Title} is in {typed.Name}, which does not suit the column. Correct it."),
    };

    /// <summary>The value before the first load, where something other than a reading at time 0 tells it.</summary>
    private double? ZeroMm(TablePart part, Figure? initialReading)
    {
        var first = part.Stages[0].Start;
        var starts = part.IsCurve ? part.Table.Layout.IndexOf(ColumnUse.StageStarts) : null;
        var start = starts is { } index ? part.Table.OpeningRow(first)?[index] : null;
        if (Figure.TryRead(start ?? default, out var opening) && opening.IsNumber
            && (opening.Value == 0 || Math.Abs(opening.Value * 100) >= Math.Abs(column.Values[first])))
        {
            return opening.Value * unit.Factor * mmPerUnit;
        }

        var firstMm = Mm(first);
        var travelMm = Math.Abs(Mm(part.Stages[part.IsCurve ? ^1 : 0].End - 1) - firstMm);
        bool IsNear(double mm) => Math.Abs(firstMm - mm) <= 0.05 + (3 * travelMm);
        if (IsSigned || (column.Label.Has(Term.Settlement) && !column.Label.Has(Term.Gauge) && IsNear(0)))
        {
            return 0;
        }

        if (initialReading?.Value * unit.Factor is { } statedMm && IsNear(statedMm))
        {
            return statedMm;
        }

        return firstMm == 0 ? 0 : null;
    }

    /// <summary>
    /// The first value of a column of heights or void ratios, where that is the specimen's at the start or never changes.
    /// </summary>
    private static double? Opening(TablePart part, ColumnRole role, bool opensAtStart, MovementUnit units)
    {
        if (part.Table[role] is not { } column
            || (role == ColumnRole.Height && column != part.Table.Movement && column.Label.Unit?.Dimension != Dimension.Length))
        {
            return null;
        }

        var first = column.Values[part.Stages[0].Start];
        var factor = column == part.Table.Movement ? units.Of(column).Factor : column.Label.Unit?.Factor ?? 1;
        return first * factor is > 0 and < 200 && (opensAtStart || first == column.Values[part.Stages[^1].End - 1]) ? first * factor : null;
    }
}
