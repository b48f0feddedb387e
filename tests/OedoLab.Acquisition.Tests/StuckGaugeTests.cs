using MathNet.Numerics.Distributions;
using OedoLab.Acquisition.Live;
using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Soil.TimeCurves;
using OedoLab.Storage.Tables;
using static OedoLab.Acquisition.Tests.Rig.ScriptedTest;

namespace OedoLab.Acquisition.Tests;

/// <summary>A gauge that goes on sending the same value, and sound gauges that must not be taken for one.</summary>
public sealed class StuckGaugeTests : IDisposable
{
    private readonly ScriptedLab lab = new();
    private readonly Random random = new(1);

    public void Dispose() => lab.Dispose();

    [Theory]
    [InlineData(1, 10, 0.6, 0.1, 0.001, 0.0007, false)]
    [InlineData(1, 3600, 0.6, 1, 0.001, 0, false)]
    [InlineData(0.15, 300, 0.4, 1, 0.001, 0, false)]
    [InlineData(-0.3, 200, 0.6, 0.5, 0.001, 0.001, true)]
    [InlineData(0.8, 100, 0.9, 0.2, 0.001, 0.002, true)]
    [InlineData(1.5, 300, 0.5, 1, 0.01, 0, false)]
    [InlineData(1, 600, 0.3, 10, 0.002, 0, false)]
    public void A_gauge_that_stops_dead_in_primary_is_stuck_within_ten_minutes_and_its_stage_is_never_ready(
        double byMm, double t50S, double degree, double periodS, double resolutionMm, double noiseMm, bool noiseGoesOn)
    {
        var (soil, stopS) = (Settling(3, byMm, t50S), t50S * Terzaghi.TimeFactor(degree) / Terzaghi.TimeFactor50);
        var test = Loaded(new() { AfterS = stopS + 600 });
        test.Run(stopS, seconds => soil(seconds) + Normal.Sample(random, 0, noiseMm), periodS, resolutionMm);
        Assert.Empty(test.Events);

        test.Run(700, _ => soil(stopS) + Normal.Sample(random, 0, noiseGoesOn ? noiseMm : 0), periodS, resolutionMm);

        Assert.Equal("gauge-stuck", Assert.Single(test.Blocking).Code);
        Assert.Equal(stopS, Assert.Single(test.Events).ElapsedS!.Value, 0.1 * stopS);
        Assert.Equal(["gauge-stuck", "decision-needed"], test.Alarms());
        Assert.Equal((null, null), (Status(test).ReadyInS, Status(test).Degree));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4.096)]
    [InlineData(32.767)]
    public void A_converter_that_hangs_at_another_value_is_stuck_too(double shownMm)
    {
        var test = Loaded(new());
        test.Run(400, Settling(3, 1, 300), periodS: 0.5);

        test.Run(120, _ => shownMm, periodS: 0.5);

        Assert.Contains("gauge-stuck", test.Alarms());
    }

    [Fact]
    public void A_stuck_gauge_is_reported_once_across_restarts_and_again_in_the_next_stage()
    {
        var (test, soil) = (Loaded(new()), Settling(3, 1, 300));
        test.Run(400, soil, periodS: 1);
        lab.Restart();
        test.Run(200, _ => soil(400), periodS: 1);
        lab.Restart();
        test.Run(200, _ => soil(400), periodS: 1);
        Assert.Contains("gauge-stuck", test.Alarms());

        test.Start(100);
        test.Run(100, _ => soil(400), periodS: 1);

        Assert.Equal([1, 2], test.Events.Where(happened => happened.Code == "gauge-stuck").Select(happened => happened.Stage));
    }

    [Fact]
    public void Freeing_the_gauge_clears_the_alarm_but_not_the_block_and_puts_an_armed_stage_s_start_in_doubt()
    {
        var (test, soil) = (Loaded(new() { AfterS = 10 }), Settling(3, 1, 300));
        test.Run(600, seconds => soil(Math.Min(seconds, 400)), periodS: 1);
        test.Arm(100);

        test.Run(60, seconds => soil(600 + seconds), periodS: 1);

        Assert.DoesNotContain("gauge-stuck", test.Alarms());
        Assert.Equal(["gauge-stuck", "time-zero-uncertain"], test.Blocking.Select(finding => finding.Code));
    }

    [Fact]
    public void Dismissing_the_event_ends_the_alarm_and_lets_the_stage_be_ready()
    {
        var (test, soil) = (Loaded(new() { AfterS = 10 }), Settling(3, 1, 300));
        test.Run(600, seconds => soil(Math.Min(seconds, 400)), periodS: 1);

        lab.Get<EventService>().Dismiss(test.Id, Assert.Single(test.Events).Id, Technician);
        test.Run(60, _ => soil(400), periodS: 1);

        Assert.Equal(["stage-ready"], test.Alarms());
    }

    [Theory]
    [InlineData("sand under three weights")]
    [InlineData("sand under a ramp")]
    [InlineData("stiff clay without creep")]
    [InlineData("a converter that renews its value every 20 s")]
    public void A_gauge_may_stand_still(string why)
    {
        var test = Loaded(new());
        Func<double, double> shown = why switch
        {
            "sand under three weights" => s => 3 + (0.1 * Math.Min(Math.Ceiling(s / 8), 3)),
            "sand under a ramp" => s => 3 + (0.01 * Math.Min(s, 30)),
            "stiff clay without creep" => Settling(3, 0.4, 5),
            _ => s => Settling(3, 0.15, 300)(20 * Math.Ceiling(s / 20)),
        };

        test.Run(1200, shown);

        Assert.Empty(test.Events);
    }

    [Fact]
    public void Sound_frames_raise_no_alarm() => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        using var frame = new HealthyFrame(seed, minPeriodS: 10);
        frame.RunDays(4);
        Assert.Empty(frame.FalseAlarms);
    });

    private StageStatus Status(ScriptedTest test) => lab.Get<StatusService>().Get(test.FrameId).Stage!;

    private ScriptedTest Loaded(ReadinessRule rule)
    {
        var test = new ScriptedTest(lab, readiness: rule);
        test.Hold(1, 3);
        test.Start(50);
        return test;
    }
}
