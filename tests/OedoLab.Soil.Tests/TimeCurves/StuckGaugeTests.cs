using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;

namespace OedoLab.Soil.Tests.TimeCurves;

/// <summary>A gauge that stops must be told from a soil that has finished. Expected values are the made stage's own.</summary>
public sealed class StuckGaugeTests
{
    private static readonly MadeStage Logged = new() { NoiseMm = 0.0007, ResolutionMm = 0.001 };

    [Theory]
    [InlineData(0.3, 1, false)]
    [InlineData(0.6, 1, false)]
    [InlineData(0.6, -1, false)]
    [InlineData(0.78, 1, false)]
    [InlineData(0.6, 1, true)]
    public void A_gauge_at_its_stop_blocks_the_stage_and_carries_no_result(double stopMm, int sign, bool byHand)
    {
        var made = byHand ? Logged with { TimesS = MadeStage.HandTimesS } : Logged;
        var readings = made.Readings(s => Math.Min(0, stopMm - made.SettlementMm(s)));

        var stage = Reduced.Stage(readings.Select(r => r with { SettlementMm = sign * r.SettlementMm }));

        Assert.Equal(Severity.Blocking, stage.Findings.Has("gauge-stuck").Severity);
        Assert.Null(stage.Secondary);
        Assert.Null(stage.LogTime);
        Assert.InRange(stage.CurveFit?.T50S ?? 300, 270, 330); // no cv, or one from the readings before the stop
        Assert.InRange(stage.RootTime?.T90S / made.T90S ?? 1, 0.95, 1.05);
        Assert.Null(StageProgress.Of(readings));
    }

    [Theory]
    [InlineData(0, 0.15)]
    [InlineData(0.0007, 0.05)]
    public void A_gauge_that_goes_dead_during_creep_gives_the_creep_before_it(double noiseMm, double creepMmPerCycle)
    {
        var made = Logged with { T50S = 30, NoiseMm = noiseMm, CreepMmPerCycle = creepMmPerCycle };
        var readings = made.Readings();
        var held = readings.Last(r => r.ElapsedS < 8000);

        var stage = Reduced.Stage(readings.Select(r => r.ElapsedS > held.ElapsedS ? held with { ElapsedS = r.ElapsedS } : r));

        stage.Findings.Has("gauge-stuck");
        Near.Percent(creepMmPerCycle, stage.Secondary?.MmPerCycle, 5);
    }

    [Fact]
    public void A_stop_in_mid_curve_is_found_wherever_it_falls_between_hand_readings() => Assert.All(MadeStage.Every(0.03, 0.45), moreMm =>
    {
        var made = new MadeStage { T50S = 600, ResolutionMm = 0.002, TimesS = MadeStage.HandTimesS };

        Reduced.Stage(made.Readings(s => Math.Min(0, 0.25 + moreMm - made.SettlementMm(s)))).Findings.Has("gauge-stuck");
    });

    [Fact]
    public void A_gauge_that_sticks_and_catches_up_is_a_warning_and_no_jump()
    {
        var stage = Reduced.Stage(Logged.Readings(s => s is > 200 and < 900 ? Logged.SettlementMm(200) - Logged.SettlementMm(s) : 0));

        Assert.Equal(Severity.Warning, stage.Findings.Has("gauge-stuck").Severity);
        Assert.Empty(stage.SuspectedJumps);
        stage.GivesTimesOf(Logged, 2);
    }

    [Fact]
    public void The_stages_after_a_gauge_has_run_out_of_travel_are_blocked_too()
    {
        var test = MadeTest.Logged([100, 200, 400]);
        var stopMm = (test.Stages[1].Readings[0].SettlementMm + test.Stages[1].Readings[^1].SettlementMm) / 2;
        StageRecord Stopped(StageRecord stage) =>
            stage with { Readings = [.. stage.Readings.Select(r => r with { SettlementMm = Math.Min(r.SettlementMm, stopMm) })] };

        var stages = TestReduction.Reduce(test with { Stages = [.. test.Stages.Select(Stopped)] }).Stages;

        Assert.Equal([false, true, true], stages.Select(stage => stage.Findings.Any(finding => finding.Code == "gauge-stuck")));
    }

    [Fact]
    public void A_gauge_that_stops_between_two_stages_is_doubted()
    {
        var stages = MadeTest.Logged([100, 200, 400]).Stages;
        var held = stages[2] with { Readings = [.. stages[2].Readings.Select(r => stages[1].Readings[^1] with { ElapsedS = r.ElapsedS })] };

        var result = TestReduction.Reduce(MadeTest.Logged([100]) with { Stages = [stages[0], stages[1], held] });

        Assert.Equal(Severity.Warning, result.Stages[2].Findings.Has("gauge-stuck").Severity);
    }

    [Fact]
    public void A_soil_that_has_finished_is_not_stuck_on_any_gauge() => Assert.All(Enumerable.Range(0, 120), seed =>
    {
        var random = new Random(seed);
        T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var primaryMm = 0.08 * Math.Pow(25, random.NextDouble());
        var made = new MadeStage
        {
            Seed = seed,
            T50S = 8 * Math.Pow(300, random.NextDouble()),
            PrimaryMm = primaryMm,
            CreepMmPerCycle = primaryMm * OneOf(0, 0, 0.01, 0.05),
            NoiseMm = OneOf(0, 0.0003, 0.001),
            ResolutionMm = OneOf(0.001, 0.002, 0.01),
            TimesS = OneOf(Logged.TimesS, MadeStage.HandTimesS, MadeStage.Every(20, 86400)),
        };
        var swingMm = OneOf(0, 0.005);

        Reduced.Stage(made.Readings(s => swingMm * Math.Sin(seed + (Math.Tau * s / 86400)))).Findings.Lacks("gauge-stuck");
    });
}
