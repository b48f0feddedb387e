using System.Globalization;
using System.Text.RegularExpressions;
using OedoLab.Instruments.Protocols;
using static OedoLab.Instruments.Logger.LoggerMessage;

namespace OedoLab.Instruments.Logger;

/// <summary>Reads and writes version 1 of the OedoLab wire protocol.</summary>
internal static partial class LoggerWire
{
    public static Protocol Protocol { get; } = new("oedolab", "OedoLab logger", Dialogue.Logger)
    {
        Fields = FieldGroups.Channel,
        Line = new(115200),
        Plan = plan =>
        {
            SettingChecks.Require(
                plan.Settings is { MinRaw: null, MaxRaw: null }, "An OedoLab logger reports its own range. Leave minRaw and maxRaw out.");
            var channel = SettingChecks.Within(plan.Settings.Channel, "channel", 1, 255) ?? 1;
            return plan with { Place = $" on channel {channel}", Sender = channel };
        },
        RarerProbes = bare => [[bare with { Baud = 9600 }]],
    };

    public static string Format(LoggerMessage message)
    {
        var body = message switch
        {
            Identity(var boot, var d) => $"OLI,1,{boot:X8},{d.Model},{d.Serial},{d.Firmware},{d.Channels},{(d.IsSimulated ? "S" : "")}",
            Data d => FormattableString.Invariant($"OLD,{d.Boot:X8},{d.Channel},{d.Sequence},{d.TimeMs},{d.Value},{d.Unit}"),
            Status s => $"OLS,{s.Boot:X8},{s.Channel},{s.Oldest},{s.Next}",
            Error e => $"OLE,{e.Boot:X8},{e.Channel},{e.Code}",
            Resend r => $"OLR,{r.Boot:X8},{r.Channel},{r.From}",
            _ => "OLQ",
        };
        return $"${body}*{Crc16.Of(body):X4}\n";
    }

    /// <summary>Null for a line that is damaged or of an unknown type. Fields after the known ones are for later versions.</summary>
    public static LoggerMessage? Parse(string line)
    {
        var start = line.LastIndexOf('$');
        if (start < 0 || line.Length - start < 9 || line[^5] != '*')
        {
            return null;
        }

        var body = line[(start + 1)..^5];
        if (body.AsSpan().ContainsAnyExceptInRange(' ', '~') || line[^4..] != $"{Crc16.Of(body):X4}")
        {
            return null;
        }

        return body.Split(',') switch
        {
            ["OLQ", ..] => new Query(),
            ["OLI", var version, var b, var model, var serial, var firmware, var count, var flags, ..]
                when IsCount(version, out _) && IsBoot(b, out var boot) && IsChannel(count, out var channels) =>
                new Identity(boot, new DeviceIdentity(model, serial, firmware, channels, flags.Contains('S'))),
            [var type, var b, var c, .. var rest] when IsBoot(b, out var boot) && IsChannel(c, out var channel) =>
                ParseForChannel(type, boot, channel, rest),
            _ => null,
        };
    }

    private static LoggerMessage? ParseForChannel(string type, uint boot, int channel, string[] fields) => (type, fields) switch
    {
        ("OLD", [var s, var t, var value, var unit, ..])
            when IsCount(s, out var sequence) && IsCount(t, out var timeMs) && Value().IsMatch(value) =>
            new Data(boot, channel, sequence, timeMs, decimal.Parse(value, CultureInfo.InvariantCulture), unit),
        ("OLS", [var o, var n, ..]) when IsCount(o, out var oldest) && IsCount(n, out var next) => new Status(boot, channel, oldest, next),
        ("OLE", [var code, ..]) => new Error(boot, channel, code),
        ("OLR", [var f, ..]) when IsCount(f, out var from) => new Resend(boot, channel, from),
        _ => null,
    };

    private static bool IsBoot(string text, out uint boot) =>
        uint.TryParse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out boot) && text == $"{boot:X8}";

    private static bool IsChannel(string text, out int channel) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out channel) && channel is >= 1 and <= 255;

    private static bool IsCount(string text, out uint count) =>
        uint.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    [GeneratedRegex(@"^-?[0-9]{1,10}(?:\.[0-9]{1,9})?\z")]
    private static partial Regex Value();
}
