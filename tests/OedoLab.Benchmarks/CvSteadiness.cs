using OedoLab.Exchange;
using OedoLab.Soil.Records;
using OedoLab.Testing;

namespace OedoLab.Benchmarks;

/// <summary>How often the reported cv of real stages holds when they are recorded in another harmless way.</summary>
internal static class CvSteadiness
{
    private const int Seeds = 5;

    // A smaller stage is only some fifty steps of the usual gauge, and its results already carry a warning.
    private const double MinMovementMm = 0.1;

    /// <param name="paths">Files whose stages each have a reading at 0 s.</param>
    public static void Run(IEnumerable<string> paths)
    {
        List<Reading[]> stages = [.. paths
            .SelectMany(path => TestFiles.Read(path, new ImportOptions { Specimen = new() { HeightMm = 20 } }))
            .SelectMany(test => test.Stages)
            .Select(stage => stage.Readings)
            .Select(readings => readings.Select(r => r with { SettlementMm = r.SettlementMm - readings[0].SettlementMm }).ToArray())
            .Where(readings => readings is [.., var last] && Math.Abs(last.SettlementMm) >= MinMovementMm)];
        Console.WriteLine($"{stages.Count} stages");
        Console.WriteLine("| Recorded another way | Limit | Steady |");
        foreach (var way in Retelling.All)
        {
            var tried = stages.SelectMany((readings, i) => Enumerable.Range(Seeds * i, Seeds).Select(seed => way.Keeps(readings, seed)))
                .OfType<bool>().ToList();
            Console.WriteLine($"| {way.Name} | {100 * (way.MaxRatio - 1):0} % | {tried.Count(isSteady => isSteady)} of {tried.Count} |");
        }
    }
}
