using OedoLab.Exchange;
using OedoLab.Soil;

namespace OedoLab.Tests.Results;

/// <summary>Public records against the answers that their authors published.</summary>
public sealed class PublishedAnswerTests
{
    [ReferenceDataFact]
    public void Groundhogs_logged_stage_gives_its_authors_times()
    {
        var stage = Reduce("stages/groundhog.csv").Stages[0];

        // B. Stuyts's picks; a second set of his differs from them by 5 %.
        Near.Percent(327, stage.RootTime?.T90S, 10);
        Near.Percent(103, stage.LogTime?.T50S, 10);
    }

    [ReferenceDataFact]
    public void The_NITK_hand_readings_give_the_published_times()
    {
        var stage = Reduce("stages/nitk.csv").Stages[0];

        // Virtual Labs, NITK Surathkal; read from a dial of 0.01 mm.
        Near.Percent(424, stage.RootTime?.T90S, 20);
        Near.Percent(90, stage.LogTime?.T50S, 15);
    }

    [ReferenceDataFact]
    public void Wallaceburg_clay_gives_the_published_preconsolidation_pressures()
    {
        var yield = Reduce("curves/wallaceburg.csv").Compression!.PreconsolidationKPa;

        // Becker and others, 1987.
        Near.Percent(115, yield.Casagrande, 12);
        Near.Percent(120, yield.Becker, 12);
    }

    [ReferenceDataFact]
    public void A_rounded_curve_gives_indices_within_the_range_of_pySigmaP_and_says_that_the_methods_differ()
    {
        var result = Reduce("curves/pysigmap.csv");

        // The range of that program's output over its settings.
        Assert.InRange(result.Compression!.Cc!.Value, 0.219, 0.238);
        Assert.InRange(result.Compression.Cr!.Value, 0.049, 0.054);
        Assert.InRange(result.Compression.PreconsolidationKPa.Casagrande!.Value, 416, 926);
        Assert.Contains(result.Findings, finding => finding.Code == "preconsolidation-spread");
    }

    // Model-labelled from the plots: these peats make a clear S under their first load, a faint one under their last, and none under
    // their second.
    [ReferenceDataTheory]
    [InlineData("tests/bro-377186-2.59m.csv")]
    [InlineData("tests/bro-377186-5.89m.csv")]
    public void Peat_has_a_log_time_only_where_it_has_an_inflection(string file)
    {
        var stages = Reduce(file).Stages;

        Assert.False(stages[0].LogTime!.IsRough);
        Assert.Null(stages[1].LogTime);
        Assert.True(stages[4].LogTime!.IsRough);
    }

    // Model-labelled from the plots: primary consolidation is over within ten minutes, and the curve steepens again after an hour.
    [ReferenceDataTheory]
    [InlineData("tests/bro-380415-2.82m.csv")]
    [InlineData("tests/bro-380415-4.83m.csv")]
    public void A_reloading_stage_does_not_take_its_tail_for_primary(string file)
    {
        var stage = Reduce(file).Stages[6];

        Assert.Contains(stage.Findings, finding => finding.Code == "steepening-tail");
        Assert.False(stage.RootTime?.T90S > 600 || stage.LogTime?.T50S > 600 || stage.CurveFit?.T50S > 600);
    }

    private static TestResult Reduce(string file)
    {
        var test = TestFiles.Read(ReferenceData.PathOf(file), new ImportOptions { DivisionMm = 0.01 })[0];
        return TestReduction.Reduce(test);
    }
}
