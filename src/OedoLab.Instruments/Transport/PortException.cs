using System.Net.Sockets;

namespace OedoLab.Instruments.Transport;

/// <summary>A port cannot be opened. The message names the cause and what to do.</summary>
internal sealed class PortException(string message) : IOException(message)
{
    public static PortException Missing(string path) =>
        new($"Port {path} is not there. Plug its cable in, or choose another port.");

    public static PortException InUse(string path) =>
        new($"Port {path} is in use by another program, or by another frame under a different name. Close that one.");

    public static PortException Denied(string path) =>
        new($"This account may not open {path}. Add it to the group that owns the port, usually dialout, and sign in again.");

    public static PortException Unusable(string path, string cause) =>
        new($"{path} cannot be opened as a serial port ({cause.TrimEnd('.')}). Check its name and the line settings.");

    public static PortException Unreachable(TcpAddress address, SocketError error) => new(error switch
    {
        SocketError.HostNotFound => $"The network knows no {address.Host}. Check the name, or give the device's IP address.",
        SocketError.ConnectionRefused => $"{address} refuses the connection. Check the port number, and that no other program uses it.",
        _ => $"{address} cannot be reached. Check the device's power, its network cable and its address.",
    });

    public static PortException Hangs(string path) => new(TcpAddress.IsMeantBy(path)
        ? $"The network takes too long to find {path}. Give the device's IP address."
        : $"Port {path} does not respond to being opened. Unplug its adapter and plug it in again.");

    public static PortException HangsUp(string path) =>
        new($"{path} closes each connection. Check the protocol, and that no other program uses the device.");
}
