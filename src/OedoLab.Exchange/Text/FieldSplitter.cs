using System.Buffers;
using System.Text.RegularExpressions;
using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Text;

/// <summary>
/// Cuts a line into cells. Unlike a strict CSV parser it takes a stray quote, as in a title about a 2.5" ring,
/// for a plain character, and it can part cells by runs of spaces.
/// </summary>
internal static partial class FieldSplitter
{
    private static readonly SearchValues<char> PlainFigures = SearchValues.Create("0123456789.,+-eE \t");

    /// <returns>False when the line ends inside quotes, so that a cell may go on in the next.</returns>
    public static bool Split(string line, char delimiter, List<Cell> cells)
    {
        cells.Clear();
        if (delimiter == ' ')
        {
            SplitAtSpaces(line, cells);
            return true;
        }

        var closed = true;
        for (var at = 0; at <= line.Length;)
        {
            while (at < line.Length && line[at] == ' ')
            {
                at++;
            }

            var isQuoted = at < line.Length && line[at] == '"';
            var close = isQuoted ? ClosingQuote(line, at, delimiter) : -1;
            closed &= !isQuoted || close >= 0;
            var next = line.IndexOf(delimiter, Math.Max(at, close)) is >= 0 and var found ? found : line.Length;
            var text = close >= 0 ? line.AsMemory(at + 1, close - at - 1) : line.AsMemory(at, next - at);
            cells.Add(close >= 0 && text.Span.Contains('"') ? new Cell(text.ToString().Replace("\"\"", "\"")) : new Cell(text.Trim()));
            at = next + 1;
        }

        return closed;
    }

    private static int ClosingQuote(string line, int open, char delimiter)
    {
        for (var at = line.IndexOf('"', open + 1); at >= 0; at = line.IndexOf('"', at + 1))
        {
            var after = line.AsSpan(at + 1).TrimStart(' ');
            if (after.IsEmpty || after[0] == delimiter)
            {
                return at;
            }

            at += line[at + 1] == '"' ? 1 : 0;
        }

        return -1;
    }

    private static void SplitAtSpaces(string line, List<Cell> cells)
    {
        var text = line.AsSpan();
        if (!text.ContainsAnyExcept(PlainFigures))
        {
            foreach (var range in text.SplitAny(' ', '\t'))
            {
                if (!text[range].IsEmpty)
                {
                    cells.Add(new Cell(line.AsMemory(range)));
                }
            }

            return;
        }

        line = line.TrimStart('#', '%', ' ', '\t').TrimEnd();
        var words = Word().Matches(line).Select(word => word.Value.Trim('"')).ToList();
        if (Gap().IsMatch(line) && !words.Exists(word => new Cell(word).IsFigure))
        {
            cells.AddRange(Gap().Split(line).Select(heading => new Cell(heading.Trim('"'))));
            return;
        }

        var isUnitsRow = words.TrueForAll(word => Units.Find(word) is not null || !word.Any(char.IsLetterOrDigit));
        foreach (var word in words)
        {
            var joined = cells.Count == 0 ? default : new Cell($"{cells[^1].Text} {word}");
            var isUnit = !isUnitsRow && (word.StartsWith('(') || word.StartsWith('['));
            if (cells.Count > 0
                && (isUnit || RunsOn(cells[^1].Text, word) || (word.Any(c => c == ':' || char.IsLetter(c)) && joined.IsFigure)))
            {
                cells[^1] = joined;
            }
            else
            {
                cells.Add(new Cell(word));
            }
        }
    }

    /// <summary>Two words of one heading: "Elapsed time", "Dial reading", "Void ratio".</summary>
    private static bool RunsOn(string before, string word) => before.All(c => char.IsLetter(c) || c == ' ') && word is [>= 'A', ..]
        && Label.Parse(before) is var first
        && ((Terms.Is(first.Name, Term.Preferred) && !first.Has(Term.Stage)) || (first.Has(Term.Gauge) && Label.Parse(word).Has(Term.Gauge))
            || first.Name is "void" or "voids");

    [GeneratedRegex(@"""[^""]*""|\([^)]*\)|\[[^\]]*\]|\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex Gap();
}
