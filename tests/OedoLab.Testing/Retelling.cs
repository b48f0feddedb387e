using OedoLab.Soil.Records;

namespace OedoLab.Testing;

/// <summary>A harmless way in which the same stage could have been recorded.</summary>
/// <param name="MaxRatio">The reported cv counts as steady when it moves by no more than this factor.</param>
/// <param name="Retell">From readings that start at 0 s and 0 mm, and the stage's t90; null where the way would lose the answer.</param>
public sealed record Retelling(string Name, double MaxRatio, Func<Reading[], double, Random, IEnumerable<Reading>?> Retell)
{
    public static IReadOnlyList<Retelling> All { get; } =
    [
        new("Logger started early, gauge not zeroed", 1.1, (readings, _, random) =>
        {
            var (waitS, offsetMm) = (random.Next(10, 90), (8 * random.NextDouble()) - 4);
            return MadeStage.Every(1, waitS - 1).Select(s => new Reading(s, offsetMm))
                .Concat(readings.Select(r => new Reading(r.ElapsedS + waitS, r.SettlementMm + offsetMm)));
        }),
        new("Every other reading", 1.15, (readings, _, random) =>
        {
            var kept = random.Next(2);
            return readings.Where((_, i) => i == 0 || i == readings.Length - 1 || i % 2 == kept);
        }),
        new("Noise of 0.001 mm", 1.15, (readings, _, random) => Plus(readings, _ => 0.00346 * (random.NextDouble() - 0.5))),
        new("A dial of 0.005 mm", 1.2, (readings, _, _) => Plus(readings, r => -Math.IEEERemainder(r.SettlementMm, 0.005))),
        new("Daily swing of 0.004 mm", 1.15, (readings, _, random) =>
        {
            var phase = Math.Tau * random.NextDouble();
            return Plus(readings, r => 0.004 * (Math.Sin(phase + (Math.Tau * r.ElapsedS / 86400)) - Math.Sin(phase)));
        }),
        new("One spike", 1.1, (readings, _, random) =>
        {
            var spike = readings[random.Next(1, readings.Length - 1)];
            return Plus(readings, r => r == spike ? (0.05 + (0.4 * random.NextDouble())) * ((2 * random.Next(2)) - 1) : 0);
        }),
        new("Nothing read in the first 6 s", 1.2, (readings, t90S, _) => t90S > 60 ? readings.Where(r => r.ElapsedS is 0 or >= 6) : null),
        new("Read by hand", 1.3, (readings, t90S, _) => t90S > 240
            ? [readings[0], .. MadeStage.HandTimesS.Where(s => s < readings[^1].ElapsedS).Select(s => At(readings, s)), readings[^1]]
            : null),
        new("Ended after 8 h", 1.2, (readings, t90S, _) => t90S < 1800 ? readings.Where(r => r.ElapsedS <= 28800) : null),
    ];

    /// <summary>Whether the reported cv holds; null when the stage has none, or the way does not suit it.</summary>
    public bool? Keeps(Reading[] readings, int seed)
    {
        var before = Soil.TestReduction.Reduce(MadeStage.TestOf(readings)).Stages[0];
        if (before.RootTime is not { } root || Retell(readings, root.T90S, new Random(seed)) is not { } retold)
        {
            return null;
        }

        var after = Soil.TestReduction.Reduce(MadeStage.TestOf(retold)).Stages[0];
        return Math.Abs(Math.Log(after.CvM2PerYear / before.CvM2PerYear ?? 0)) <= Math.Log(MaxRatio);
    }

    private static IEnumerable<Reading> Plus(Reading[] readings, Func<Reading, double> addedMm) =>
        [readings[0], .. readings.Skip(1).Select(r => r with { SettlementMm = Math.Round(r.SettlementMm + addedMm(r), 3) })];

    private static Reading At(Reading[] readings, double timeS)
    {
        var index = Array.FindIndex(readings, r => r.ElapsedS >= timeS);
        var (from, to) = (readings[index - 1], readings[index]);
        var share = (Math.Sqrt(timeS) - Math.Sqrt(from.ElapsedS)) / (Math.Sqrt(to.ElapsedS) - Math.Sqrt(from.ElapsedS));
        return new Reading(timeS, Math.Round(double.Lerp(from.SettlementMm, to.SettlementMm, share), 3));
    }
}
