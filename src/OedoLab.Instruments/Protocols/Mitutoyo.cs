using System.Text.RegularExpressions;

namespace OedoLab.Instruments.Protocols;

/// <summary>The 01A line of Mitutoyo's interface boxes and multiplexers. It never states the unit.</summary>
internal static partial class Mitutoyo
{
    public static Protocol Protocol { get; } = new("mitutoyo", "Mitutoyo interface", Dialogue.PolledLines)
    {
        Fields = FieldGroups.Channel,
        Plan = plan =>
        {
            var channel = SettingChecks.Within(plan.Settings.Channel, "channel", 1, 9) ?? 1;
            return plan with { Place = $" on channel {channel}", Request = $"{channel}\r", Parse = Parse, Sender = channel };
        },
        RarerProbes = bare => [[bare with { Baud = 2400, PollMs = 1000 }]],
        SimulatedReply = mm => $"01A{Number.Signed(mm, "0000.000")}\r",
    };

    public static Reply Parse(string line) => line switch
    {
        ['9', >= '0' and <= '9', '1'] =>
            Reply.Error($"The interface gets no data from the gauge ({line}). Switch the gauge on and check its cable."),
        ['9', >= '0' and <= '9', >= '0' and <= '9'] =>
            Reply.Error($"The interface reports an error ({line}). Check the gauge and its cable."),
        _ when line.Length is 12 or 13 && Position().IsMatch(line) =>
            Reply.Of(Number.Of(line[3], line.AsSpan(4))) with { Sender = line[1] - '0', Layout = line.Length },
        _ => Reply.Noise,
    };

    [GeneratedRegex(@"^0[0-9]A[-+][0-9]+\.[0-9]+\z")]
    private static partial Regex Position();
}
