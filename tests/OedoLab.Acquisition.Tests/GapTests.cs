using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Instruments;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Tables;
using static OedoLab.Acquisition.Tests.Rig.ScriptedTest;

namespace OedoLab.Acquisition.Tests;

/// <summary>What happens while nothing is being read.</summary>
public sealed class GapTests : IDisposable
{
    private readonly ScratchFolder machine = new();
    private readonly ScriptedLab lab;
    private double elapsedS;

    public GapTests() => lab = new ScriptedLab(adapters: new PortCatalogue(machine.Root));

    public void Dispose()
    {
        lab.Dispose();
        machine.Dispose();
    }

    [Theory]
    [InlineData(2, 20, 100, 1.2, true)]
    [InlineData(1200, 7200, 43_200, 1.2, true)]
    [InlineData(1200, 1800, 43_200, 0.9, false)]
    [InlineData(100, 5000, 4, 0.1, false)]
    [InlineData(10, 15, 20, 6, true)]
    public void Ports_that_come_back_leading_to_each_other_s_gauges_are_both_blocked_and_named(
        double t50S, double atS, double gapS, double apartMm, bool restarts)
    {
        var tests = Loaded(1, 1 + apartMm, 20);
        Func<double, double>[] soils = [Settling(1, 0.8, t50S), Settling(1 + apartMm, 0.8, t50S), Settling(20, 0.8, t50S)];
        Run(tests, soils, atS);
        Interrupt(gapS, restarts);

        Run(tests, [soils[1], soils[0], soils[2]], 30);

        Assert.Contains("frame port-1.", tests[0].Blocking.Single(finding => finding.Code == "gauges-swapped").Message);
        Assert.Contains("frame port-0.", tests[1].Blocking.Single(finding => finding.Code == "gauges-swapped").Message);
        Assert.Empty(tests[2].Blocking);
    }

    [Fact]
    public void Three_ports_in_a_ring_are_named_too()
    {
        var tests = Loaded(1, 2, 3);
        Func<double, double>[] soils = [Settling(1, 0.5, 10), Settling(2, 0.5, 10), Settling(3, 0.5, 10)];
        Run(tests, soils, 200);
        Interrupt(600, restarts: true);

        Run(tests, [soils[1], soils[2], soils[0]], 30);

        Assert.All(tests.Index(), each => Assert.Contains(
            $"frame port-{(each.Index + 1) % 3}.", each.Item.Blocking.Single(finding => finding.Code == "gauges-swapped").Message));
    }

    [Fact]
    public void Swapped_loggers_are_known_by_their_serial_numbers_though_their_readings_agree()
    {
        var tests = Loaded(1, 1);
        Identify("17", "18");
        Interrupt(600, restarts: true);
        Identify("17", "18");
        Assert.All(tests, test => Assert.Empty(test.Blocking));

        Interrupt(600, restarts: true);
        Identify("18", "17");
        Identify("18", "17");

        Assert.Contains("“Logger 18”, in place of “Logger 17”. It belongs to frame port-1", Assert.Single(tests[0].Blocking).Message);
        Assert.Equal("gauges-swapped", Assert.Single(tests[1].Blocking).Code);

        void Identify(params string[] serials) => tests.Zip(serials).ToList()
            .ForEach(each => each.First.Gauge.OnIdentity(new DeviceIdentity("Logger", each.Second, "1", 1, IsSimulated: false)));
    }

    [Fact]
    public void Another_adapter_behind_the_same_port_blocks_the_test()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        var usb = Directory.CreateDirectory(machine.PathOf("sys/class/tty/ttyUSB0/device")).Parent!.FullName;
        var port = Path.Combine(Directory.CreateDirectory(machine.PathOf("dev")).FullName, "ttyUSB0");
        Array.ForEach([port, Path.Combine(usb, "idVendor")], path => File.WriteAllText(path, ""));
        File.WriteAllText(Path.Combine(usb, "serial"), "A100");
        var test = new ScriptedTest(lab, port: port);
        test.Hold(2, 3);
        test.Start(50);
        Interrupt(60, restarts: true);

        File.WriteAllText(Path.Combine(usb, "serial"), "B200");
        test.Hold(2, 3);

        Assert.Contains("adapter is now “B200”, in place of “A100”", Assert.Single(test.Blocking).Message);
    }

    [Theory]
    [InlineData(3, 38, 12, -0.15, false)]
    [InlineData(600, 20_000, 43_200, -0.08, true)]
    [InlineData(600, 20_000, 43_200, 0.3, true)]
    [InlineData(600, 600, 1200, -0.2, false)]
    public void An_armed_stage_loaded_or_unloaded_in_a_gap_starts_with_its_time_zero_in_doubt(
        double t50S, double atS, double gapS, double byMm, bool restarts)
    {
        var (tests, soil) = (Loaded(1), Settling(1, 0.8, t50S));
        Run(tests, [soil], atS - 2);
        tests[0].Arm(12.5);
        Run(tests, [soil], 2);
        Interrupt(gapS, restarts);

        Run(tests, [seconds => soil(seconds) + byMm], 15);

        Assert.Equal(StageState.Running, tests[0].Stages[1].State);
        Assert.Equal("time-zero-uncertain", Assert.Single(tests[0].Blocking).Code);
    }

    [Theory]
    [InlineData(true, Severity.Blocking)]
    [InlineData(false, Severity.Warning)]
    public void Readings_that_were_held_up_and_cannot_be_dated_put_a_start_among_them_in_doubt(bool holdsLoad, Severity severity)
    {
        var (tests, soil) = (Loaded(1), Settling(1, 0.8, 100));
        Run(tests, [soil], 100);
        tests[0].Arm(100);
        Func<double, double> shown = seconds => soil(seconds) + (holdsLoad && seconds > 105 ? Settling(0, 1, 100)(seconds - 105) : 0);
        Interrupt(25, restarts: false);

        for (var line = 1; line <= 250; line++)
        {
            var mm = Math.Round(shown(100 + (line / 10.0)), 3);
            tests[0].Gauge.OnSample(new GaugeSample(mm, null, lab.Computer.GetTimestamp()) { TimeUncertaintyS = 25 });
        }

        Run(tests, [shown], 20);

        Assert.Equal(holdsLoad ? StageState.Running : StageState.Armed, tests[0].Stages[1].State);
        Assert.Equal(severity, tests[0].Events.Max(happened => happened.Severity));
    }

    private List<ScriptedTest> Loaded(params double[] seatedMm)
    {
        var tests = seatedMm.Select((_, index) => new ScriptedTest(lab, port: $"port-{index}")).ToList();
        Run(tests, [.. seatedMm.Select(mm => (Func<double, double>)(_ => mm))], 2);
        tests.ForEach(test => test.Start(50));
        elapsedS = 0;
        return tests;
    }

    private void Interrupt(double seconds, bool restarts)
    {
        elapsedS += seconds;
        lab.Computer.Pass(seconds);
        if (restarts)
        {
            lab.Restart();
        }
    }

    private void Run(List<ScriptedTest> tests, Func<double, double>[] soils, double seconds)
    {
        const double PeriodS = 0.5;
        for (var endS = elapsedS + seconds; elapsedS < endS;)
        {
            elapsedS += PeriodS;
            lab.Computer.Pass(PeriodS);
            foreach (var (test, soil) in tests.Zip(soils))
            {
                test.Gauge.OnSample(new GaugeSample(Math.Round(soil(elapsedS), 3), null, lab.Computer.GetTimestamp()));
            }
        }

        lab.Get<Bench>().Tick();
    }
}
