using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>The possible roles of a header's columns: those that the user named, and for the rest those that headings suggest.</summary>
internal static class ColumnCandidates
{
    /// <summary>The root of the time counts only where the time itself is not given.</summary>
    public static List<ColumnChoice> ByWords(Header header)
    {
        var choices = header.Headings.Select((label, i) => ColumnChoice.Of(i, label, header.First[i])).OfType<ColumnChoice>().ToList();
        var hasTime = choices.Exists(choice => choice is { Role: ColumnRole.Time, IsRoot: false });
        return hasTime ? choices.FindAll(choice => !choice.IsRoot) : choices;
    }

    /// <returns>Null when a column that the user named is not there.</returns>
    public static List<ColumnChoice>? Of(Header header, ImportOptions options)
    {
        var candidates = ByWords(header);
        foreach (var (role, name) in options.Columns)
        {
            candidates.RemoveAll(choice => choice.Role == role);
            foreach (var index in IndexesOf(role, name, header.Headings))
            {
                if (index < 0 || index >= header.Headings.Length)
                {
                    return null;
                }

                candidates.RemoveAll(choice => choice.Index == index);
                candidates.Add(ColumnChoice.Named(index, header.Headings[index], role));
            }
        }

        return candidates;
    }

    public static bool IsNone(string name) => name is "0" or "none";

    /// <summary>Several gauges, or several columns that together name a specimen, are given by number, as in 2+3+4.</summary>
    private static IEnumerable<int> IndexesOf(ColumnRole role, string name, Label[] headings)
    {
        var mayBeSeveral = ColumnLayout.IsMovement(role) || role == ColumnRole.Test;
        string[] names = mayBeSeveral && name.All(c => char.IsAsciiDigit(c) || c is '+' or ' ') ? name.Split('+', ' ') : [name];
        return IsNone(name) ? [] : names.Select(each => IndexOf(each, headings));
    }

    /// <summary>By number, by the heading as written, by the heading's meaning, or by its top row alone.</summary>
    private static int IndexOf(string name, Label[] headings)
    {
        var wanted = Label.Parse(name);
        Predicate<Label>[] matches =
        [
            label => label.Text.Equals(name, StringComparison.OrdinalIgnoreCase),
            label => label.Name == wanted.Name && (wanted.Unit is null || wanted.Unit == label.Unit),
            label => label.Text.StartsWith(name + " ", StringComparison.OrdinalIgnoreCase),
        ];
        return int.TryParse(name, out var number)
            ? number - 1
            : matches.Select(match => Array.FindIndex(headings, match)).FirstOrDefault(index => index >= 0, -1);
    }
}
