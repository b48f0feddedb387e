using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Probing;

/// <summary>The settings that a probe tries on a port, likeliest first. Those in one group are tried together.</summary>
internal sealed class ProbeCandidates(string port, int address)
{
    private bool IsNetwork => TcpAddress.IsMeantBy(port);

    /// <summary>Devices that send unasked, so that nothing need be sent to them.</summary>
    public IEnumerable<GaugeSettings[]> Streams(params int[] bauds) => IsNetwork
        ? Groups(asks: false, protocol => protocol.UsualProbes).Where(_ => bauds.Contains(9600))
        : bauds.SelectMany(baud => Groups(asks: false, protocol => bare => protocol.UsualProbes(bare with { Baud = baud })));

    /// <summary>Devices as they leave the factory.</summary>
    public IEnumerable<GaugeSettings[]> Usual() => Groups(asks: true, protocol => protocol.UsualProbes);

    public IEnumerable<GaugeSettings[]> Rarer() => Groups(asks: true, protocol => protocol.RarerProbes);

    // A converter drives its line by its own settings, so there is no other speed to try.
    private IEnumerable<GaugeSettings[]> Groups(bool asks, Func<Protocol, Func<GaugeSettings, IEnumerable<GaugeSettings[]>>> probesOf) =>
        from protocol in Protocol.All
        where (protocol.Dialogue != Dialogue.Stream) == asks && (IsNetwork || !protocol.IsNetworkOnly)
        orderby protocol.Dialogue
        from settings in probesOf(protocol)(Bare(protocol))
        where !IsNetwork || settings[0].Baud is null
        select settings;

    private GaugeSettings Bare(Protocol protocol) =>
        new() { Port = port, Protocol = protocol.Name, Address = protocol.Has(FieldGroups.Address) ? address : null };
}
