using System.Diagnostics;
using OedoLab.Instruments;
using OedoLab.Instruments.Tests.Rig;
using OedoLab.Simulator;

namespace OedoLab.Tests.Gauges;

public sealed class GaugeCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Link => folder.PathOf("frame");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Simulate_announces_each_load_of_a_replay_waits_for_Enter_and_removes_its_link()
    {
        var file = folder.Write(
            "test.csv",
            "stage,stress_kpa,time_s,settlement_mm\n1,30,0,0\n1,30,60,0.2\n1,30,900,0.5\n2,60,0,0.5\n2,60,9,0.6\n2,60,99,0.9\n");
        using var simulator = new SimulatorProcess("--replay", file, "--speed", "10000", "--link", Link, "--wait");
        using var hub = new GaugeHub(TimeProvider.System);
        var heard = new Recorder();
        Assert.Equal(Link, await simulator.ReadLineAsync());
        hub.Connect(new GaugeSettings { Port = Link, Protocol = "oedolab" }, heard);
        await heard.MoreSamples(1);

        foreach (var announcement in new[] { "Stage 1: 30 kPa on Enter", "Stage 2: 60 kPa on Enter" })
        {
            Assert.Equal(announcement, await simulator.ReadLineAsync());
            await simulator.Process.StandardInput.WriteLineAsync();
        }

        Assert.Equal("Finished", await simulator.ReadLineAsync());
        await simulator.Process.WaitForExitAsync();
        await heard.Reaches(GaugeState.PortUnavailable);
        Assert.Equal([2, 2.2, 2.5, 2.6, 2.9], heard.Values.Distinct());
        Assert.Equal((0, null), (simulator.Process.ExitCode, new FileInfo(Link).LinkTarget));
    }

    [Theory]
    [InlineData("simulate --protocol morse", "no protocol")]
    [InlineData("simulate --speed 0", "speed is 0")]
    [InlineData("simulate --replay /no/such.csv", "/no/such.csv")]
    [InlineData("simulate --protocol modbus-tcp --link frame", "needs a network port")]
    [InlineData("probe /no/such/port", "is not there")]
    [InlineData("probe tcp://127.0.0.1", "tcp://HOST:PORT")]
    public async Task Bad_input_is_refused_in_words(string arguments, string words)
    {
        var run = await OedoLabProcess.RunAsync(arguments.Split(' '));

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Errors);
        Assert.DoesNotContain("   at ", run.Errors);
    }

    [Fact]
    public async Task Ports_lists_three_columns_or_says_that_there_are_none()
    {
        var run = await OedoLabProcess.RunAsync("ports");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"^([^\t\n]+\t[^\t\n]+\t[^\t\n]*\n)*\z", run.Output);
        Assert.Equal(run.Output == "", run.Errors.Contains("No serial port"));
    }

    [Fact]
    public async Task Probe_reads_a_simulated_frame_over_Modbus_TCP()
    {
        using var simulator = new SimulatorProcess("--protocol", "modbus-tcp", "--wait");
        var port = await simulator.ReadLineAsync();

        var run = await OedoLabProcess.RunAsync("probe", port!, "--seconds", "0");

        Assert.StartsWith("tcp://127.0.0.1:", port);
        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith("Found modbus-tcp", run.Output);
    }

    [Fact]
    public async Task Probe_fails_when_the_gauge_answers_but_gives_no_value()
    {
        using var gauge = ScriptedGauge.OptoRs(Link, "ERR3\r");

        var run = await OedoLabProcess.RunAsync("probe", Link, "--seconds", "0");

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("Found opto-rs", run.Output);
        Assert.Contains("No value was read", run.Errors);
    }

    [Fact]
    public async Task Probe_shows_a_7E2_gauge_whose_port_opens_again_after_the_process_is_killed()
    {
        using var frame =
            new VirtualFrame(new() { Protocol = "opto-rs", LinkPath = Link, Soil = new() { NoiseMm = 0 } }, TimeProvider.System);
        using (var probe = Process.Start(OedoLabProcess.StartInfo("probe", Link, "--seconds", "60"))!)
        {
            var output = probe.StandardOutput;
            string?[] lines = [await output.ReadLineAsync(), await output.ReadLineAsync(), await output.ReadLineAsync()];
            probe.Kill();
            await probe.WaitForExitAsync();
            Assert.Equal($$"""Found opto-rs at 4800 7E2|{"port":"{{Link}}","protocol":"opto-rs"}|2.000""", string.Join('|', lines));
        }

        using var hub = new GaugeHub(TimeProvider.System);
        var heard = new Recorder();
        hub.Connect(frame.Settings, heard);
        await heard.MoreSamples(1);
        Assert.Equal(2, heard.Values[0]);
    }
}
