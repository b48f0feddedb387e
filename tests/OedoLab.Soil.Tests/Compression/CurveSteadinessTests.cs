using OedoLab.Soil.Compression;
using OedoLab.Soil.Findings;
using Point = (double StressKPa, double VoidRatio);

namespace OedoLab.Soil.Tests.Compression;

/// <summary>One soil, recorded in another harmless way, gives the same σ′p and Cc. The curves are made up, from rounded to sharp.</summary>
public sealed class CurveSteadinessTests
{
    private const int Curves = 150;

    private static readonly Dictionary<string, Func<MadeCurve, Random, IEnumerable<Point>>> Ways = new()
    {
        ["a seating load"] = (curve, random) =>
            [(1 + (4 * random.NextDouble()), MadeTest.InitialVoidRatio - (0.004 * (random.NextDouble() - 0.3))), .. curve.Points],
        ["another unloading step"] = (curve, _) => [.. curve.Points, (curve.Points[^1].StressKPa / 4, curve.Points[^1].VoidRatio + 0.01)],
        ["a load held twice"] = (curve, random) =>
            curve.After(random, p => [(p.StressKPa * (1 + (0.01 * random.Next(-1, 2))), p.VoidRatio)]),
        ["a loop"] = (curve, random) =>
            curve.After(random, p => [(p.StressKPa / 2, p.VoidRatio + 0.005), (1.01 * p.StressKPa, p.VoidRatio)]),
        ["the last digit"] = (curve, random) => curve.Points.Select(p => (p.StressKPa, p.VoidRatio + (0.001 * (random.Next(2) - 0.5)))),
        ["measured stresses"] = (curve, random) =>
            curve.Points.Select(p => (p.StressKPa * (0.99 + (0.02 * random.NextDouble())), p.VoidRatio)),
        ["a load between two"] = (curve, random) => curve.After(random, p => [curve.At(1.5 * p.StressKPa)]),
    };

    // The first four add nothing to the first loading, so nothing may move. The others may move σ′p by the 15 % within which the
    // methods agree on a good sample.
    [Theory]
    [InlineData("a seating load", 1, 0)]
    [InlineData("another unloading step", 1e-6, 0)]
    [InlineData("a load held twice", 1e-6, 0)]
    [InlineData("a loop", 1e-6, 0)]
    [InlineData("the last digit", 15, 0.03)]
    [InlineData("measured stresses", 15, 0.01)]
    [InlineData("a load between two", 15, 0.05)]
    public void A_harmless_change_leaves_every_method_alone(string way, double percent, double allowedShare)
    {
        List<(double? Before, double? After)[]> trials = [];
        for (var seed = 0; seed < Curves; seed++)
        {
            var random = new Random(seed);
            var curve = MadeCurve.Of(random);
            trials.Add([.. Figures(Reduce(curve.Points)).Zip(Figures(Reduce(Ways[way](curve, random))))]);
        }

        Assert.All(Enumerable.Range(0, trials[0].Length), figure =>
        {
            var given = trials.Select(trial => trial[figure]).Where(pair => pair.Before is not null).ToList();
            var moved = given.Count(pair => !(100 * Math.Abs(Math.Log((pair.After ?? 0) / pair.Before!.Value)) <= percent));
            Assert.True(given.Count > 0.9 * Curves && moved <= allowedShare * given.Count, $"{moved} of {given.Count} moved.");
        });
    }

    [Fact]
    public void Stresses_in_other_units_only_scale_the_answer() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        var points = MadeCurve.Of(new Random(seed)).Points;

        var (plain, scaled) = (Reduce(points), Reduce(points.Select(p => (6.895 * p.StressKPa, p.VoidRatio))));

        Near.Percent(plain.Cc!.Value, scaled.Cc, 1e-6);
        Near.Percent(6.895 * plain.ReportedPreconsolidationKPa!.Value, scaled.ReportedPreconsolidationKPa, 1e-6);
    });

    // Made with Cr 0.06, Cc 0.6 and σ′p 60 kPa; then with Cc 0.4 and a void ratio typed 0.05 too low at 800 kPa.
    [Theory]
    [InlineData("weak-bend", new[] { 5, 50, 100, 200, 400, 800.0 }, new[] { 1.758, 1.698, 1.56, 1.38, 1.199, 1.018 })]
    [InlineData("virgin-line-doubtful", new[] { 50, 100, 200, 400, 800, 1600.0 }, new[] { 1.215, 1.189, 1.08, 0.959, 0.789, 0.718 })]
    public void A_curve_that_may_give_a_wrong_yield_stress_is_warned_of(string code, double[] stressesKPa, double[] voidRatios)
    {
        var test = MadeTest.FromCurve(stressesKPa.Zip(voidRatios));

        Assert.Equal(Severity.Warning, TestReduction.Reduce(test).Findings.Has(code).Severity);
    }

    // Steadiness must not be bought with a bias. Expected: the construction by formula, at the true curve's greatest curvature.
    [Fact]
    public void Casagrandes_answer_centres_on_that_of_the_true_curve()
    {
        double[] ratios = [.. Enumerable.Range(0, Curves).Select(seed => MadeCurve.Of(new Random(seed)))
            .Select(curve => Reduce(curve.Points).ReportedPreconsolidationKPa / curve.CasagrandeKPa()).OfType<double>().Order()];

        Near.Percent(1, ratios[Curves / 2], 5);
        Assert.All(ratios[(Curves / 20)..^(Curves / 20)], ratio => Assert.InRange(ratio, 0.8, 1.25));
    }

    // A point that joins or leaves a line all at once moves σ′p by 15 % or more, however fine the sweep.
    [Fact]
    public void Moving_one_point_by_degrees_moves_the_answers_by_degrees() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        var random = new Random(seed);
        var points = MadeCurve.Of(random).Points;
        var moved = random.Next(1, points.Length);
        var reach = (points[moved - 1].VoidRatio - points[moved].VoidRatio) / 5;

        var sweep = Enumerable.Range(-100, 201).Select(step =>
            Figures(Reduce(points.Select((p, i) => (p.StressKPa, p.VoidRatio + (i == moved ? reach * step / 100.1 : 0)))))).ToList();

        Assert.All(sweep.Zip(sweep.Skip(1)).SelectMany(step => step.First.Zip(step.Second)),
            pair => Assert.InRange(pair.First / pair.Second ?? 1, 0.95, 1.05));
    });

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void A_straight_line_gives_no_preconsolidation_pressure_however_it_is_rounded(int decimals) =>
        Assert.All(Enumerable.Range(0, Curves), seed =>
        {
            var random = new Random(seed);
            var (start, fall) = (0.5 + random.NextDouble(), (1 + (5 * random.NextDouble())) / Math.Pow(10, decimals));

            var line = Enumerable.Range(0, random.Next(4, 8)).Select(i => (25 * Math.Pow(2, i), Math.Round(start - (i * fall), decimals)));

            Assert.Empty(Reduce(line).Constructions);
        });

    [Fact]
    public void A_short_steep_last_increment_counts_and_is_no_cause_for_a_warning()
    {
        Point[] points = [.. MadeTest.Curve([25, 50, 100, 200])];

        var result = TestReduction.Reduce(MadeTest.FromCurve([.. points, (300, points[^1].VoidRatio - (0.5 * Math.Log10(1.5)))]));

        // Nearer to its own 0.5 than to the 0.4 before it.
        Assert.InRange(result.Compression!.Cc!.Value, 0.45, 0.5);
        Assert.Equal([CurveQualifier.LastIncrement], result.Compression.CcQualifiers);
        Assert.All(result.Findings, finding => Assert.Equal(Severity.Note, finding.Severity));
    }

    [Fact]
    public void A_steeper_last_increment_joins_a_long_virgin_line_and_leaves_the_bend_where_it_was()
    {
        var points = MadeTest.Curve([25, 50, 100, 200, 400, 800, 1600]);

        var curve = Reduce(points.Select(p => (p.StressKPa, p.VoidRatio - (p.StressKPa > 1000 ? 0.1 * Math.Log10(2) : 0))));

        // Least squares through slopes of 0.4, 0.4, 0.4 and 0.5. Alone, the last would put σ′p near 160 kPa.
        Near.Percent(0.42, curve.Cc, 1e-6);
        Near.Percent(MadeTest.YieldKPa, curve.PreconsolidationKPa.Casagrande, 15);
    }

    [Fact]
    public void Points_one_per_cent_apart_give_the_curve_that_they_trace()
    {
        var stressesKPa = Enumerable.Range(0, 400).Select(i => 20 * Math.Pow(1.01, i));

        var result = TestReduction.Reduce(
            MadeTest.FromCurve(MadeTest.Curve(stressesKPa).Select(p => (p.StressKPa, Math.Round(p.VoidRatio, 3)))));

        Near.Percent(MadeTest.Cc, result.Compression?.Cc, 2);
        Near.Percent(MadeTest.YieldKPa, result.Compression?.PreconsolidationKPa.Casagrande, 6);
        Assert.Single(result.Compression!.Branches);
        Assert.All(result.Findings, finding => Assert.Equal(Severity.Note, finding.Severity));
    }

    [Fact]
    public void Bedding_under_the_first_load_is_not_the_virgin_line()
    {
        var points = MadeTest.Curve([12.5, 25, 50, 100, 200, 400]).Select((p, i) => (p.StressKPa, p.VoidRatio - (i > 0 ? 0.13 : 0)));

        Near.Percent(MadeTest.Cc, Reduce(points).Cc, 1e-6);
    }

    [Fact]
    public void Picking_the_automatic_point_gives_the_automatic_construction() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        var test = MadeTest.FromCurve(MadeCurve.Of(new Random(seed)).Points);
        var automatic = TestReduction.Reduce(test).Compression!.Constructions[0];

        var picked = TestReduction.Reduce(test with { Picks = new() { GreatestCurvatureKPa = automatic.GreatestCurvatureKPa } });

        Near.Percent(automatic.Yield.StressKPa, picked.Compression!.ReportedPreconsolidationKPa, 1e-6);
    });

    private static CompressionResult Reduce(IEnumerable<Point> points) => TestReduction.Reduce(MadeTest.FromCurve(points)).Compression!;

    private static double?[] Figures(CompressionResult curve) => curve.PreconsolidationKPa is var yield
        ? [curve.Cc, yield.Casagrande, yield.TwoTangents, yield.Butterfield, yield.Becker, yield.Morin]
        : [];

    /// <summary>The slope passes from Cr to Cc along a logistic curve in log σ′, under doubling loads from 25 kPa.</summary>
    private sealed record MadeCurve(double Cc, double Cr, double BendKPa, double WidthCycles, int Loads)
    {
        public Point[] Points => [.. Enumerable.Range(0, Loads).Select(i => At(25 * Math.Pow(2, i)))];

        public static MadeCurve Of(Random random)
        {
            double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
            var (cc, loads) = (Between(0.12, 0.5), random.Next(5, 9));
            return new(cc, cc * Between(0.08, 0.3), 25 * Math.Pow(2, Between(1.2, loads - 2.5)), Between(0.03, 0.3), loads);
        }

        public Point At(double stressKPa) => (stressKPa, Math.Round(VoidRatio(Math.Log10(stressKPa)), 3));

        public double CasagrandeKPa()
        {
            var (first, last) = (Math.Log10(25), Math.Log10(Points[^1].StressKPa));
            var cc = (VoidRatio(last - Math.Log10(2)) - VoidRatio(last)) / Math.Log10(2);
            double Angle(double x) => Math.Atan((VoidRatio(x - 1e-3) - VoidRatio(x + 1e-3)) / 2e-3 / cc);
            var sharpest = Enumerable.Range(0, 500).Select(i => double.Lerp(first, last, i / 500.0))
                .MaxBy(x => (Angle(x + 1e-3) - Angle(x - 1e-3)) * Math.Cos(Angle(x)));
            var belowVirginLine = VoidRatio(last) + (cc * (last - sharpest)) - VoidRatio(sharpest);
            return Math.Pow(10, sharpest + (belowVirginLine / cc / (1 - Math.Tan(Angle(sharpest) / 2))));
        }

        /// <summary>With more points after one of its own, which is not the last.</summary>
        public IEnumerable<Point> After(Random random, Func<Point, Point[]> more)
        {
            var count = random.Next(1, Loads);
            return [.. Points[..count], .. more(Points[count - 1]), .. Points[count..]];
        }

        private double VoidRatio(double logStress) => MadeTest.InitialVoidRatio - (Cr * (logStress - 1))
            - ((Cc - Cr) * WidthCycles * Math.Log(1 + Math.Exp((logStress - Math.Log10(BendKPa)) / WidthCycles)));
    }
}
