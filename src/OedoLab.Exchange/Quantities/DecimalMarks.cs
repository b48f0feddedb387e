using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Quantities;

/// <summary>Settles whether 1,234 and 1.234 are about one or about a thousand, from the figures that can mean only one thing.</summary>
internal sealed class DecimalMarks(List<Table> tables, DecimalMark? given, char? delimiter)
{
    private readonly DecimalMark? ofFile = Shown(tables.SelectMany(table => table.Columns).ToArray());

    public void Settle(Table table, Column column)
    {
        foreach (var form in (FigureForm[])[FigureForm.PointOrThousands, FigureForm.CommaOrThousands])
        {
            if (!column.Has(form))
            {
                continue;
            }

            var first = column.Forms.IndexOf(form);
            var mark = given ?? (IsSmall(column) ? MarkOf(form) : Shown([column]) ?? ByOrder(column, form) ?? ofFile ?? ByDelimiter(form))
                ?? throw Unclear(column.Values[first], form, $"{table.Where(first)}, {column.Title},");
            var values = column.Values;
            for (var i = first; i < values.Length && mark != MarkOf(form); i++)
            {
                values[i] = column.Forms[i] == form ? Math.Round(values[i] * 1000) : values[i];
            }
        }
    }

    /// <summary>The value of a stress in a caption.</summary>
    public double Settle(Figure figure)
    {
        if (figure.Form is not (FigureForm.PointOrThousands or FigureForm.CommaOrThousands))
        {
            return figure.Value;
        }

        var mark = given ?? (figure.Unit?.Factor > 10 ? MarkOf(figure.Form) : ofFile)
            ?? throw Unclear(figure.Value, figure.Form, "a caption");
        return mark == MarkOf(figure.Form) ? figure.Value : Math.Round(figure.Value * 1000);
    }

    private static DecimalMark MarkOf(FigureForm form) => form == FigureForm.PointOrThousands ? DecimalMark.Point : DecimalMark.Comma;

    /// <summary>No specimen moves 1,000 mm or has such a void ratio.</summary>
    private static bool IsSmall(Column column) => column.Role switch
    {
        ColumnRole.VoidRatio or ColumnRole.Temperature => true,
        ColumnRole.Strain => column.Label.Unit is not { Factor: < 0.01 },
        ColumnRole.Reading or ColumnRole.Height => column.Label.Unit is { Dimension: Dimension.Length, Factor: >= 1 },
        _ => false,
    };

    private static DecimalMark? Shown(Column[] columns)
    {
        bool Shows(FigureForm sure, FigureForm unsure) =>
            Array.Exists(columns, column => column.Has(sure) || (column.Has(unsure) && IsSmall(column)));
        var point = Shows(FigureForm.DecimalPoint, FigureForm.PointOrThousands);
        var comma = Shows(FigureForm.DecimalComma, FigureForm.CommaOrThousands);
        return point == comma ? null : point ? DecimalMark.Point : DecimalMark.Comma;
    }

    /// <summary>In times or stresses such as 480, 900, 1,800 only thousands keep the step to the next figure small.</summary>
    private static DecimalMark? ByOrder(Column column, FigureForm form)
    {
        var first = column.Forms.IndexOf(form);
        return column.Role is ColumnRole.Time or ColumnRole.Stress && first > 0 && column.Values[first - 1] > 32 * column.Values[first]
            ? MarkOf(form) == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point
            : null;
    }

    private static OpenQuestion Unclear(double value, FigureForm form, string where)
    {
        var written = value.ToString("0.000").Replace('.', form == FigureForm.PointOrThousands ? '.' : ',');
        return new(
            $"{written} in {where} could be {value} or {value * 1000:0}.",
            "Give the decimal mark with --decimal point or --decimal comma.",
            Answer.Of(MarkOf(form)));
    }

    private DecimalMark? ByDelimiter(FigureForm form) => delimiter == ',' && form == FigureForm.PointOrThousands ? DecimalMark.Point : null;
}
