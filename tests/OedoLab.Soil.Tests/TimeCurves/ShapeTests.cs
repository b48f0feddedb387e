using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Tests.TimeCurves;

/// <summary>Curves that are not the textbook S.</summary>
public sealed class ShapeTests
{
    private static readonly MadeStage Logged = new() { NoiseMm = 0.0007, ResolutionMm = 0.001 };
    private static readonly MadeStage NoPrimary = Logged with { PrimaryMm = 0, CreepMmPerCycle = 0 };

    [Theory]
    [InlineData(0, "no-movement")]
    [InlineData(0.01, "no-inflection")]
    [InlineData(0.2, "no-inflection")]
    public void A_curve_without_primary_consolidation_never_gives_a_cv(double mmPerCycle, string reason)
    {
        foreach (var seed in Enumerable.Range(0, 100))
        {
            var made = NoPrimary with { Seed = seed, TimesS = seed % 2 == 0 ? Logged.TimesS : MadeStage.HandTimesS };

            var stage = Reduced.Stage(made.Readings(s => mmPerCycle * Math.Log10(s)));

            stage.GivesNoCv();
            Assert.Contains(stage.Findings, finding => finding.Code == reason || finding.Code == "no-movement");
        }
    }

    [Fact]
    public void Peat_that_is_straight_against_log_time_still_gives_its_creep()
    {
        var stage = Reduced.Stage(NoPrimary.Readings(s => 0.2 * Math.Log10(s)));

        // 0.2 mm a cycle on 10 mm of solids and 20 mm of specimen.
        Near.Percent(0.02, stage.Secondary?.CAlpha, 1);
        Near.Percent(0.01, stage.Secondary?.CAlphaStrain, 1);
    }

    [Fact]
    public void Peat_whose_creep_quickens_at_the_end_is_not_called_unfinished()
    {
        var made = Logged with { T50S = 40, PrimaryMm = 0.6, CreepMmPerCycle = 0.5 };

        var stage = Reduced.Stage(made.Readings(s => 0.12 * Math.Log10(1 + (s / 10000))));

        Assert.Equal(CurveKind.Faint, stage.Shape);
        stage.Findings.Has("root-time-only");
    }

    [Fact]
    public void Primary_that_was_over_before_the_first_reading_is_declined()
    {
        var stage = Reduced.Stage((Logged with { T50S = 4, TimesS = MadeStage.HandTimesS }).Readings());

        stage.GivesNoCv();
        stage.Findings.Has("primary-before-first-reading");
    }

    [Fact]
    public void Coarse_hand_readings_that_begin_at_a_third_of_primary_still_give_cv()
    {
        var made = new MadeStage
        {
            T50S = 150,
            PrimaryMm = 0.1,
            CreepMmPerCycle = 0.008,
            ResolutionMm = 0.002,
            TimesS = [.. MadeStage.HandTimesS.Skip(2)]
        };

        var stage = Reduced.Stage(made.Readings());

        // Half a step of 50 is 1 % of primary, which is 4 % of t50 at each of d0, d50 and d100.
        Near.Percent(150, stage.CurveFit?.T50S, 12);
        Near.Percent(made.T90S, stage.RootTime?.T90S, 25);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    public void A_tail_steeper_than_primary_is_not_taken_for_it(double tailMmPerCycle)
    {
        var made = Logged with { T50S = 20, PrimaryMm = 0.12, CreepMmPerCycle = 0.008, NoiseMm = 0.0003 };

        var stage = Reduced.Stage(made.Readings(s => tailMmPerCycle * Math.Log10(1 + (s / 20000))));

        stage.Findings.Has("steepening-tail");
        stage.GivesTimesOf(made, 8);
    }

    [Fact]
    public void A_tail_after_a_primary_too_quick_to_see_gives_no_cv()
    {
        var made = Logged with { T50S = 0.7, PrimaryMm = 0.12, CreepMmPerCycle = 0.008 };

        var stage = Reduced.Stage(made.Readings(s => 0.15 * Math.Log10(1 + (s / 20000))));

        stage.GivesNoCv();
        stage.Findings.Has("steepening-tail");
    }

    [Fact]
    public void A_stage_stopped_early_is_warned_of_and_gives_no_log_time()
    {
        var stage = Reduced.Stage((Logged with { TimesS = MadeStage.Every(2, 900) }).Readings());

        Assert.Equal(Severity.Warning, stage.Findings.Has("primary-not-finished").Severity);
        Assert.Null(stage.LogTime);
        Assert.Null(stage.RootTime);
        Assert.Null(stage.Secondary);
        Near.Percent(300, stage.CurveFit?.T50S, 3);
    }

    [Theory]
    [InlineData(0.45, 0.7330)]
    [InlineData(0.84809, 0.9)]
    [InlineData(3, 0.9995)]
    public void A_running_stage_tells_its_degree_and_when_primary_will_end(double timeFactor, double degree)
    {
        var timeScaleS = 300 / 0.19673;

        var progress = StageProgress.Of((Logged with { TimesS = MadeStage.Every(2, timeFactor * timeScaleS) }).Readings());

        Near.Absolute(degree, progress?.Degree, 0.015);
        Near.Percent(1.1 * timeScaleS, progress?.EndOfPrimaryS, 5);
    }

    [Fact]
    public void On_the_first_parabola_no_degree_is_guessed()
    {
        foreach (var seed in Enumerable.Range(0, 40))
        {
            var readings = (Logged with { Seed = seed, TimesS = MadeStage.Every(1, 20 + (5 * seed)) }).Readings();

            Assert.Null(StageProgress.Of(readings));
            Reduced.Stage(readings).GivesNoCv();
        }
    }

    [Fact]
    public void Swelling_of_thirty_gauge_steps_gives_a_cv_with_a_warning()
    {
        var made = new MadeStage { ImmediateMm = -0.004, PrimaryMm = -0.056, CreepMmPerCycle = -0.002, ResolutionMm = 0.002 };

        var stage = Reduced.Stage(made.Readings());

        stage.Findings.Has("near-resolution");
        stage.GivesTimesOf(made, 10);
        Assert.True(stage.RootTime!.D100Mm < stage.RootTime.D0Mm);
    }

    [Fact]
    public void With_a_quick_phase_of_any_size_both_constructions_describe_the_same_primary()
    {
        foreach (var quickMm in MadeStage.Every(0.1, 1.2))
        {
            var quick = new MadeStage { T50S = 20, ImmediateMm = 0, PrimaryMm = quickMm, CreepMmPerCycle = 0 };

            var stage = Reduced.Stage(Logged.Readings(quick.SettlementMm));

            // Terzaghi's ratio is 4.3, and a broader wave's is less; under 1.5 root time would be drawn on the quick phase alone.
            Assert.InRange(stage.RootTime!.T90S / stage.LogTime!.T50S, 1.5, 4.5);
            Assert.Equal(CvMethod.RootTime, stage.CvMethod);
        }
    }

    [Fact]
    public void Root_time_stays_the_reported_method_where_log_time_disagrees()
    {
        var stage = Reduced.Stage(Logged.Readings(), new StagePicks { SecondaryLine = new LinePick(10000, 86400, 0.4, 0.41) });

        stage.Findings.Has("methods-disagree");
        Assert.Equal(stage.RootTime!.CvM2PerYear, stage.CvM2PerYear);
    }

    [Theory]
    [InlineData(0.32)]
    [InlineData(0.38)]
    public void An_organic_clay_with_fast_creep_has_a_log_time_that_is_called_rough(double creepMmPerCycle)
    {
        // The steepest slope of primary is 0.687 × 0.8 mm a cycle, so the creep is 58 and 69 % of it.
        var stage = Reduced.Stage((Logged with { CreepMmPerCycle = creepMmPerCycle }).Readings());

        Assert.Equal(CurveKind.Faint, stage.Shape);
        Assert.True(stage.LogTime!.IsRough);
        Assert.Equal(Severity.Note, stage.Findings.Has("log-time-rough").Severity);
        Near.Percent(300, stage.LogTime.T50S, 10); // lines this near to parallel treble an error in either
    }

    [Fact]
    public void Creep_that_sets_in_late_is_not_primary_consolidation() => Assert.All(
        MadeStage.LogSpaced(10, 3000, 6), onsetS => Reduced.Stage(NoPrimary.Readings(s => 0.1 * Math.Log10(1 + (s / onsetS)))).GivesNoCv());

    [Fact]
    public void A_second_load_within_a_stage_is_warned_of()
    {
        var second = new MadeStage { T50S = 6000, ImmediateMm = 0, PrimaryMm = 0.6, CreepMmPerCycle = 0 };

        Reduced.Stage((Logged with { T50S = 60 }).Readings(second.SettlementMm)).Findings.Has("second-wave");
    }

    [Fact]
    public void A_few_uneven_readings_are_not_taken_for_a_noisy_gauge()
    {
        // A dial that sticks, and slips 0.02 mm at a time.
        var made = new MadeStage
        {
            T50S = 500,
            PrimaryMm = 0.25,
            CreepMmPerCycle = 0.01,
            ResolutionMm = 0.002,
            TimesS = MadeStage.HandTimesS
        };
        var readings = made.Readings(s => -(made.SettlementMm(s) % 0.0193));

        Assert.Equal(CurveKind.SShaped, Reduced.Stage(readings).Shape);
    }

    [Fact]
    public void A_wave_that_follows_most_of_the_movement_is_doubted() =>
        Reduced.Stage((Logged with { ImmediateMm = 1.5 }).Readings()).Findings.Has("mostly-initial");

    [Fact]
    public void A_secondary_line_of_a_few_hours_gives_a_rough_C_alpha() =>
        Reduced.Stage((Logged with { T50S = 4000 }).Readings()).Findings.Has("c-alpha-rough");

    [Fact]
    public void The_last_of_a_slow_primary_is_not_taken_for_creep()
    {
        var stage = Reduced.Stage((Logged with { T50S = 3000, CreepMmPerCycle = 0.008, TimesS = MadeStage.Every(60, 86400) }).Readings());

        Near.Percent(0.008, stage.Secondary?.MmPerCycle, 30); // the line rises by under two steps of the gauge
        Assert.Equal(Severity.Warning, stage.Findings.Has("c-alpha-rough").Severity);
    }

    [Fact]
    public void Differences_read_as_totals_and_times_cut_to_the_minute_are_warned_of()
    {
        var readings = (Logged with { TimesS = MadeStage.LogSpaced(5, 86400, 30) }).Readings();

        Reduced.Stage(readings.Select((r, i) => r with { SettlementMm = r.SettlementMm - readings[Math.Max(i - 1, 0)].SettlementMm }))
            .Findings.Has("movement-reverses");
        Reduced.Stage(readings.Select(r => r with { ElapsedS = 60 * Math.Floor(r.ElapsedS / 60) })).Findings.Has("times-repeat");
    }

    [Fact]
    public void Four_readings_give_a_void_ratio_and_no_cv()
    {
        var stage = Reduced.Stage((Logged with { TimesS = [60, 600, 3600, 86400] }).Readings());

        stage.GivesNoCv();
        stage.Findings.Has("too-few-readings");
        Assert.Equal(CurveKind.Unread, stage.Shape);
        Near.Absolute(1 - (Logged.SettlementMm(86400) / 10), stage.VoidRatio, 0.0005);
    }
}
