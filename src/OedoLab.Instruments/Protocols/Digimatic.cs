using System.Text.RegularExpressions;

namespace OedoLab.Instruments.Protocols;

/// <summary>The 13 nibbles of a Digimatic frame, printed in hexadecimal by a bridge.</summary>
internal static partial class Digimatic
{
    public static Protocol Protocol { get; } = new("digimatic", "Digimatic bridge", Dialogue.Stream)
    {
        Fields = FieldGroups.Request,
        Plan = plan => plan with { Request = SettingChecks.ReadRequest(plan.Settings.Request), Parse = Parse },
        SimulatedReply = mm => $"FFFF{(mm < 0 ? 8 : 0)}{Math.Abs(mm) * 1000:000000}30\r\n",
    };

    public static Reply Parse(string line)
    {
        if (!Frame().IsMatch(line))
        {
            return Reply.Noise;
        }

        // Digimatic 2 has two more leading digits in place of the last two Fs (Mitutoyo's manual 99MAF600B, section 6.2.1).
        var isDigimatic2 = line.StartsWith("8F", StringComparison.OrdinalIgnoreCase);
        var leading = isDigimatic2 ? line[2..4] : "";
        if (!leading.All(char.IsAsciiDigit))
        {
            return Reply.Error("The gauge sends a Digimatic 2 frame of an unknown kind. Set its output to Digimatic with six digits.");
        }

        if (!isDigimatic2 && !line.StartsWith("FFFF", StringComparison.OrdinalIgnoreCase))
        {
            return Reply.Error("The gauge sends a held or stored value, not its position. Switch it back to normal mode.");
        }

        GaugeUnit? unit = line[12] switch
        {
            '0' or '2' or '3' or '4' => GaugeUnit.Mm,
            '1' or '5' or '6' or '7' => GaugeUnit.In,
            _ => null,
        };
        return Reply.Of(Number.Of(line[4] == '8' ? '-' : '+', $"{leading}{line.AsSpan(5, 6)}e-{line[11]}"), unit);
    }

    // Some bridges print their own decoding after the frame; it is not trusted.
    [GeneratedRegex(@"^[0-9A-Fa-f]{4}[08][0-9]{6}[0-5][0-9A-Fa-f]( [ -~]*)?\z")]
    private static partial Regex Frame();
}
