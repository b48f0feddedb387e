using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Tests.TimeCurves;

/// <summary>Faults put into a made stage must be named, and must leave its times within the tolerance of a clean one.</summary>
public sealed class ScreeningTests
{
    private static readonly MadeStage Logged = new() { NoiseMm = 0.0007, ResolutionMm = 0.001 };
    private static readonly MadeStage ByHand = new()
    {
        TimesS = [6, 15, 30, 60, 120, 240, 480, 900, 1800, 3600, 7200, 14400, 28800, 86400],
        ResolutionMm = 0.002
    };

    [Theory]
    [InlineData(0, 0.3)]
    [InlineData(0, -0.3)]
    [InlineData(40, 0.05)]
    [InlineData(82, -0.03)]
    [InlineData(148, 0.1)]
    [InlineData(149, 0.1)]
    [InlineData(149, -0.1)]
    public void A_spike_is_ignored_wherever_it_falls(int index, double sizeMm)
    {
        var stage = Reduced.Stage(Logged.Readings(s => s == Logged.TimesS[index] ? sizeMm : 0));

        Assert.Equal(index == 149 ? Severity.Warning : Severity.Note, stage.Findings.Has("spike-ignored").Severity);
        Assert.Equal(Logged.TimesS[index], Assert.Single(stage.IgnoredReadings).ElapsedS);
        Near.Absolute(Logged.SettlementMm(86400), stage.SettlementMm, 0.004);
        stage.GivesTimesOf(Logged, 1);
    }

    [Theory]
    [InlineData(0.28, -0.07)]
    [InlineData(0.05, -0.13)]
    [InlineData(0.1, 0.2)]
    public void Two_spikes_side_by_side_are_not_a_jump(double firstMm, double secondMm)
    {
        var stage = Reduced.Stage(Logged.Readings(s => s == Logged.TimesS[100] ? firstMm : s == Logged.TimesS[101] ? secondMm : 0));

        Assert.Equal(2, stage.IgnoredReadings.Count);
        Assert.Empty(stage.SuspectedJumps);
    }

    [Theory]
    [InlineData(60, 0.1)]
    [InlineData(240, -0.1)]
    [InlineData(480, 0.1)]
    [InlineData(7200, 0.1)]
    [InlineData(86400, -0.2)]
    public void A_misread_dial_is_found_among_hand_readings(double atS, double sizeMm)
    {
        var stage = Reduced.Stage(ByHand.Readings(s => s == atS ? sizeMm : 0));

        Assert.Equal(atS, Assert.Single(stage.IgnoredReadings).ElapsedS);
        stage.GivesTimesOf(ByHand, 2.5);
    }

    [Theory]
    [InlineData(false, 200, 0.1)]
    [InlineData(false, 9000, -0.1)]
    [InlineData(false, 9000, -5)]
    [InlineData(true, 200, 0.1)]
    [InlineData(true, 5000, -0.1)]
    public void A_knocked_dial_blocks_the_stage_but_not_its_cv(bool byHand, double atS, double stepMm)
    {
        var made = byHand ? ByHand : Logged;

        var stage = Reduced.Stage(made.Readings(s => s >= atS ? stepMm : 0));

        Assert.Equal(Severity.Blocking, stage.Findings.Has("dial-jump").Severity);
        Assert.Equal(made.TimesS.First(s => s >= atS), Assert.Single(stage.SuspectedJumps).AtS);
        Near.Absolute(made.SettlementMm(86400) + stepMm, stage.SettlementMm, 0.004);
        stage.GivesTimesOf(made, 3);
    }

    [Fact]
    public void A_jump_while_the_logger_was_off_is_found()
    {
        var made = Logged with { TimesS = [.. MadeStage.Every(1, 40000).Where(s => s is < 8000 or > 20000)] };

        var stage = Reduced.Stage(made.Readings(s => s > 10000 ? -0.3 : 0));

        Assert.Equal(20001, Assert.Single(stage.SuspectedJumps).AtS);
        stage.Findings.Has("gap");
    }

    [Fact]
    public void A_corrected_jump_leaves_this_stage_and_the_later_ones_as_if_it_had_not_happened()
    {
        var clean = MadeTest.Logged([100, 200, 400]);
        StageRecord Knocked(StageRecord stage) => stage with
        {
            Readings = [.. stage.Readings.Select(
                r => stage.Number == 3 || (stage.Number == 2 && r.ElapsedS >= 5000) ? r with { SettlementMm = r.SettlementMm + 0.4 } : r)],
            Picks = new StagePicks { Jumps = stage.Number == 2 ? [new DialJump(5000, 0.4)] : [] },
        };

        var stages = TestReduction.Reduce(clean with { Stages = [.. clean.Stages.Select(Knocked)] }).Stages;

        Assert.All(TestReduction.Reduce(clean).Stages.Zip(stages),
            pair => Near.Absolute(pair.First.VoidRatio!.Value, pair.Second.VoidRatio, 1e-9));
        Assert.DoesNotContain(stages.SelectMany(stage => stage.Findings), finding => finding.Code is "dial-jump" or "step-between-stages");
    }

    [Fact]
    public void A_jump_confirmed_as_real_no_longer_blocks()
    {
        var readings = Logged.Readings(s => s >= 9000 ? 0.05 : 0);
        var atS = Reduced.Stage(readings).SuspectedJumps[0].AtS;

        var stage = Reduced.Stage(readings, new StagePicks { Jumps = [new DialJump(atS, 0)] });

        stage.Findings.Lacks("dial-jump");
        Near.Absolute(Logged.SettlementMm(86400) + 0.05, stage.SettlementMm, 0.004);
    }

    [Theory]
    [InlineData(20, 0.05)]
    [InlineData(120, 0.05)]
    [InlineData(120, 0)]
    public void A_late_load_is_timed_from_when_it_went_on(double lateS, double immediateMm)
    {
        var made = Logged with { ImmediateMm = immediateMm };
        var still = made with { ImmediateMm = 0, PrimaryMm = 0, CreepMmPerCycle = 0, TimesS = MadeStage.Every(1, 20000) };

        var stage = Reduced.Stage(still.Readings(s => made.SettlementMm(s - lateS - 0.5)));

        stage.Findings.Has("load-late");
        Near.Absolute(lateS + 0.5, stage.TimeZeroS, 1);
        stage.GivesTimesOf(made, 1.5);
    }

    [Theory]
    [InlineData(false, 3.8)]
    [InlineData(false, -0.4)]
    [InlineData(true, 3.8)]
    public void A_log_that_starts_before_the_load_gives_the_gauges_zero(bool hasRowOfZeros, double offsetMm)
    {
        var log = (Logged with { ImmediateMm = 0, PrimaryMm = 0, CreepMmPerCycle = 0, TimesS = MadeStage.Every(1, 20000) })
            .Readings(s => offsetMm + Logged.SettlementMm(s - 45) + (s == 43 ? 0.2 : 0));

        var stage = Reduced.Stage(hasRowOfZeros ? log : log[1..]);

        Near.Absolute(45, stage.TimeZeroS, 1);
        Near.Absolute(Logged.SettlementMm(19955), stage.SettlementMm, 0.004);
        stage.GivesTimesOf(Logged, 1.5);
        Assert.Equal(hasRowOfZeros ? ["gauge-not-zeroed"] : [], stage.Findings.Where(f => f.Severity > Severity.Note).Select(f => f.Code));
    }

    [Fact]
    public void A_sudden_load_is_never_called_slow_or_late() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var made = Logged with { Seed = seed, T50S = 20 * Math.Pow(1.12, seed), ImmediateMm = 0.02 * (seed % 4) };

        Assert.Equal(0, Reduced.Stage(made.Readings(s => 0.01 * (seed % 3) * Math.Log10(1 + s))).TimeZeroS);
    });

    [Fact]
    public void A_sand_that_keeps_up_with_a_slow_load_has_no_cv() =>
        Reduced.Stage((Logged with { ImmediateMm = 0.3, PrimaryMm = 0, CreepMmPerCycle = 0.002, LoadingS = 20 }).Readings()).GivesNoCv();

    [Fact]
    public void A_slip_in_the_last_readings_is_kept()
    {
        var made = Logged with { TimesS = [.. MadeStage.LogSpaced(1, 3000, 80), .. MadeStage.Every(3600, 86400)] };

        var stage = Reduced.Stage(made.Readings(s => s switch { > 84000 => 0.022, > 80000 => 0.01, _ => 0 }));

        Assert.Empty(stage.IgnoredReadings);
        Near.Absolute(made.SettlementMm(86400) + 0.022, stage.SettlementMm, 0.003);
    }

    [Fact]
    public void The_start_of_the_next_load_is_not_this_stages_settlement()
    {
        var made = Logged with { TimesS = MadeStage.Every(10, 86400) };

        var stage = Reduced.Stage(made.Readings(s => made.SettlementMm(s - 86275)));

        Assert.Equal(Severity.Warning, stage.Findings.Has("spike-ignored").Severity);
        Near.Absolute(made.SettlementMm(86400), stage.SettlementMm, 0.01);
    }

    [Fact]
    public void A_missed_turn_of_the_dial_blocks_the_stage_wherever_it_falls() => Assert.All(ByHand.TimesS.Skip(3).SkipLast(2), atS =>
    {
        var stage = Reduced.Stage((ByHand with { T50S = 2500 }).Readings(s => s >= atS ? -0.2 : 0));

        Assert.Equal(atS, Assert.Single(stage.SuspectedJumps).AtS);
    });

    [Fact]
    public void A_gauge_that_drops_out_for_a_while_is_no_jump()
    {
        var stage = Reduced.Stage(Logged.Readings(s => s is > 500 and < 1000 ? -Logged.SettlementMm(s) : 0));

        Assert.Empty(stage.SuspectedJumps);
        stage.GivesTimesOf(Logged, 1.5);
    }

    [Fact]
    public void A_slow_load_is_timed_from_its_middle()
    {
        var made = Logged with { LoadingS = 30 };

        var stage = Reduced.Stage(made.Readings());

        stage.Findings.Has("load-slow");
        Near.Absolute(15, stage.TimeZeroS, 3);
        stage.GivesTimesOf(made, 2);
    }

    [Fact]
    public void A_load_as_slow_as_the_soil_is_warned_of()
    {
        var stage = Reduced.Stage((Logged with { LoadingS = 300 }).Readings());

        Assert.Equal(Severity.Warning, stage.Findings.Has("load-slow").Severity);
    }

    [Fact]
    public void A_large_immediate_compression_over_a_few_seconds_is_not_primary_consolidation()
    {
        var timesS = MadeStage.LogSpaced(0.1, 86400, 200);
        var made = Logged with { ImmediateMm = 0.5, PrimaryMm = 0.25, CreepMmPerCycle = 0.01, LoadingS = 4, TimesS = timesS };

        var stage = Reduced.Stage(made.Readings());

        stage.GivesTimesOf(made, 3);
        Assert.Empty(stage.SuspectedJumps);
    }

    [Fact]
    public void Nothing_between_two_hours_and_a_day_is_only_a_note()
    {
        var made = ByHand with { TimesS = [.. ByHand.TimesS.Where(s => s is <= 7200 or 86400)] };

        var stage = Reduced.Stage(made.Readings());

        Assert.Equal(Severity.Note, stage.Findings.Has("gap").Severity);
        stage.GivesTimesOf(made, 2.5);
    }

    [Fact]
    public void A_gap_that_hides_primary_consolidation_gives_no_construction()
    {
        var stage = Reduced.Stage((Logged with { TimesS = [.. Logged.TimesS.Where(s => s is < 100 or > 5000)] }).Readings());

        Assert.Null(stage.RootTime);
        Assert.Null(stage.LogTime);
        stage.Findings.Has("gap");
        Assert.Empty(stage.SuspectedJumps);
    }

    [Fact]
    public void Without_a_zero_reading_cv_stands_and_the_settlement_is_questioned()
    {
        var readings = ByHand.Readings()[1..];

        var stage = Reduced.Stage(readings.Select(r => r with { SettlementMm = r.SettlementMm - readings[0].SettlementMm }));

        stage.GivesTimesOf(ByHand, 2.5);
        Assert.Equal("no-zero-reading", Assert.Single(stage.Findings).Code);
    }
}
