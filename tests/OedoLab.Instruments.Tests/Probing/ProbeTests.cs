using OedoLab.Instruments.Probing;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Tests.Rig;
using OedoLab.Simulator;

namespace OedoLab.Instruments.Tests.Probing;

public sealed class ProbeTests : IDisposable
{
    private readonly GaugeHub hub = new(TimeProvider.System);
    private readonly ScratchFolder folder = new();

    private GaugeProbe Probe => new(hub, TimeProvider.System);

    public void Dispose()
    {
        hub.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData(null)]
    [InlineData("tcp://127.0.0.1:0")]
    public Task Every_protocol_is_found_and_read(string? link) => Task.WhenAll(Protocol.All.Select(async protocol =>
    {
        using var frame = new VirtualFrame(
            new() { Protocol = protocol.Name, LinkPath = link, Soil = new() { NoiseMm = 0 }, GaugeStartMm = 3.5 }, TimeProvider.System);

        var found = await Probe.FindAsync(frame.Port);

        Assert.Equal((protocol.Name, 3.5), (found?.Settings.Protocol, found?.Sample?.RawValue));
    }));

    [Fact]
    public async Task A_gauge_that_only_reports_an_error_is_found_with_its_complaint()
    {
        using var gauge = ScriptedGauge.OptoRs(folder.PathOf("gauge"), "ERR3\r");

        var found = await Probe.FindAsync(folder.PathOf("gauge"));

        Assert.Equal(("opto-rs", null), (found?.Settings.Protocol, found?.Sample));
        Assert.Contains("out of its range", found?.Advice);
    }

    [Fact]
    public async Task A_missing_port_is_refused() =>
        Assert.Contains(
            "is not there", (await Assert.ThrowsAsync<GaugeSettingsException>(() => Probe.FindAsync(folder.PathOf("none")))).Message);

    [Fact]
    public async Task A_port_with_a_gauge_on_it_is_refused_and_its_gauge_left_alone()
    {
        using var gauge = new ScriptedGauge(folder.PathOf("gauge"), _ => "1|2\n");
        var heard = new Recorder();
        hub.Connect(new GaugeSettings { Port = folder.PathOf("gauge"), Protocol = "text", Delimiter = "|" }, heard);

        await Assert.ThrowsAsync<GaugeSettingsException>(() => Probe.FindAsync(folder.PathOf("gauge")));
        await heard.MoreSamples(2);
    }

    [Theory]
    [InlineData("bench")]
    [InlineData("tcp://127.0.0.1:1")]
    public void Nothing_but_read_requests_is_ever_sent(string port)
    {
        var candidates = new ProbeCandidates(port, 1);
        var bench = candidates.Streams(9600).Concat(candidates.Usual()).Concat(candidates.Rarer())
            .Select(group => new Bench(group)).ToList();

        bench.ForEach(line => line.Run(10));

        string[] reads = ["$OLQ*2BB5\n", "?\r", "1\r", "R\r", "#010\r", "#010B4\r"];
        static bool IsModbusRead(string sent) =>
            sent is ['\x01', '\x03' or '\x04', ..] or [_, _, '\0', '\0', _, _, _, '\x03' or '\x04', ..];
        Assert.All(bench.SelectMany(line => line.Sent), sent => Assert.True(reads.Contains(sent) || IsModbusRead(sent), sent));
    }
}
