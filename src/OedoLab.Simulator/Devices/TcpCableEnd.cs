using System.Net;
using System.Net.Sockets;
using OedoLab.Instruments.Transport;
using OedoLab.Soil;

namespace OedoLab.Simulator.Devices;

/// <summary>A serial-to-Ethernet converter on this machine. Like many real ones it serves one connection, the newest.</summary>
internal sealed class TcpCableEnd : ICableEnd
{
    private readonly TcpListener listener;
    private Socket? client;

    /// <param name="address">With port 0, any free port is taken.</param>
    /// <exception cref="RefusalException">The address is not this machine's own, or is taken.</exception>
    public TcpCableEnd(TcpAddress address)
    {
        var host = address.Host == "localhost" ? IPAddress.Loopback : IPAddress.TryParse(address.Host, out var parsed) ? parsed : null;
        if (host is null || !IPAddress.IsLoopback(host))
        {
            throw new RefusalException($"A simulated frame listens on this machine only. Give tcp://127.0.0.1:{address.Port}.");
        }

        listener = new TcpListener(host, address.Port);
        try
        {
            listener.Start();
        }
        catch (SocketException failure)
        {
            listener.Dispose();
            throw new RefusalException($"{address} is taken or not allowed. Choose another port, or 0 for any free one.", failure);
        }

        Port = $"{address with { Port = ((IPEndPoint)listener.LocalEndpoint).Port }}";
    }

    public string Port { get; }

    public int Write(ReadOnlySpan<byte> bytes) => client?.Send(bytes, SocketFlags.None, out _) ?? bytes.Length;

    public int ReadWaiting(Span<byte> buffer)
    {
        try
        {
            while (listener.Pending())
            {
                client?.Dispose();
                client = null;
                client = listener.AcceptSocket();
                (client.Blocking, client.NoDelay) = (false, true);
            }
        }
        catch (SocketException)
        {
            // The caller gave up before it was served.
        }

        return client?.Receive(buffer, SocketFlags.None, out _) ?? 0;
    }

    public void Dispose()
    {
        client?.Dispose();
        listener.Dispose();
    }
}
