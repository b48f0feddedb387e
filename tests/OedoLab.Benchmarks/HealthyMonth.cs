using OedoLab.Acquisition.Tests.Rig;

namespace OedoLab.Benchmarks;

/// <summary>Counts the false alarms of sound frames over thirty days each, by a scripted clock.</summary>
internal static class HealthyMonth
{
    private const int Days = 30;

    public static void Run(int frames, int firstSeed)
    {
        var (samples, gaps, falseAlarms) = (0L, 0, 0);
        foreach (var seed in Enumerable.Range(firstSeed, frames))
        {
            using var frame = new HealthyFrame(seed, minPeriodS: 0);
            frame.RunDays(Days);
            frame.FalseAlarms.ForEach(alarm => Console.WriteLine($"seed {seed}: {alarm}"));
            (samples, gaps, falseAlarms) = (samples + frame.Samples, gaps + frame.Gaps, falseAlarms + frame.FalseAlarms.Count);
        }

        Console.WriteLine($"{frames * Days} stages, {samples:N0} samples and {gaps} gaps; {falseAlarms} false alarms.");
    }
}
