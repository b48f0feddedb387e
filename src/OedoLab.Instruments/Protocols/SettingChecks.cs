using System.Text.RegularExpressions;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Protocols;

/// <summary>Refuses settings that cannot work, naming them as the API does.</summary>
internal static partial class SettingChecks
{
    /// <summary>The checks that hold for every protocol.</summary>
    public static void RequireSound(GaugeSettings settings, Protocol protocol)
    {
        Require(
            !string.IsNullOrWhiteSpace(settings.Port) && !settings.Port.Any(char.IsControl),
            "The gauge needs a port. Give its name, such as /dev/ttyUSB0, COM3 or tcp://HOST:PORT.");
        Within(settings.PollMs, "pollMs", 10, 3_600_000);
        Within(settings.TimeoutMs, "timeoutMs", 50, 60_000);
        Within(settings.Baud, "baud", 50, 4_000_000);
        Within(settings.DataBits, "dataBits", 7, 8);
        Within(settings.StopBits, "stopBits", 1, 2);
        Known<GaugeUnit>(settings.Unit, "unit");
        Known(settings.Parity, "parity");
        Known(settings.CablePower, "cablePower");
        Known(settings.ValueType, "valueType");
        Known(settings.WordOrder, "wordOrder");
        Require((settings.MinRaw ?? double.MinValue) < (settings.MaxRaw ?? double.MaxValue), "minRaw must be below maxRaw.");
        Require(
            !protocol.IsNetworkOnly || TcpAddress.IsMeantBy(settings.Port),
            $"The {protocol.Name} protocol needs a port on the network. Give tcp://HOST:PORT, where PORT is usually 502.");
        Require(
            settings.Address is null or 1 || protocol.Has(FieldGroups.Address),
            $"Only {Having(FieldGroups.Address)} gauges have an address. Leave it out.");
        Require(
            string.IsNullOrEmpty(settings.Request) || protocol.Has(FieldGroups.Request),
            $"Only {Having(FieldGroups.Request)} gauges take a request; the others have their own. Leave it out.");

        // A channel may stand for a column.
        Require(
            settings.Channel is null or 1 || protocol.Has(FieldGroups.Channel) || protocol.Has(FieldGroups.Columns),
            $"The {protocol.Name} protocol has no channels. "
                + (protocol.Has(FieldGroups.Registers) ? "Choose the input with register." : "Leave channel out."));
    }

    public static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new GaugeSettingsException(message);
        }
    }

    public static int? Within(int? value, string name, int lowest, int highest)
    {
        Require(!(value < lowest || value > highest), $"The gauge's {name} is {value}. Give a value from {lowest} to {highest}.");
        return value;
    }

    /// <summary>A request that the user wrote, unless it is known to zero a gauge.</summary>
    public static string ReadRequest(string? request)
    {
        request ??= "";
        Require(request.Length <= 40 && request.All(char.IsAscii), "A request is at most 40 ASCII characters.");
        Require(!request.TrimEnd('\r', '\n').Any(c => c is '\r' or '\n'), "A request is a single line.");
        Require(!Zeroing().IsMatch(request), $"The request \"{request.Trim()}\" zeroes some gauges. Give the command that only reads.");
        Require(
            request is "" or [.., '\r' or '\n'] || !request.All(c => char.IsAsciiDigit(c) || c is '-' or '+' or '.' or ' '),
            "An echo of this request would become part of the number. End it with \\r or \\n.");
        return request;
    }

    private static string Having(FieldGroups field) => Protocol.NamesOf(Protocol.All.Where(protocol => protocol.Has(field)), "and");

    private static void Known<T>(T? value, string name)
        where T : struct, Enum =>
        Require(value is not { } given || Enum.IsDefined(given), $"The gauge's {name} is {value}. Give one of its named values.");

    [GeneratedRegex(@"^\s*(?:[CZT]|CR[0-9]{2}|PRE.*|SET|RST|CLR)\s*$|ZERO|TARE|RESET", RegexOptions.IgnoreCase)]
    private static partial Regex Zeroing();
}
