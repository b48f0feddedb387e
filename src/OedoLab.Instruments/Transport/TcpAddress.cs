namespace OedoLab.Instruments.Transport;

/// <summary>A port named tcp://HOST:PORT.</summary>
/// <param name="Host">A name in lower case, or an IP address without brackets.</param>
internal sealed record TcpAddress(string Host, int Port)
{
    public const string Prefix = "tcp://";

    public static bool IsMeantBy(string? port) => port?.StartsWith("tcp:", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Null for the name of a serial port.</summary>
    /// <param name="lowestPort">0 for a listener, which then takes any free port.</param>
    /// <exception cref="GaugeSettingsException">The name starts as an address, but is none.</exception>
    public static TcpAddress? Of(string port, int lowestPort = 1)
    {
        if (!IsMeantBy(port))
        {
            return null;
        }

        return Uri.TryCreate(port, UriKind.Absolute, out var uri)
            && uri is { IdnHost: not "", UserInfo: "", PathAndQuery: "/", Fragment: "" } && uri.Port >= lowestPort
            ? new TcpAddress(uri.IdnHost, uri.Port)
            : throw new GaugeSettingsException(
                $"{port} is not a network address. Give tcp://HOST:PORT with a port from 1 to 65535, such as tcp://192.0.2.10:4001.");
    }

    public override string ToString() => Host.Contains(':') ? $"{Prefix}[{Host}]:{Port}" : $"{Prefix}{Host}:{Port}";
}
