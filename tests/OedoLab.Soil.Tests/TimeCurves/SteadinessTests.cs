using OedoLab.Soil.Records;

namespace OedoLab.Soil.Tests.TimeCurves;

/// <summary>The same soil, recorded in another harmless way, must give the same cv. Seeded, on soils that are not Terzaghi's.</summary>
public sealed class SteadinessTests
{
    private const int Soils = 30;

    public static TheoryData<string> Ways => [.. Retelling.All.Select(way => way.Name)];

    [Theory]
    [MemberData(nameof(Ways))]
    public void The_reported_cv_is_steady(string way)
    {
        var retelling = Retelling.All.Single(each => each.Name == way);

        var tried = Enumerable.Range(0, Soils).Select(seed => retelling.Keeps(UnevenSoil(seed), seed)).OfType<bool>().ToList();

        Assert.InRange(tried.Count, Soils / 2, Soils);
        Assert.InRange(tried.Count(isSteady => !isSteady), 0, 1);
    }

    // Three layers of different speeds, creep from the start, a tail on every third, and a load that takes a moment on every other.
    private static Reading[] UnevenSoil(int seed)
    {
        var random = new Random(seed);
        var (t50S, spread, primaryMm) = (40 * Math.Pow(20, random.NextDouble()), 1 + (4 * random.NextDouble()), 0.3 + random.NextDouble());
        var middle = new MadeStage
        {
            Seed = seed,
            T50S = t50S,
            PrimaryMm = primaryMm / 3,
            ImmediateMm = 0.2 * primaryMm * random.NextDouble(),
            CreepMmPerCycle = 0,
            NoiseMm = 0.0003,
            ResolutionMm = 0.002,
            TimesS = [.. MadeStage.Every(1, 20), .. MadeStage.LogSpaced(22, 86400, 90)],
        };
        var (quick, slow) = (middle with { T50S = t50S / spread, ImmediateMm = 0 }, middle with { T50S = t50S * spread, ImmediateMm = 0 });
        var (creepMm, tailMm) = (0.2 * primaryMm * random.NextDouble(), seed % 3 == 0 ? 0.15 * primaryMm : 0);
        return (middle with { LoadingS = 3 * (seed % 2) }).Readings(s =>
            quick.SettlementMm(s) + slow.SettlementMm(s) + (creepMm * Math.Log10(1 + (s / t50S))) + (tailMm * Math.Log10(1 + (s / 30000))));
    }
}
