using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Tests.TimeCurves;

/// <summary>Expected values are those that the stage was made with.</summary>
public sealed class ConstructionTests
{
    private static readonly MadeStage Perfect = new();
    private static readonly MadeStage Logged = new() { NoiseMm = 0.0007, ResolutionMm = 0.001 };

    [Fact]
    public void A_perfect_curve_gives_its_own_times_and_levels_and_no_findings()
    {
        var stage = Reduced.Stage(Perfect.Readings());

        // Taylor's 1.15 stands for 1.1546, which puts cv 1.5 % high on the true parabola; a line that runs on to 55 % takes some of that
        // back.
        Near.Percent(Perfect.T90S / 1.015,
            Reduced.Stage(Perfect.Readings(), new StagePicks { RootTimeLine = new LinePick(1, 60) }).RootTime?.T90S, 0.1);
        Assert.InRange(stage.RootTime!.T90S, Perfect.T90S / 1.015, Perfect.T90S);
        Near.Percent(300, stage.LogTime?.T50S, 0.3);
        Near.Percent(300, stage.CurveFit?.T50S, 0.1);
        Near.Absolute(0.05, stage.RootTime?.D0Mm, 0.001);
        Near.Absolute(0.05, stage.LogTime?.D0Mm, 0.001);
        Near.Absolute(0.85, stage.LogTime?.D100Mm, 0.001);
        Near.Percent(1.1 / 0.19673 * 300, stage.LogTime?.T100S, 2);
        Assert.Equal(CurveKind.SShaped, stage.Shape);
        Assert.Empty(stage.Findings);
    }

    [Fact]
    public void The_geometry_is_that_of_the_constructions()
    {
        var stage = Reduced.Stage(Logged.Readings());
        var (root, log) = (stage.RootTime!, stage.LogTime!);

        var earlySlope = (root.EarlyLine.ToMm - root.D0Mm) / Math.Sqrt(root.EarlyLine.ToS);
        Near.Absolute(root.D0Mm + (earlySlope / 1.15 * Math.Sqrt(root.T90S)), root.D90Mm, 1e-9);
        Near.Absolute(root.D0Mm + ((root.D90Mm - root.D0Mm) / 0.9), root.D100Mm, 1e-9);
        Assert.Equal(Logged.TimesS.Count(s => s >= root.EarlyLine.FromS && s <= root.EarlyLine.ToS), root.EarlyLine.ReadingCount);
        Near.Absolute(4 * log.ZeroPair.FromS, log.ZeroPair.ToS, 1e-9);
        Near.Absolute((2 * log.ZeroPair.FromMm) - log.ZeroPair.ToMm, log.D0Mm, 1e-9);
        Near.Absolute(log.D100Mm, stage.Secondary!.SettlementMm(log.T100S), 1e-9);
        Near.Absolute(Logged.SettlementMm(log.T50S), log.D50Mm, 0.001);
    }

    [Fact]
    public void The_cross_checks_agree_on_a_perfect_curve()
    {
        var checks = Reduced.Stage(Perfect.Readings()).CrossChecks!;

        // The inflection is a flat maximum, read from chords a quarter of a cycle long.
        Near.Percent(300, checks.InflectionPoint?.T50S, 4);
        Near.Percent(300, checks.Hyperbola?.T50S, 1.5);
        Near.Percent(300, checks.Asaoka?.T50S, 1.5);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(300)]
    [InlineData(1500)]
    public void Twelve_hand_readings_are_enough(double t50S)
    {
        var made = new MadeStage { T50S = t50S, TimesS = MadeStage.HandTimesS, ResolutionMm = 0.002 };

        Reduced.Stage(made.Readings()).GivesTimesOf(made, 2.5);
    }

    [Fact]
    public void A_hundred_thousand_evenly_spaced_readings_do_not_outweigh_the_early_curve()
    {
        // All but 2 % of the readings come after primary consolidation, and the room's daily swing moves them.
        var made = Logged with { TimesS = MadeStage.Every(0.864, 86400) };

        var stage = Reduced.Stage(made.Readings(s => 0.002 * Math.Sin(Math.Tau * s / 86400)));

        stage.GivesTimesOf(made, 1.5);
        Assert.Empty(stage.Findings);
    }

    [Fact]
    public void Repeated_times_and_readings_out_of_order_change_nothing()
    {
        var readings = Logged.Readings();

        var stage = Reduced.Stage([.. readings.Reverse(), .. readings[20..40]]);

        Near.Percent(Reduced.Stage(readings).RootTime!.T90S, stage.RootTime?.T90S, 1e-6);
    }

    [Fact]
    public void A_burst_of_readings_at_the_end_moves_no_construction_on_a_coarse_rounded_curve() =>
        Assert.All(Enumerable.Range(0, 20), seed =>
    {
        var made = new MadeStage
        {
            Seed = seed,
            T50S = 60,
            PrimaryMm = 0.08,
            CreepMmPerCycle = 0.01,
            NoiseMm = 0.0006,
            ResolutionMm = 0.002
        };
        var readings = made.Readings(s => 0.006 * Math.Log10(s));
        var burst = Enumerable.Range(1, 200).Select(k => readings[^1] with { ElapsedS = readings[^1].ElapsedS + (0.1 * k) });

        // One reading more or less on the early line is worth up to 2 % on 40 gauge steps.
        Near.Percent(Reduced.Stage(readings).RootTime!.T90S, Reduced.Stage([.. readings, .. burst]).RootTime?.T90S, 2);
    });

    [Fact]
    public void A_burst_at_the_end_does_not_pull_the_last_point_of_the_curve()
    {
        var readings = (Logged with { TimesS = [.. MadeStage.LogSpaced(1, 3000, 80), .. MadeStage.Every(1800, 86400).Skip(1)] }).Readings();
        var burst = Enumerable.Range(1, 200).Select(k => readings[^1] with { ElapsedS = readings[^1].ElapsedS + (0.1 * k) });

        Near.Percent(Reduced.Stage(readings).Curve[^1].ElapsedS, Reduced.Stage([.. readings, .. burst]).Curve[^1].ElapsedS, 0.05);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.005, 0)]
    [InlineData(0, 0.06)]
    public void The_interval_holds_the_true_cv_with_a_daily_swing_or_early_creep_too(double swingMm, double earlyCreepMmPerCycle)
    {
        var fits = Enumerable.Range(0, 60).Select(seed =>
        {
            var timesS = seed % 2 == 0 ? Logged.TimesS : MadeStage.HandTimesS;
            var made = Logged with { Seed = seed, T50S = 60 * Math.Pow(1.055, seed), TimesS = timesS };
            var fit = Reduced.Stage((earlyCreepMmPerCycle > 0 ? made with { CreepMmPerCycle = 0 } : made).Readings(s =>
                (swingMm * Math.Sin(seed + (Math.Tau * s / 86400)))
                + (earlyCreepMmPerCycle * Math.Log10(1 + (4 * s / made.T50S))))).CurveFit!;
            return (Error: Math.Abs(Math.Log(fit.T50S / made.T50S)), Reach: Math.Log(fit.CvHighM2PerYear!.Value / fit.CvM2PerYear!.Value));
        }).ToList();

        // At least 57 are expected, with a binomial standard deviation of 1.7. The interval must not get there by being useless.
        Assert.InRange(fits.Count(fit => fit.Error <= fit.Reach), 54, 60);
        Assert.InRange(fits.Average(fit => fit.Reach), 0.01, 0.1);
    }

    [Fact]
    public void The_interval_widens_when_the_soil_is_not_Terzaghis()
    {
        var second = new MadeStage { T50S = 1200, PrimaryMm = 0.3, ImmediateMm = 0 };

        var plain = Reduced.Stage(Logged.Readings()).CurveFit!;
        var layered = Reduced.Stage(Logged.Readings(second.SettlementMm)).CurveFit!;

        // Creep of 5 % a cycle may hide 2 % of cv either way, so even a perfect fit has ends that differ in their third figure.
        Assert.InRange(plain.CvHighM2PerYear!.Value / plain.CvLowM2PerYear!.Value, 1.04, 1.05);
        Assert.InRange(layered.CvHighM2PerYear!.Value / layered.CvLowM2PerYear!.Value, 1.1, 4);
    }

    [Fact]
    public void Lines_through_chosen_points_are_used_as_drawn()
    {
        // The parabola's own slope, 2P/√(π Hdr²/cv), made 10 % flatter.
        var slope = 0.9 * 2 * 0.8 / Math.Sqrt(Math.PI * 300 / 0.19673);
        var picks = new StagePicks { RootTimeLine = new LinePick(0, 100, 0.06, 0.06 + (10 * slope)) };

        var stage = Reduced.Stage(Perfect.Readings(), picks);

        var root = stage.RootTime!;
        Assert.True(root.IsManual);
        Near.Absolute(0.06, root.D0Mm, 1e-12);
        Near.Absolute(Perfect.SettlementMm(root.T90S), 0.06 + (slope / 1.15 * Math.Sqrt(root.T90S)), 0.001);
        Near.Percent(Perfect.T90S, stage.Automatic?.RootTime?.T90S, 2);
        Assert.False(stage.LogTime!.IsManual);
    }

    [Fact]
    public void Chosen_ranges_decide_which_readings_carry_each_line()
    {
        var picks = new StagePicks
        {
            RootTimeLine = new LinePick(10, 100),
            LogTimeT1S = 20,
            PrimaryLine = new LinePick(450, 850),
            SecondaryLine = new LinePick(20000, 86400),
            ReportedMethod = CvMethod.LogTime,
        };

        var stage = Reduced.Stage(Perfect.Readings(), picks);

        stage.GivesTimesOf(Perfect, 1);
        Assert.InRange(stage.RootTime!.EarlyLine.ToS, 90, 100);
        Assert.InRange(stage.LogTime!.SecondaryLine.FromS, 20000, 22000);
        Assert.Equal(20, stage.LogTime.ZeroPair.FromS);
        Assert.Equal(stage.LogTime.CvM2PerYear, stage.CvM2PerYear);
    }

    [Fact]
    public void Excluded_readings_and_a_shifted_time_zero_are_honoured()
    {
        var readings = Perfect.Readings(s => s is > 100 and < 200 ? 0.1 : 0)
            .Select(r => r.ElapsedS > 0 ? r with { ElapsedS = r.ElapsedS + 40 } : r);

        var stage = Reduced.Stage(readings, new StagePicks { TimeZeroS = 40, Excluded = [new TimeRange(140, 240)] });

        stage.GivesTimesOf(Perfect, 0.5);
        Assert.Equal(40, stage.TimeZeroS);
        Assert.Empty(stage.SuspectedJumps);
    }

    [Fact]
    public void An_allowance_for_slow_loading_never_moves_the_readings_off_a_picked_line()
    {
        var (readings, line) = ((Perfect with { LoadingS = 20 }).Readings(), new LinePick(60, 300));

        var stage = Reduced.Stage(readings, new StagePicks { RootTimeLine = line });

        Assert.Equal(Reduced.Stage(readings, new StagePicks { RootTimeLine = line, TimeZeroS = 0 }).RootTime, stage.RootTime);
        Near.Absolute(10, stage.Automatic?.TimeZeroS, 1);
    }

    [Fact]
    public void A_pick_that_holds_no_readings_is_declined_and_not_replaced()
    {
        var stage = Reduced.Stage(
            Perfect.Readings(), new StagePicks { RootTimeLine = new LinePick(1e6, 2e6), ReportedMethod = CvMethod.RootTime });

        Assert.Null(stage.RootTime);
        Assert.Null(stage.CvM2PerYear);
        Assert.Contains(stage.Findings, finding => finding.Code == "pick-unusable");
    }
}
