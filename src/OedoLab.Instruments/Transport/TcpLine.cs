using System.Net;
using System.Net.Sockets;

namespace OedoLab.Instruments.Transport;

/// <summary>A TCP connection that carries a serial line's bytes. It uses no pool thread, since other work may hold them all.</summary>
internal sealed class TcpLine(string path, Socket socket) : Line(path)
{
    // Short, because the system's own retries soon come many seconds apart and would miss a device that has just come back.
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(2);

    // A device that loses its power or its cable closes nothing. The system asks every second and gives up after this long.
    private const int DeadAfterS = 4;
    private const int LinuxUserTimeoutOption = 18;

    private volatile bool closed;

    /// <exception cref="PortException">No address of the host takes the connection.</exception>
    public static TcpLine Open(TcpAddress address)
    {
        var error = SocketError.HostNotFound;
        foreach (var host in Resolve(address.Host))
        {
            if (Connect(new IPEndPoint(host, address.Port), out error) is { } socket)
            {
                return new TcpLine(address.ToString(), socket);
            }
        }

        throw PortException.Unreachable(address, error);
    }

    public override bool IsStillAt(string name) => true;

    public override void Write(byte[] bytes) => socket.Send(bytes, SocketFlags.None, out _);

    public override void Close()
    {
        closed = true;
        socket.Dispose();
    }

    /// <summary>Returns when the line is closed or lost.</summary>
    public void ReadAll(Action<byte[]> received)
    {
        var buffer = new byte[4096];
        try
        {
            while (!closed)
            {
                if (!socket.Poll(TimeSpan.FromSeconds(0.25), SelectMode.SelectRead))
                {
                    continue;
                }

                if (socket.Receive(buffer, SocketFlags.None, out var error) is > 0 and var count)
                {
                    received(buffer[..count]);
                }
                else if (error != SocketError.WouldBlock)
                {
                    return;
                }
            }
        }
        catch (Exception failure) when (failure is SocketException or ObjectDisposedException)
        {
            // Closed under the reader.
        }
    }

    private static IPAddress[] Resolve(string host)
    {
        try
        {
            return Dns.GetHostAddresses(host);
        }
        catch (Exception failure) when (failure is SocketException or ArgumentException)
        {
            return [];
        }
    }

    private static Socket? Connect(IPEndPoint end, out SocketError error)
    {
        Socket? socket = null;
        try
        {
            socket = new Socket(end.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true, Blocking = false };
            WatchForDeath(socket);
            socket.Connect(end);
            error = SocketError.Success;
        }
        catch (SocketException failure)
        {
            error = failure.SocketErrorCode == SocketError.WouldBlock ? AwaitConnection(socket!) : failure.SocketErrorCode;
        }

        if (error == SocketError.Success)
        {
            return socket;
        }

        socket?.Dispose();
        return null;
    }

    private static SocketError AwaitConnection(Socket socket)
    {
        List<Socket> connected = [socket], failed = [socket];
        Socket.Select(null, connected, failed, ConnectTimeout);
        return connected.Count + failed.Count == 0
            ? SocketError.TimedOut
            : (SocketError)(int)socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error)!;
    }

    private static void WatchForDeath(Socket socket)
    {
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, 1);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval, 1);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveRetryCount, DeadAfterS - 1);
        if (OperatingSystem.IsLinux())
        {
            // The asking above stops while a request is still to be acknowledged.
            socket.SetRawSocketOption((int)SocketOptionLevel.Tcp, LinuxUserTimeoutOption, BitConverter.GetBytes(DeadAfterS * 1000));
        }
    }
}
