using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>Headers that give each stage, or each curve, its own column or group of columns.</summary>
internal static class SideBySide
{
    /// <returns>Empty for an ordinary header.</returns>
    public static List<PlacedTable> Tables(Header header, List<ColumnChoice> candidates, ImportOptions options)
    {
        var captions = StageCaptions.Of(header, candidates);
        var starts = RepeatedKeys(candidates) is [_, _, ..] repeated ? repeated : CaptionStarts(captions, candidates);
        var clocks = candidates.Where(choice => choice.Role is ColumnRole.Time or ColumnRole.Date);
        var tables = new List<PlacedTable>();
        foreach (var (group, start) in starts.Index())
        {
            var span = new ColumnSpan(start + 1, group + 1 < starts.Length ? starts[group + 1] : null);
            var own = ColumnsIn(span, header, candidates, captions);
            var sharesTime = !own.Exists(choice => choice.Role == ColumnRole.Time);
            own.AddRange(clocks.Where(choice => sharesTime && (choice.Index < starts[0] || captions[choice.Index] == default)));
            tables.AddRange(ColumnRanking.Tables(own, options)
                .Select(table => Captioned(table with { Layout = table.Layout with { Span = span, SharesTime = sharesTime } }, captions)));
        }

        return tables;
    }

    /// <summary>The table with the first caption that stands over its columns.</summary>
    public static PlacedTable Captioned(PlacedTable table, StageCaption[] captions)
    {
        var own = captions.Where((caption, i) => caption != default && table.Layout.Span?.Holds(i) == true).FirstOrDefault();
        return table with { Details = new() { StageStress = own.Stress, StageNumber = own.Stage } };
    }

    /// <summary>A column that is headed by its stress alone holds readings, in the unit that a title gives them.</summary>
    private static List<ColumnChoice> ColumnsIn(ColumnSpan span, Header header, List<ColumnChoice> candidates, StageCaption[] captions)
    {
        var own = candidates.FindAll(choice => span.Holds(choice.Index));
        var captioned = Enumerable.Range(0, captions.Length).LastOrDefault(i => span.Holds(i) && captions[i] != default, -1);
        if (!own.Exists(choice => choice.IsMovement) && captioned >= 0)
        {
            own.RemoveAll(choice => choice.Index == captioned);
            own.Add(new ColumnChoice(captioned, header.Headings[captioned], ColumnRole.Reading, 0));
        }

        return own.ConvertAll(choice => choice is { Role: ColumnRole.Reading, Label.Unit: null or { Dimension: Dimension.Stress } }
            ? choice with { Label = choice.Label with { Unit = UnitInTitles(header.CaptionRows) } }
            : choice);
    }

    private static int[] CaptionStarts(StageCaption[] captions, List<ColumnChoice> candidates)
    {
        var starts = Enumerable.Range(0, captions.Length).Where(i => captions[i] != default && (i == 0 || captions[i] != captions[i - 1]));
        var areSeveral = captions.Distinct().Count(caption => caption != default) > 1;
        return areSeveral || !candidates.Exists(choice => choice.IsMovement) ? [.. starts] : [];
    }

    /// <summary>Where groups start in a header such as "time, dial, time, dial".</summary>
    private static int[] RepeatedKeys(List<ColumnChoice> candidates)
    {
        var key = candidates.Find(choice => choice.Role == ColumnRole.Time) ?? candidates.Find(choice => choice.Role == ColumnRole.Stress);
        var keys = candidates.Where(choice => choice.Role == key?.Role && choice.Label.Unit == key.Label.Unit)
            .Where(choice => IsAlike(choice, key) || IsAlike(MovementAfter(choice), MovementAfter(key!))).ToArray();
        if (keys is not [var first, var second, ..]
            || !candidates.Exists(choice => choice.IsMovement && choice.Index > first.Index && choice.Index < second.Index))
        {
            return [];
        }

        // A group may open with other columns, such as a stress before its time.
        var lead = first.Index - candidates.Min(choice => choice.Index);
        var repeatsLead = candidates.Exists(choice => choice.Index == second.Index - lead && choice.Role == candidates[0].Role);
        return [.. keys.Select(choice => choice.Index - (repeatsLead ? lead : 0))];

        ColumnChoice? MovementAfter(ColumnChoice choice) => candidates.Find(next => next.IsMovement && next.Index == choice.Index + 1);

        static bool IsAlike(ColumnChoice? one, ColumnChoice? other) =>
            other is not null && one?.Label.Name.Where(char.IsLetter).SequenceEqual(other.Label.Name.Where(char.IsLetter)) == true;
    }

    /// <summary>From a title such as "Dial readings (mm)".</summary>
    private static Unit? UnitInTitles(Row[] rows) => StageCaptions.Titles(rows)
        .Select(text => Label.Parse(text.IndexOfAny([')', ']']) is > 0 and var end ? text[..(end + 1)] : text))
        .Where(label => (label.Has(Term.Settlement) || label.Has(Term.Gauge)) && Terms.Detail(label.Name) is null)
        .Select(label => label.Unit)
        .FirstOrDefault(unit => unit?.Dimension is Dimension.Length or Dimension.Division);
}
