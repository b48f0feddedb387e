using System.Net;
using System.Net.Sockets;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Tests.Rig;
using OedoLab.Simulator;

namespace OedoLab.Instruments.Tests.Transport;

/// <summary>Real connections, to servers that each test starts on loopback.</summary>
public sealed class NetworkTests : IDisposable
{
    private readonly GaugeHub hub = new(TimeProvider.System);

    public void Dispose() => hub.Dispose();

    [Fact]
    public Task Every_protocol_is_read_and_again_after_its_converter_restarts() => Task.WhenAll(Protocol.All.Select(async protocol =>
    {
        using var frame = new VirtualFrame(
            new() { Protocol = protocol.Name, LinkPath = "tcp://127.0.0.1:0", Soil = new() { NoiseMm = 0 } }, TimeProvider.System);
        var heard = new Recorder();
        using var connection = hub.Connect(frame.Settings, heard);
        await heard.MoreSamples(2);

        frame.Unplug();
        await heard.Reaches(GaugeState.PortUnavailable);
        frame.Plug();
        await heard.MoreSamples(2);

        Assert.Contains(heard.States, change => change.Reason.Contains($"{frame.Port} refuses"));
        Assert.Equal([2], heard.Values.Distinct());
    }));

    [Fact]
    public async Task A_connection_that_stays_open_and_carries_nothing_is_replaced()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var heard = new Recorder();
        hub.Connect(new GaugeSettings { Port = $"tcp://{server.LocalEndpoint}", Protocol = "text" }, heard);

        using var forgotten = await server.AcceptSocketAsync().WaitAsync(TimeSpan.FromSeconds(30));
        using var fresh = await server.AcceptSocketAsync().WaitAsync(TimeSpan.FromSeconds(30));
        await Recorder.Until(() => fresh.Send("1.5\r\n"u8) > 0 && !heard.Samples.IsEmpty);

        Assert.Equal([GaugeState.Silent, GaugeState.Reading], heard.States.Select(change => change.State));
    }

    [Fact]
    public void One_device_spelt_in_two_ways_is_one_port_on_which_line_settings_do_not_clash()
    {
        var first = new GaugeSettings { Port = "tcp://LocalHost:4001/", Protocol = "modbus", ValueType = ModbusValueType.Int16 };
        var second = first with { Port = "TCP://localhost:4001", ValueType = ModbusValueType.SignMagnitude };

        GaugePlan.From(second with { Address = 2 }).RequireNoClashWith(GaugePlan.From(first));

        var clash = Assert.Throws<GaugeSettingsException>(() => GaugePlan.From(second).RequireNoClashWith(GaugePlan.From(first)));
        Assert.StartsWith("Port tcp://localhost:4001 already has a gauge", clash.Message);
    }
}
