using OedoLab.Exchange.Details;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>
/// Lays out the tables under a header: as a saved layout has them, or as the user's options and the headings' words suggest.
/// </summary>
internal static class TableProposal
{
    /// <returns>The first header that has tables under it, and those.</returns>
    public static (Header Header, List<PlacedTable> Tables)? UnderFirst(IEnumerable<Header> headers, ImportOptions options)
    {
        foreach (var header in headers)
        {
            var tables = options is { Layout: { } saved, Columns.Count: 0 } ? Saved(header, saved) : Suggested(header, options);
            if (tables.Exists(table => ColumnCells.HasKey(table.Layout, header, header.First)))
            {
                return (header, tables.ConvertAll(table => table with { Layout = GivenUnits.Apply(table.Layout, options) }));
            }
        }

        return null;
    }

    /// <summary>Whether the row over some figures is there to head them, and not a title or a detail such as "Height, 20".</summary>
    public static bool IsMeantAsHeader(Header header) => header.Rows is not [var top, ..]
        || (top.FilledCount > 1 && (top.FigureCount == 0 || DetailReader.Read([top]).IsEmpty));

    private static List<PlacedTable> Saved(Header header, FileLayout saved)
    {
        var tables = saved.Headers.FirstOrDefault(header.Matches)?.Tables ?? [];
        var captions = tables.Count == 0 ? [] : StageCaptions.Of(header, ColumnCandidates.ByWords(header));
        return [.. tables.Select(layout => SideBySide.Captioned(new PlacedTable(layout), captions))];
    }

    private static List<PlacedTable> Suggested(Header header, ImportOptions options)
    {
        var areNumbered = options.Columns.Values.Any(column => int.TryParse(column, out _));
        var isUsable = header.Rows.Length == 0
            ? options.Columns.Count > 0 && header.First.FigureCount > 1
            : !areNumbered || header.Rows[0].Number == options.HeaderRow || IsMeantAsHeader(header);
        if (!isUsable || ColumnCandidates.Of(header, options) is not { } candidates)
        {
            return [];
        }

        var sideBySide = options.Columns.Keys.Any(ColumnLayout.IsMovement) ? [] : SideBySide.Tables(header, candidates, options);
        return sideBySide.Count > 0 ? sideBySide : ColumnRanking.Tables(WithoutSummary(header.Headings, candidates), options);
    }

    /// <summary>A compression curve may stand beside the readings, past a column with no heading. Its rows are not theirs.</summary>
    private static List<ColumnChoice> WithoutSummary(Label[] headings, List<ColumnChoice> candidates)
    {
        var groups = candidates.GroupBy(choice => headings.Take(choice.Index).Count(label => label.Text.Length == 0)).ToList();
        var summaries = groups.FindAll(group => Holds(group, ColumnRole.Stress) && !Holds(group, ColumnRole.Time));
        return groups.Exists(group => Holds(group, ColumnRole.Time))
            ? [.. candidates.Except(summaries.SelectMany(group => group).Where(choice => !choice.IsNamed))]
            : candidates;

        static bool Holds(IEnumerable<ColumnChoice> group, ColumnRole key) =>
            group.Any(choice => choice.Role == key) && group.Any(choice => choice.IsMovement);
    }
}
