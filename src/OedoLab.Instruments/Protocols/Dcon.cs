using System.Text.RegularExpressions;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Protocols;

/// <summary>ADAM-4017 and ICP DAS analogue modules, set to engineering units. A data reply names neither address nor channel.</summary>
internal static partial class Dcon
{
    public static Protocol Protocol { get; } = new("dcon", "DCON (ADAM, ICP DAS)", Dialogue.PolledLines)
    {
        Fields = FieldGroups.Address | FieldGroups.Channel | FieldGroups.Checksum,
        Plan = Plan,
        NeedsCalibration = true,
        RarerProbes = bare =>
        [
            [bare with { Checksum = true }],
            .. LineSettings.FastBauds.Select(baud => new[] { bare with { Baud = baud, Checksum = true } }),
            .. LineSettings.FastBauds.Select(baud => new[] { bare with { Baud = baud } }),
        ],
        ProbeAdvice = _ => "The values are the module's own, such as volts. The frame needs a calibration.",
        SimulatedReply = mm => $">{Number.Signed(mm, "00.000")}\r",
    };

    public static string Seal(string text, bool checksum) => checksum ? $"{text}{text.Sum(c => c) & 0xFF:X2}" : text;

    public static Reply Parse(string line, bool checksum)
    {
        if (checksum && (line.Length < 3 || Seal(line[..^2], true) != line))
        {
            return Reply.Noise;
        }

        return (checksum ? line[..^2] : line) switch
        {
            var text when RangeMarker().IsMatch(text) => Reply.OutOfRange,
            ['?', _, _] => Reply.Error("The module refuses the request. Check the channel number and that the channel is enabled."),
            { Length: 8 } text when Position().IsMatch(text) => Reply.Of(Number.Of(text[1], text.AsSpan(2))),
            _ => Reply.Noise,
        };
    }

    private static GaugePlan Plan(GaugePlan plan)
    {
        var address = SettingChecks.Within(plan.Settings.Address, "address", 0, 255) ?? 1;
        var channel = SettingChecks.Within(plan.Settings.Channel, "channel", 0, 15) ?? 0;
        var checksum = plan.Settings.Checksum ?? false;
        return plan with
        {
            Place = $" at address {address}, channel {channel}",
            Request = Seal($"#{address:X2}{channel:X}", checksum) + "\r",
            Parse = line => Parse(line, checksum),
        };
    }

    // Their length differs by model. ADAM's have no point, and its mark for under range would read as zero.
    [GeneratedRegex(@"^>(?:[-+]9{4,6}|-0{4,6}|[-+]9999\.9)\z")]
    private static partial Regex RangeMarker();

    [GeneratedRegex(@"^>[-+][0-9]+\.[0-9]+\z")]
    private static partial Regex Position();
}
