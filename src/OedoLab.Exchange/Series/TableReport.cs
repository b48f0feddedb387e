using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Tables;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Series;

/// <summary>Says which rows and columns of a file made a test, and in what units.</summary>
internal static class TableReport
{
    public static void Describe(List<TablePart> parts, ImportNotes notes)
    {
        foreach (var part in parts)
        {
            notes.Say(Sentence(part));
            notes.Add(part.Notes);
            if (part.Table is { Incomplete: [_, ..] skipped } table)
            {
                var rows = Phrases.Count(skipped.Count, table.Sheet.RowNoun);
                var message = $"{rows} without a {Name(table.Key.Role)} or a {Name(table.Movement.Role)} in {table.Movement.Title} "
                    + $"could not be used: {Phrases.FirstFew(skipped)}.";

                // A logger may miss a reading with no harm, but a curve that loses a row loses a stage.
                notes.Add(new Finding("rows-skipped", part.IsCurve ? Severity.Warning : Severity.Note, message));
            }
        }

        var top = parts[0].Table;
        var used = parts.Where(part => part.Table.Header.Headings == top.Header.Headings).SelectMany(Used).ToList();
        notes.Columns =
        [
            .. top.Header.Headings.Select((heading, i) =>
            {
                var column = used.Find(column => column.Index == i);
                return new SourceColumn(i + 1, heading.Text, column?.Role, column?.UnitUsed, top.FirstRows.ConvertAll(row => row[i].Text));
            }),
        ];
    }

    public static void SayLearnt(Specimen before, Specimen after, ImportNotes notes)
    {
        if (before.HeightMm != after.HeightMm)
        {
            notes.Say(after.HeightIsNominal ? Phrases.NominalHeight : $"The first row gives a height of {after.HeightMm:0.###} mm.");
        }

        if (before.InitialVoidRatio != after.InitialVoidRatio)
        {
            notes.Say($"The first row gives an initial void ratio of {after.InitialVoidRatio:0.####}.");
        }
    }

    public static bool IsUsed(Column column, TablePart part) => column.Role switch
    {
        ColumnRole.Stress => true,
        ColumnRole.Stage or ColumnRole.Temperature => !part.IsCurve,
        ColumnRole.Test => part.TestName is not null,
        ColumnRole.Time or ColumnRole.Date => column.UnitUsed is not null,
        _ => column == part.Table.Movement,
    };

    private static string Sentence(TablePart part)
    {
        var table = part.Table;
        var first = table.RowNumbers[part.Stages.Min(stage => stage.Start)];
        var last = table.RowNumbers[part.Stages.Max(stage => stage.End) - 1];
        var holds = part switch
        {
            { IsCurve: true } => "a compression curve",
            { Stages: [{ StressKPa: { } kPa }] } => $"a stage at {kPa:0.###} kPa",
            _ => Phrases.Count(part.Stages.Count, "stage"),
        };
        var columns = string.Join(", ", Used(part).Select(Clause));
        return $"{(table.Sheet.IsTurned ? "Columns" : "Rows")} {first} to {last}{table.Sheet.Suffix} hold {holds}: {columns}.";
    }

    private static string Clause(Column column)
    {
        var heading = column.Label.Text.Length > 0 ? Phrases.Quote(column.Label.Text) : column.Title;
        return $"{Name(column.Role)} from {heading}{(column.UnitUsed is { } unit ? $" in {unit}" : "")}";
    }

    private static IEnumerable<Column> Used(TablePart part) =>
        part.Table.Columns.Where(column => IsUsed(column, part)).OrderBy(column => column.Index);

    private static string Name(ColumnRole role) => ColumnLayout.NameOf(role).Replace('-', ' ');
}
