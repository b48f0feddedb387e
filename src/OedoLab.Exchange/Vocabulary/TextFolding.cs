using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace OedoLab.Exchange.Vocabulary;

/// <summary>Brings the many ways to type one thing down to one.</summary>
internal static partial class TextFolding
{
    private const string Variants = "àáâãäåçèéêëìíîïñòóôõöùúûüýąćęłńśźżğıİşёйµμ²³¹⁰⁴⁵₀₁₂⁻×يىكآأإۀة【】{}[]";
    private const string Standard = "aaaaaaceeeeiiiinooooouuuuyacelnszzgiisеиuu231045012-xییکاااهه()()()";

    /// <summary>Persian, Arabic and full-width digits, marks and signs become ASCII, and direction marks go.</summary>
    public static string Digits(ReadOnlySpan<char> text)
    {
        // Persian typists use a slash as the decimal mark; two slashes make a date.
        var slashIsMark = text.Count('/') == 1 && text.IndexOf('/') is > 0 and var at
            && text[at - 1] is >= '٠' and <= '٩' or >= '۰' and <= '۹';
        var folded = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (c == '\u200C' || char.GetUnicodeCategory(c) != UnicodeCategory.Format)
            {
                folded.Append(c switch
                {
                    >= '۰' and <= '۹' => (char)(c - '۰' + '0'),
                    >= '٠' and <= '٩' => (char)(c - '٠' + '0'),
                    >= '！' and <= '～' => (char)(c - '！' + '!'),
                    '/' when slashIsMark => '.',
                    '٫' => '.',
                    '٬' or '’' or '′' => '\'',
                    '″' or '”' => '"',
                    '،' => ',',
                    '٪' => '%',
                    '−' or '–' or '‐' or '‑' => '-',
                    _ => c == '\u200C' || char.IsWhiteSpace(c) ? ' ' : c,
                });
            }
        }

        return folded.ToString().Trim();
    }

    /// <summary>Also lower case without accents, Greek symbols spelt out, camelCase parted and all brackets round.</summary>
    public static string Letters(string text)
    {
        var folded = new StringBuilder(text.Length);
        var lowerRun = 0;
        foreach (var c in HalfPower().Replace(Digits(text), "√"))
        {
            if (char.IsUpper(c) && lowerRun >= 3)
            {
                folded.Append(' ');
            }

            lowerRun = char.IsLower(c) ? lowerRun + 1 : 0;
            var lower = char.ToLowerInvariant(c);
            folded.Append(lower switch
            {
                _ when c is 'Σ' or '∑' => " total ",
                'σ' => " sigma ",
                'ε' => " epsilon ",
                'δ' or '∆' => " delta ",
                'ρ' => " rho ",
                '√' or '½' => " sqrt ",
                'ß' => "ss",
                '℃' => "°c",
                _ when char.GetUnicodeCategory(lower) == UnicodeCategory.NonSpacingMark => "",
                _ => (Variants.IndexOf(lower) is >= 0 and var at ? Standard[at] : lower).ToString(),
            });
        }

        return folded.ToString();
    }

    /// <summary>The runs of letters and digits in folded text, and each per cent sign.</summary>
    public static string[] Words(string folded) =>
        string.Concat(folded.Select(c => c == '%' ? " % " : char.IsLetterOrDigit(c) ? c.ToString() : " "))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"(?:\^|\*\*) ?\(?(?:0?[.,]5|1/2)\)?(?![0-9])")]
    private static partial Regex HalfPower();
}
