using System.Text;
using System.Text.Unicode;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil;

namespace OedoLab.Exchange.Text;

/// <summary>Works out how a text file's bytes stand for letters.</summary>
internal static class TextEncodings
{
    /// <summary>
    /// Western, Persian, Chinese, DOS, old Mac, Polish, Russian and Turkish text, and UTF-8 with a damaged byte. The first wins a tie.
    /// </summary>
    private static readonly int[] CodePages = [1252, 1256, 936, 950, 850, 10000, 1250, 1251, 1254, 65001];

    public static Encoding Of(byte[] head, string? named) =>
        ByMark(head) ?? (named is null ? Unicode(head) ?? Likeliest(head) : Named(named));

    /// <summary>Null when the bytes are not Unicode text.</summary>
    public static Encoding? Unicode(byte[] head) => ByMark(head) ?? (ZeroShare(head, 0), ZeroShare(head, 1)) switch
    {
        ( < 0.05, > 0.3) => Encoding.Unicode,
        ( > 0.3, < 0.05) => Encoding.BigEndianUnicode,

        // The head may end in the middle of a character.
        _ => Utf8.IsValid(head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1)) ? Encoding.UTF8 : null,
    };

    private static Encoding? ByMark(byte[] head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static double ZeroShare(byte[] head, int parity)
    {
        var pairs = Math.Min(head.Length / 2, 2000);
        var zeros = 0;
        for (var i = 0; i < pairs; i++)
        {
            zeros += head[(2 * i) + parity] == 0 ? 1 : 0;
        }

        return (double)zeros / Math.Max(pairs, 1);
    }

    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new RefusalException($"\"{name}\" is not a known encoding. Give --encoding a name such as windows-1256 or gbk.", unknown);
        }
    }

    /// <summary>The code page under which the most words outside ASCII are words that we know.</summary>
    private static Encoding Likeliest(byte[] head)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return CodePages.Select(Encoding.GetEncoding).MaxBy(encoding => encoding
            .GetString(head, 0, Math.Min(head.Length, 8192))
            .Split(['\n', '\r', '\t', ',', ';', ':', '='])
            .Where(cell => !Ascii.IsValid(cell))
            .Take(40)
            .Sum(KnownWords))!;
    }

    private static int KnownWords(string cell)
    {
        var label = Label.Parse(cell);
        var ascii = Label.Parse(string.Concat(cell.Select(c => char.IsAscii(c) ? c : '~')));
        var terms = Enum.GetValues<Term>()
            .Count(term => Terms.MatchLength(label.Name, term) > Math.Max(1, Terms.MatchLength(ascii.Name, term)));
        return terms + (label.Unit is not null && label.Unit != ascii.Unit ? 1 : 0);
    }
}
