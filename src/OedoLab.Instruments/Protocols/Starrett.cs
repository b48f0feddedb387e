using System.Text.RegularExpressions;

namespace OedoLab.Instruments.Protocols;

/// <summary>Starrett iQ and CDI indicators.</summary>
internal static partial class Starrett
{
    public static Protocol Protocol { get; } = new("starrett", "Starrett, CDI", Dialogue.PolledLines)
    {
        Plan = plan => plan with { Request = "R\r", Parse = Parse },
        SimulatedReply = mm => $"{Number.Signed(mm, "0.000", width: 8)}, MM\r\n",
    };

    public static Reply Parse(string line)
    {
        if (Position().Match(line) is { Success: true } match)
        {
            var unit = line.EndsWith("IN", StringComparison.Ordinal) ? GaugeUnit.In : GaugeUnit.Mm;
            return Reply.Of(Number.Of(line[0], match.Groups[1].ValueSpan), unit) with { Layout = line.Length };
        }

        return line is "NOT FOUND" or "NO ACCESS" or "OUT OF BOUNDS" or "NON NUMERIC"
            ? Reply.Error($"The gauge refuses the request ({line}). Check the protocol and the cable.")
            : Reply.Noise;
    }

    [GeneratedRegex(@"^[-+] {0,6}([0-9]{0,4}\.[0-9]{1,6}), (?:MM|IN)\z")]
    private static partial Regex Position();
}
