using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using OedoLab.Soil.Findings;

namespace OedoLab.Soil.Tests;

public sealed partial class TestReductionTests
{
    [Fact]
    public void No_record_gives_an_exception_a_NaN_or_a_missing_cv_without_a_reason()
    {
        Assert.All(Enumerable.Range(0, 1500), seed =>
        {
            var result = TestReduction.Reduce(WildRecords.Of(seed));

            // The serialiser itself refuses NaN and infinity as numbers.
            Assert.DoesNotMatch("NaN|Infinity", JsonSerializer.Serialize(result));
            Assert.All(result.Stages.Where(stage => stage.ReadingCount > 0
                && (stage.RootTime is null || stage.LogTime is null || stage.CurveFit is null)), stage => Assert.NotEmpty(stage.Findings));
            Assert.All(result.Stages, stage =>
                Assert.False(stage.CvM2PerYear <= 0 || stage.VoidRatio <= 0 || stage.MvM2PerMN < 0 || stage.Maxwell?.Eta2KPaS <= 0));
        });
    }

    [Theory]
    [InlineData(0, 100, "height")]
    [InlineData(double.NaN, 100, "height")]
    [InlineData(20, -5, "Stage 1")]
    public void An_impossible_record_is_refused_by_name(double heightMm, double stressKPa, string named)
    {
        var test = MadeTest.Logged([100]);
        test = test with
        {
            Specimen = test.Specimen with { HeightMm = heightMm },
            Stages = [test.Stages[0] with { StressKPa = stressKPa }]
        };

        Assert.Contains(named, Assert.Throws<RefusalException>(() => TestReduction.Reduce(test)).Message);
    }

    [Fact]
    public void What_logging_noticed_comes_through_with_the_gravest_first()
    {
        var test = MadeTest.Logged([100, 200]);
        var fault = Finding.Blocking("gauge-fault", "The gauge was re-zeroed.");

        var result = TestReduction.Reduce(
            test with { Findings = [fault], Stages = [test.Stages[0] with { Findings = [fault] }, test.Stages[1]] });

        Assert.Equal(fault, result.Findings[0]);
        Assert.Equal(fault, result.Stages[0].Findings[0]);
    }

    [Fact]
    public void Findings_have_decimal_points_in_a_program_that_uses_commas()
    {
        var test = MadeTest.FromCurve([(25, 0.5), (50, 0.49), (100, 0.47), (200, 0.45)]);
        var withCommas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withCommas.NumberFormat.NumberDecimalSeparator = ",";
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = withCommas;
        try
        {
            Assert.Contains("0.01", TestReduction.Reduce(test).Findings.Has("void-ratios-coarse").Message);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Every_finding_code_is_in_the_manual()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/findings.md")) + File.ReadAllText(Repository.PathOf("docs/compression.md"));
        var codes = Directory.EnumerateFiles(Repository.PathOf("src/OedoLab.Soil"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(path => FindingCode().Matches(File.ReadAllText(path)))
            .Select(match => match.Groups[1].Value)
            .ToHashSet();

        Assert.Contains("spike-ignored", codes);
        Assert.All(codes, code => Assert.Contains($"`{code}`", manual));
    }

    [GeneratedRegex("""Finding(?:\.\w+)?\(\s*"([a-z-]+)",""")]
    private static partial Regex FindingCode();
}
