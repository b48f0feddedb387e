using OedoLab.Instruments.Protocols;

namespace OedoLab.Simulator.Devices;

/// <summary>Puts a Modbus RTU device on the network, as a gateway does.</summary>
internal sealed class ModbusTcpDevice(IDevice serial) : IDevice
{
    private string heard = "";
    private int transaction;

    public void Record(double deviceS, double gaugeMm) => serial.Record(deviceS, gaugeMm);

    public void Receive(string bytes)
    {
        heard += bytes;
        while (heard is [_, _, '\0', '\0', '\0', var length, .. var rest] && rest.Length >= length)
        {
            transaction = ModbusTcpFramer.TransactionOf(heard);
            serial.Receive(Modbus.Seal(rest[..length]));
            heard = rest[length..];
        }

        // A request comes in one packet, so the rest is another protocol's.
        heard = heard is [_, _, '\0', '\0', '\0', ..] ? heard : "";
    }

    public string? Next(double realS) => serial.Next(realS) is { } reply ? ModbusTcpFramer.Wrap(transaction, reply) : null;

    public void DropUnsent() => serial.DropUnsent();
}
