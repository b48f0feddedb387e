using System.Text;
using OedoLab.Exchange.Importing;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;

namespace OedoLab.Exchange.Tests;

/// <summary>A test made by Terzaghi's theory, three loads and an unloading, for writing out in many ways and reading back.</summary>
internal static class ModelTest
{
    public static readonly double[] StressesKPa = [400, 800, 1600, 400];
    public static readonly double[] TimesS = [0, 6, 15, 30, 60, 120, 240, 480, 900, 1800, 3600, 7200, 14400, 28800, 86400];
    private static readonly double[] MovesMm = [0.4, 0.6, 0.9, -0.25];

    public static readonly Point[] Points =
    [
        .. from stage in Enumerable.Range(0, 4)
           from time in TimesS
           let own = Math.Round(MovesMm[stage] * Terzaghi.Degree(time / 2000), 3)
           select new Point(stage + 1, StressesKPa[stage], time, Math.Round(MovesMm[..stage].Sum() + own, 3), own),
    ];

    public static string Plain => Csv("stage,stress_kpa,time_s,settlement_mm", p => $"{p.Stage},{p.KPa},{p.S},{p.Mm:0.000}");

    public static string Csv(string header, Func<Point, string> row, int? stage = null) =>
        $"{header}\n{string.Concat(Points.Where(p => p.Stage == (stage ?? p.Stage)).Select(p => row(p) + "\n"))}";

    /// <summary>A row for each time, with all four stages across it.</summary>
    public static string Wide(string header, Func<Point[], string> row) =>
        $"{header}\n{string.Concat(Points.GroupBy(p => p.S).Select(points => row([.. points]) + "\n"))}";

    public static IReadOnlyList<TestRecord> ReadAll(byte[] bytes, ImportOptions? options = null) =>
        TestFiles.Read(new MemoryStream(bytes), "file", options ?? new());

    public static TestRecord Read(byte[] bytes, ImportOptions? options = null) => Assert.Single(ReadAll(bytes, options));

    public static TestRecord Read(string text, ImportOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    /// <summary>With all that the commands and the page know besides the records.</summary>
    public static FileReading Reading(string text, ImportOptions? options = null) =>
        FileReading.Of(new MemoryStream(Encoding.UTF8.GetBytes(text)), "file", options ?? new(), null);

    public static string Refusal(string text, ImportOptions? options = null) =>
        Assert.Throws<RefusalException>(() => Read(text, options)).Message;

    /// <summary>The record holds the model's stresses, times and settlements, to the rounding of a converted unit.</summary>
    public static void AssertIsModel(TestRecord record, int stages = 4, bool hasStresses = true, bool hasZeros = true)
    {
        Assert.Equal(stages, record.Stages.Count);
        foreach (var stage in record.Stages)
        {
            var expected = Points.Where(p => p.Stage == stage.Number && (hasZeros || p.S > 0)).ToArray();
            var readings = stage.Readings.Where(reading => hasZeros || reading.ElapsedS > 0).ToArray();
            Assert.Equal(hasStresses ? expected[0].KPa : -1, stage.StressKPa ?? -1, 0.5);
            Assert.Equal(expected.Length, readings.Length);
            foreach (var (point, reading) in expected.Zip(readings))
            {
                Assert.Equal(point.S, reading.ElapsedS, 0.01);
                Assert.Equal(point.Mm, reading.SettlementMm, 1e-4);
            }
        }
    }

    /// <param name="Mm">Since the test's start.</param>
    /// <param name="OwnMm">Since the stage's start.</param>
    internal sealed record Point(int Stage, double KPa, double S, double Mm, double OwnMm)
    {
        public double TestS => ((Stage - 1) * 86400) + S;

        public DateTime At => new DateTime(2024, 3, 11, 9, 0, 0).AddSeconds(TestS);
    }
}
