using OedoLab.Pages.Review.Compression;
using OedoLab.Pages.Review.Grips;
using OedoLab.Pages.Review.TimeCurves;
using OedoLab.Reports.Plots;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Tests.Review;

public sealed class GripTests
{
    private static readonly TestResult Made = TestReduction.Reduce(MadeTest.Logged(MadeTest.TenLoadsKPa));

    [Fact]
    public void A_span_steps_from_reading_to_reading_and_never_closes()
    {
        PlotScale x = new(AxisKind.Logarithmic, 1, 1000, 0, 300), y = new(AxisKind.Linear, 0, 1, 0, 200);
        var span = new Grip("early", "", GripKind.Span, new(10, 0), new(100, 0), [1, 10, 30, 100, 1000]);

        Assert.Equal(30, span.Nudged(GripPart.From, 1, 0, x, y).From.X);
        Assert.Equal(30, span.Nudged(GripPart.From, 9, 0, x, y).From.X);
        Assert.Equal(30, span.Moved(GripPart.To, -900, 0, x, y).To.X);
        Assert.Equal(1000, span.Moved(GripPart.To, 80, 0, x, y).To.X);
        Assert.Equal((1, 10), span.Moved(GripPart.Whole, -900, 0, x, y) is var moved ? (moved.From.X, moved.To.X) : default);
    }

    [Fact]
    public void No_run_of_drags_makes_a_pick_that_is_refused_or_loses_its_grip()
    {
        var random = new Random(7);
        foreach (var index in new[] { 0, 4, 6 })
        {
            var review = new StageReview(Made, index);
            SvgPlot[] plots = [TimePlots.RootTime(review.Result).ToSvg(), TimePlots.LogTime(review.Result).ToSvg()];
            IReadOnlyList<Grip> GripsOn(int plot) =>
                plot == 0 ? StageGrips.RootTime(review.Result, review.Picks) : StageGrips.LogTime(review.Result, review.Picks);
            for (var drag = 0; drag < 24; drag++)
            {
                var (on, count) = (drag % 2, GripsOn(drag % 2).Count);
                var grip = GripsOn(on)[random.Next(count)];
                var moved = grip.Moved((GripPart)random.Next(3), random.Next(-400, 400), random.Next(-99, 99), plots[on].X, plots[on].Y);

                review.Move(new GripMove(moved, IsFinal: true));

                Assert.True(moved.Kind == GripKind.Point || (moved.From.X >= 0 && moved.From.X < moved.To.X));
                Assert.Equal(count, GripsOn(on).Count);
            }
        }
    }

    [Fact]
    public void A_secondary_line_that_gives_d100_but_no_C_alpha_can_be_moved()
    {
        var made = new MadeStage { T50S = 2000, TimesS = [6, 15, 30, 60, 120, 240, 480, 900, 1800, 3600, 7200, 14400, 86400] };
        var review = new StageReview(TestReduction.Reduce(MadeStage.TestOf(made.Readings())), 0);
        var automaticMm = review.Result.LogTime!.D100Mm;
        Assert.Null(review.Result.Secondary);

        var line = StageGrips.LogTime(review.Result, review.Picks).Single(grip => grip is { Key: "secondary", Kind: GripKind.Line });
        review.Move(new GripMove(line with { From = line.From with { Y = line.To.Y } }, IsFinal: true));

        Assert.Equal((14400, 86400), (line.From.X, line.To.X));
        Assert.True(review.Result.LogTime!.D100Mm > automaticMm); // a level line meets the tangent lower down
    }

    [Fact]
    public void The_grips_of_the_compression_curve_stand_where_the_automatic_construction_is()
    {
        foreach (var yieldKPa in new[] { 60, 100, 150, 280 })
        {
            var record = MadeTest.FromCurve(MadeTest.Curve([6, 12.5, 25, 50, 100, 200, 400, 800, 1600, 400, 100], yieldKPa), inSituKPa: 40);
            var automatic = TestReduction.Reduce(record).Compression!;

            var picks = CurveGrips.Of(automatic, new(), withCurvature: true).Aggregate(new CompressionPicks(), CurveGrips.Apply);

            // A grip stands on a load, while an automatic line may take the next one in part.
            Assert.All(
                automatic.Constructions.Zip(TestReduction.Reduce(record with { Picks = picks }).Compression!.Constructions),
                pair => Near.Percent(pair.First.Yield.StressKPa, pair.Second.Yield.StressKPa, 2));
            Assert.NotEmpty(automatic.Constructions);
        }
    }

    [Fact]
    public void Zooming_keeps_the_place_under_the_pointer_and_the_levels_names_in_view()
    {
        var stage = Made.Stages[4];
        var whole = TimePlots.LogTime(stage).ToSvg();
        var (xPt, yPt) = (whole.X.ToPt(stage.LogTime!.T50S), whole.Y.ToPt(stage.LogTime.D50Mm));

        var close = PlotZoom.Zoomed(whole, 4, xPt, yPt).Apply(TimePlots.LogTime(stage)).ToSvg();

        Assert.Equal(Math.Log(whole.X.High / whole.X.Low) / 4, Math.Log(close.X.High / close.X.Low), 1e-9);
        Assert.Equal(yPt, close.Y.ToPt(stage.LogTime.D50Mm), 1.0);
        var label =
            System.Xml.Linq.XElement.Parse(close.Markup).Descendants().First(element => !element.HasElements && element.Value == "d50");
        Assert.InRange(double.Parse(label.Attribute("transform")!.Value.Split('(', ' ')[1], null), close.X.HighPt - 10, close.X.HighPt);
    }

    [Fact]
    public void A_root_time_plot_cannot_be_panned_to_before_time_zero()
    {
        var plot = TimePlots.RootTime(Made.Stages[4]).ToSvg();

        var window = PlotZoom.Panned(plot, 80, 0);

        Assert.Equal(0, window.LowX, 1e-9);
        Assert.Equal(plot.X.High, window.HighX, 1e-6);
    }
}
