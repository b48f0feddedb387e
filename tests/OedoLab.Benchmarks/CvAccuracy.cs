using MathNet.Numerics.Statistics;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Testing;

namespace OedoLab.Benchmarks;

/// <summary>The error in cv over seeded stages whose cv is known, and how often the 95 % interval holds it.</summary>
internal static class CvAccuracy
{
    private const int Stages = 400;

    private static readonly (string Name, Func<MadeStage, Random, Reading[]> Record)[] Kinds =
    [
        ("Logged", (made, _) => made.Readings()),
        ("12 hand readings", (made, _) => (made with { TimesS = MadeStage.HandTimesS, ResolutionMm = 0.002 }).Readings()),
        ("Slow load and spikes", (made, random) => (made with { LoadingS = 1 + (4 * random.NextDouble()) })
            .Readings(_ => random.Next(50) == 0 ? 0.6 * (random.NextDouble() - 0.5) : 0)),
        ("Daily swing of 0.005 mm", (made, random) => made.Readings(Swing(Math.Tau * random.NextDouble()))),
        ("Creep from the start", (made, _) => (made with { CreepMmPerCycle = 0 })
            .Readings(timeS => made.CreepMmPerCycle * Math.Log10(1 + (timeS / (0.1 * made.T50S))))),
    ];

    public static void Run()
    {
        Console.WriteLine("| Stages | Root time, which is reported | Log time | Curve fit | Interval holds | Its median reach |");
        foreach (var (name, record) in Kinds)
        {
            var runs = Enumerable.Range(0, Stages).Select(seed =>
            {
                var random = new Random(seed);
                var made = Made(random);
                return (Made: made, Stage: TestReduction.Reduce(MadeStage.TestOf(record(made, random))).Stages[0]);
            }).ToList();
            var holds = runs.Count(run => run.Stage.CurveFit is { } fit && fit.CvM2PerYear * fit.T50S / run.Made.T50S is var trueCv
                && trueCv >= fit.CvLowM2PerYear && trueCv <= fit.CvHighM2PerYear);
            string[] errors =
            [
                Errors(runs.Select(run => run.Made.T90S / run.Stage.RootTime?.T90S)),
                Errors(runs.Select(run => run.Made.T50S / run.Stage.LogTime?.T50S)),
                Errors(runs.Select(run => run.Made.T50S / run.Stage.CurveFit?.T50S)),
            ];
            var reach = runs.Select(run => (run.Stage.CurveFit?.CvHighM2PerYear / run.Stage.CurveFit?.CvM2PerYear) - 1).Median();
            Console.WriteLine($"| {name} | {string.Join(" | ", errors)} | {100.0 * holds / Stages:0} % | ± {100 * reach:0} % |");
        }
    }

    private static MadeStage Made(Random random)
    {
        var primaryMm = 0.25 + (1.25 * random.NextDouble());
        return new MadeStage
        {
            Seed = random.Next(),
            T50S = 60 * Math.Pow(25, random.NextDouble()),
            PrimaryMm = primaryMm,
            ImmediateMm = 0.25 * primaryMm * random.NextDouble(),
            CreepMmPerCycle = primaryMm * (0.01 + (0.11 * random.NextDouble())),
            NoiseMm = 0.0007,
            ResolutionMm = 0.001,
        };
    }

    private static Func<double, double> Swing(double phase) =>
        timeS => 0.005 * (Math.Sin(phase + (Math.Tau * timeS / 86400)) - Math.Sin(phase));

    // The median and the 95th percentile, a declined stage counting as 100 %.
    private static string Errors(IEnumerable<double?> ratios)
    {
        double[] percent = [.. ratios.Select(ratio => 100 * Math.Abs((ratio ?? 0) - 1))];
        return $"{percent.Median():0.0} / {percent.Percentile(95):0.0}";
    }
}
