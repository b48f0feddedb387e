using System.Text.RegularExpressions;
using OedoLab.Pages.Review.Grips;
using OedoLab.Pages.Review.TimeCurves;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;
using OedoLab.Storage;

namespace OedoLab.Tests.Review;

public sealed class StageReviewTests
{
    [Theory]
    [InlineData(VoidRatioBasis.EndOfStage)]
    [InlineData(VoidRatioBasis.EndOfPrimary)]
    public void A_trial_gives_what_reducing_the_whole_test_gives(VoidRatioBasis basis)
    {
        var made = MadeTest.Logged(MadeTest.TenLoadsKPa, readingsPerStage: 60);
        static Reading Knocked(Reading r) => r.ElapsedS > 9000 ? r with { SettlementMm = r.SettlementMm + 0.3 } : r;
        static StageRecord Troubled(StageRecord stage) => stage.Number switch
        {
            2 => stage with { Readings = [.. stage.Readings, new(90_000, stage.Readings[^1].SettlementMm + 0.4)] },
            3 => stage with { Picks = new() { Jumps = [new(500, 0.02)], Excluded = [new(0, 0), new(50_000, 90_000)] } },
            4 => stage with { Readings = [.. stage.Readings.Skip(1).Select(Knocked)] },
            5 => stage with { Readings = [] },
            7 => stage with { Readings = [.. stage.Readings.Skip(1), stage.Readings[^1] with { SettlementMm = 9 }] },
            _ => stage,
        };
        var record = made with
        {
            Stages = [.. made.Stages.Select(Troubled)],
            Conventions = new() { VoidRatioBasis = basis },
            ApparatusDeformation = new([new(1000, 0.1)]),
        };
        var (stored, picks) = (TestReduction.Reduce(record), new StagePicks { RootTimeLine = new(20, 200) });

        foreach (var (index, stage) in record.Stages.Index())
        {
            var whole =
                TestReduction.Reduce(record with { Stages = [.. record.Stages.Select(s => s == stage ? s with { Picks = picks } : s)] });
            Assert.Equal(Shown(whole.Stages[index]), Shown(new StageTrial(stored, index).With(picks)));
        }
    }

    [Fact]
    public void The_first_line_is_stored_with_the_time_zero_that_it_was_drawn_against()
    {
        var review = new StageReview(TestReduction.Reduce(MadeStage.TestOf(new MadeStage { LoadingS = 20 }.Readings())), 0);
        var shownS = review.Result.TimeZeroS;

        review.Try(new StagePicks { RootTimeLine = new(60, 300) });

        Near.Absolute(10, shownS, 1); // the middle of the loading
        Assert.Equal((shownS, shownS), (review.Picks.TimeZeroS, review.Result.TimeZeroS));
    }

    [Fact]
    public void A_whole_drag_is_undone_in_one_step()
    {
        var review = Of(new MadeStage().Readings());
        review.Try(review.Picks with { TimeZeroS = 1 });
        var before = review.Result.RootTime!.T90S;

        foreach (var (toS, isFinal) in new[] { (400.0, false), (600, false), (900, true) })
        {
            review.Try(review.Picks with { RootTimeLine = new(10, toS) }, isFinal);
        }

        Assert.NotEqual(before, review.Result.RootTime!.T90S);
        review.Undo();
        Assert.Equal((1, before), (review.Picks.TimeZeroS, review.Result.RootTime!.T90S));
        review.Undo();
        Assert.False(review.Draft.IsChanged);
    }

    [Fact]
    public void A_tap_finds_the_reading_where_it_is_drawn_despite_a_time_zero_and_a_closed_jump()
    {
        var review = Of(new MadeStage { TimesS = MadeStage.LogSpaced(1, 86400, 60) }.Readings(timeS => timeS > 5000 ? 0.3 : 0));
        review.Try(review.Picks with { TimeZeroS = 0.5 });
        var drawn = review.Result.Curve[^3];

        review.Choose(new PlotTap(at => 1e6 * double.Hypot(at.X - drawn.ElapsedS, at.Y - drawn.SettlementMm), Extends: false));

        Assert.Equal(drawn.ElapsedS + 0.5, review.ChosenS!.Value, 1e-6);
        Assert.True(Assert.Single(review.Marks()).IsChosen);
    }

    [Fact]
    public void The_step_proposed_for_a_jump_leaves_out_the_soils_own_movement()
    {
        var readings = new MadeStage().Readings(timeS => timeS > 100 ? 0.02 : 0);

        // The soil moves 0.009 mm between these two readings, on a parabola.
        Assert.Equal(0.02, Of(readings).Readings.StepMm(readings.First(reading => reading.ElapsedS > 100).ElapsedS), 0.0002);
    }

    [Fact]
    public void A_declined_log_time_construction_can_be_drawn_from_the_first_lines()
    {
        var review = Of(new MadeStage { TimesS = MadeStage.LogSpaced(1, 1500, 40) }.Readings());
        Assert.Null(review.Result.LogTime);

        review.Try(FirstLines.LogTime(review.Picks, review.Result.Curve));

        Assert.Equal(5, StageGrips.LogTime(review.Result, review.Picks).Count);
        review.Try(review.Picks with { SecondaryLine = new(1000, 10_000, 0.85, 0.85) });
        Assert.Equal(300, review.Result.LogTime!.T50S, 15.0); // the made t50, to 5 %, since d100 is 0.85 mm
    }

    // Closing a jump and adding it back costs the last few bits of a height.
    private static string Shown(StageResult stage) => Regex.Replace(
        StoredJson.Write(stage), @"\d+\.\d+(E-?\d+)?", number => Figures.Significant(double.Parse(number.Value, null), 6));

    private static StageReview Of(Reading[] readings) => new(TestReduction.Reduce(MadeStage.TestOf(readings)), 0);
}
