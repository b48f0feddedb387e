using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>The stress and the stage that are named in or over a column.</summary>
internal readonly record struct StageCaption(Figure? Stress, int? Stage);

internal static class StageCaptions
{
    private const int MostTitles = 50;

    /// <returns>One for each column, and the default where none stands over it.</returns>
    public static StageCaption[] Of(Header header, List<ColumnChoice> candidates)
    {
        var (headings, rows) = (header.Headings, header.CaptionRows);
        var captions = Array.ConvertAll(headings, label => new StageCaption(label.Stress, label.StageNumber));
        if (candidates.Exists(IsOwnStressColumn))
        {
            return captions;
        }

        var stressUnit = StressUnitIn(rows);
        foreach (var row in rows.Where(row => !row[0].IsFigure || row[0].Text.Any(char.IsLetter)))
        {
            var found = InRow(row, headings, stressUnit);
            if (found.Distinct().Count(caption => caption != default) > 1)
            {
                captions = [.. captions.Zip(found, (own, over) => new StageCaption(own.Stress ?? over.Stress, own.Stage ?? over.Stage))];
            }
        }

        return captions;
    }

    /// <summary>The first cells of words in some rows.</summary>
    public static IEnumerable<string> Titles(Row[] rows) =>
        rows.SelectMany(row => row.Cells).Where(cell => !cell.IsEmpty && !cell.IsFigure).Take(MostTitles).Select(cell => cell.Text);

    private static bool IsOwnStressColumn(ColumnChoice choice) => choice is { Role: ColumnRole.Stress, Index: > 0, Label.Name.Length: > 0 }
        && !choice.Label.Has(Term.Settlement) && !choice.Label.Has(Term.Gauge);

    /// <summary>Of "Settlement (mm) under stress (kPa)" the last bracket counts.</summary>
    private static Unit? StressUnitIn(Row[] rows) => Titles(rows)
        .Select(text => Label.Parse(text.Split('(', '[') is [_, _, _, ..] parts ? $"({parts[^1]}" : text).Unit)
        .FirstOrDefault(unit => unit?.Dimension == Dimension.Stress);

    /// <summary>"Step | 1 | of | 6" and "Load | 25 | to | 50" speak of one stage.</summary>
    private static bool IsPhrase(Row row) =>
        row.Cells.Where(cell => !cell.IsEmpty).ToArray() is [.., { IsFigure: true }, var link, { IsFigure: true }]
        && Terms.Has(Label.Parse(link.Text).Name, Term.Link);

    /// <summary>The row's first cell says what bare figures in it are. A merged caption holds for the empty cells to its right.</summary>
    private static StageCaption[] InRow(Row row, Label[] headings, Unit? stressUnit)
    {
        var lead = row[0].IsFigure ? Label.Empty : Label.Parse(row[0].Text);
        if (IsPhrase(row))
        {
            return new StageCaption[headings.Length];
        }

        var areStages = lead is { Unit: null, StageNumber: null } && lead.Has(Term.Stage) && !lead.Has(Term.Time);
        var areWeights = lead.Unit?.Dimension is Dimension.Mass or Dimension.Force;
        var isUnderStressTitle = (lead.Has(Term.Time) || lead.Text == "") && stressUnit is not null;
        var areStresses = !areStages && !areWeights && (lead.Has(Term.Stress) || isUnderStressTitle);
        var found = new StageCaption[headings.Length];
        for (var i = 0; i < headings.Length; i++)
        {
            if (row[i].IsEmpty)
            {
                found[i] = i > 0 && headings[i].Text.Length > 0 ? found[i - 1] : default;
            }
            else if (Figure.TryRead(row[i], out var figure) && figure is { IsNumber: true, Unit: null })
            {
                found[i] = new StageCaption(areStresses ? figure with { Unit = stressUnit } : null, areStages ? (int)figure.Value : null);
            }
            else if (Label.Parse(row[i].Text) is var label && !label.Has(Term.Derived))
            {
                found[i] = new StageCaption(label.Stress, label.StageNumber);
            }
        }

        return found;
    }
}
