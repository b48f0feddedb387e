using System.Globalization;
using System.Text.RegularExpressions;

namespace OedoLab.Instruments.Protocols;

/// <summary>Lines of plain numbers, as signal conditioners and home-made loggers print them.</summary>
/// <param name="Delimiter">Null when the line is one number.</param>
/// <param name="Column">Counts from 1.</param>
internal sealed partial record TextFormat(string? Delimiter = null, int Column = 1, string Prefix = "", bool DecimalComma = false)
{
    public static Protocol Protocol { get; } = new("text", "Lines of text", Dialogue.Stream)
    {
        Fields = FieldGroups.Columns | FieldGroups.Request,
        Plan = Plan,
        UsualProbes = bare => [[bare, bare with { Delimiter = ";" }, bare with { Delimiter = "," }, bare with { Delimiter = " " }]],
        ProbeAdvice = settings => settings.Delimiter switch
        {
            null => null,
            "," => "The part before the first comma is shown. Set column, or decimalComma if the comma is a decimal mark.",
            _ => "The lines have several columns and the first is shown. Set column to the one with the gauge.",
        },
        SimulatedReply = mm => mm.ToString("0.0000", CultureInfo.InvariantCulture) + "\r\n",
    };

    public Reply Parse(string line)
    {
        if (line.Any(c => c is (< ' ' and not '\t') or > '~'))
        {
            return Reply.Noise;
        }

        if (!line.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return Reply.Ignored;
        }

        var rest = line[Prefix.Length..];
        if (Delimiter is null)
        {
            return ParseField(rest);
        }

        var fields = Delimiter == " " ? rest.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) : rest.Split(Delimiter);
        if (fields.Length < Column)
        {
            return Reply.Noise;
        }

        // Between blanks, the unit is a field of its own.
        var unit = Column < fields.Length && Unit().IsMatch(fields[Column]) ? fields[Column] : "";

        // A banner may have a number in the same column, but seldom the same count of fields and the same kind of start.
        var startsWithWord = rest.TrimStart(' ', '\t', '"') is [var first, ..] && char.IsLetter(first);
        return ParseField(fields[Column - 1] + unit) with { Layout = (2 * fields.Length) + (startsWithWord ? 1 : 0) };
    }

    private static GaugePlan Plan(GaugePlan plan)
    {
        var settings = plan.Settings;
        var column = SettingChecks.Within(settings.Column ?? settings.Channel, "column", 1, 100) ?? 1;
        var delimiter = string.IsNullOrEmpty(settings.Delimiter) ? null : settings.Delimiter;
        var format = new TextFormat(delimiter, column, settings.Prefix ?? "", settings.DecimalComma ?? false);
        SettingChecks.Require(column == 1 || delimiter is not null, $"Column {column} needs a delimiter, such as \",\" or \" \".");
        SettingChecks.Require(
            delimiter?.Any(format.IsPartOfNumberOrLineEnd) != true,
            $"The delimiter \"{delimiter}\" would cut numbers apart. Give the character between the columns.");
        var place = $" in column {column}{(delimiter is null ? "" : $" between \"{delimiter}\"")}"
            + (format.Prefix == "" ? "" : $" after \"{format.Prefix}\"");
        return plan with { Place = place, Request = SettingChecks.ReadRequest(settings.Request), Parse = format.Parse };
    }

    private bool IsPartOfNumberOrLineEnd(char c) => "0123456789-+.\r\n".Contains(c) || (c == ',' && DecimalComma);

    private Reply ParseField(string field)
    {
        var text = field.Trim(' ', '\t', '"');
        if (RangeMarker().IsMatch(text))
        {
            return Reply.OutOfRange;
        }

        var match = Value().Match(text);
        if (!match.Success || text.Contains(DecimalComma ? '.' : ','))
        {
            return Reply.Noise;
        }

        var value = Number.Of(text[0], match.Groups[1].Value.Replace(',', '.'));
        GaugeUnit? unit = match.Groups[2].Value.ToLowerInvariant() switch
        {
            "mm" => GaugeUnit.Mm,
            "in" or "inch" => GaugeUnit.In,
            _ => null,
        };

        var isSignal = unit is null && match.Groups[2].Success;

        // Instruments that follow SCPI report overload as 9.9E37.
        return Math.Abs(value) < 1e30 ? Reply.Of(value, unit) with { IsSignal = isSignal } : Reply.OutOfRange;
    }

    [GeneratedRegex(
        @"^[-+]? *((?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)(?:e[-+]?[0-9]{1,3})?) *(mm|inch|in|mv|v|ma|c)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Value();

    [GeneratedRegex(@"^ *(?:mm|inch|in) *\z", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();

    [GeneratedRegex(@"^[-+]?(?:ov|ovf|ol|over|under|overrange|overload|inf|nan)\z", RegexOptions.IgnoreCase)]
    private static partial Regex RangeMarker();
}
