using System.Text;
using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Text;

namespace OedoLab.Exchange.Grids;

/// <summary>A table in text: CSV and its kin, and the files of GDSLAB and of Campbell loggers.</summary>
internal static class TextGrid
{
    /// <summary>The first wins a tie.</summary>
    public const string Separators = "\t;,|؛،， ";

    /// <summary>The separator is judged from every one of the first lines and every tenth of those after them.</summary>
    private const int FirstLines = 60, SampledLines = 600;

    /// <param name="name">Of the file within a bundle.</param>
    public static Grid Read(SourceFile file, string? encodingName, string? name = null)
    {
        var encoding = TextEncodings.Of(file.Head, encodingName);
        var top = encoding.GetString(file.Head).TrimStart('\uFEFF')
            .Split(['\n', '\r'], SampledLines + 1, StringSplitOptions.RemoveEmptyEntries);
        var separator = top is [var first, ..] && first.Trim('"') is ['s', 'e', 'p', '=', var declared] ? declared : SeparatorOf(top);
        var notes = new ImportNotes(FormatOf(top));
        notes.Say($"Text in {encoding.WebName}, with {NameOf(separator)} between cells.");
        var sheet = new Sheet(name, Rows(file, encoding, separator, notes)) { Noun = "file" };

        // The survey is what finds an unfinished last line, so it comes before the notes are used.
        _ = sheet.Outline;
        return new Grid([sheet], notes) { Separator = separator };
    }

    private static IEnumerable<Row> Rows(SourceFile file, Encoding encoding, char separator, ImportNotes notes)
    {
        file.Rewind();
        using var lines = new LineReader(file, encoding);
        foreach (var row in UnfinishedLine.Rows(lines, separator, notes))
        {
            yield return row;
        }
    }

    /// <summary>
    /// The one that turns the largest share of cells into figures. Headings have no say: they are often typed another way.
    /// </summary>
    private static char SeparatorOf(string[] top)
    {
        var sample = top.Take(SampledLines).Where((_, i) => i < FirstLines || i % 10 == 0).ToArray();
        var present = Separators.Where(separator => Array.Exists(sample, line => line.Contains(separator))).ToArray();
        return present.Length < 2
            ? present.FirstOrDefault(',')
            : present.MaxBy(separator => Trust(separator) * sample.Sum(line => ShareOfFigures(line, separator)));
    }

    /// <summary>Commas and spaces also occur inside figures, so they must do clearly better than a tab or a semicolon.</summary>
    private static double Trust(char separator) => separator switch { ' ' => 0.8, ',' => 0.9, _ => 1 };

    private static double ShareOfFigures(string line, char separator)
    {
        var row = new Row();
        FieldSplitter.Split(line, separator, row.Cells);
        return row.FigureCount is > 1 and var figures ? (double)figures / row.FilledCount : 0;
    }

    private static string FormatOf(string[] top) =>
        top is [var first, ..] && first.TrimStart('"').StartsWith("TOA5", StringComparison.Ordinal) ? "Campbell TOA5"
        : Array.Exists(top, line => line.Contains("Start of Repeated Data", StringComparison.Ordinal)) ? "GDSLAB"
        : "Text table";

    private static string NameOf(char separator) => separator switch
    {
        '\t' => "tabs",
        ';' or '؛' => "semicolons",
        ',' or '،' or '，' => "commas",
        ' ' => "spaces",
        _ => Phrases.Quote(separator.ToString()),
    };
}
