using OedoLab.Reports.Tables;
using OedoLab.Soil;
using OedoLab.Storage.Tables;

namespace OedoLab.Upgrading;

/// <summary>Figures that an upgrade moved, for people to read.</summary>
internal static class FigureWords
{
    public static string InALine(FigureChange figure) =>
        $"{SignedFigures.LabelOf(figure.Name)}: {Number(figure.SignedValue)} → {Number(figure.Value)}";

    public static Table InATable(IEnumerable<FigureChange> figures) => Table.Of(
        "Figures to review",
        figures.OrderBy(figure => figure.Stage),
        new("Of", "", figure => figure.Stage is { } number ? $"Stage {number}" : "Test", IsText: true),
        new("Figure", "", figure => SignedFigures.LabelOf(figure.Name), IsText: true),
        new("As signed", "", figure => Number(figure.SignedValue)),
        new("Now", "", figure => Number(figure.Value)),
        new("Change", "%", figure =>
            figure.SignedValue == 0 ? Figures.Missing : Figures.Fixed(100 * ((figure.Value / figure.SignedValue) - 1), 1)));

    private static string Number(double? value) => Figures.Significant(value);
}
