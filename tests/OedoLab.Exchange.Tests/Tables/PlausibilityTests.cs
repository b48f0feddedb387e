using System.Text;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

/// <summary>Files that can be read in several ways or in none, judged by what an oedometer's record must look like.</summary>
public sealed class PlausibilityTests
{
    private static readonly ImportOptions Units = new() { TimeUnit = "s", ReadingUnit = "mm" };

    /// <summary>The times in which three specimens reach a time factor of 1.</summary>
    private static readonly double[] PacesS = [500, 2000, 8000];

    [Theory]
    [InlineData("Time (s),Dial (mm),Channel", false)]
    [InlineData("Time (s),Dial (mm),Port", false)]
    [InlineData("", true)]
    public void Gauges_that_take_turns_are_a_test_each(string header, bool givesUnits) => AssertAreThreeSpecimens(
        Lines(header, from s in TimesS from gauge in Enumerable.Range(0, 3) select $"{s},{Dial(gauge, s)},{gauge + 1}"),
        givesUnits ? Units : null);

    [Fact]
    public void Gauges_that_take_turns_with_nothing_to_tell_them_apart_are_refused() => Assert.Contains(
        "as if 3 gauges took turns",
        Refusal(Lines("Time (s),Dial (mm)", from s in TimesS from gauge in Enumerable.Range(0, 3) select $"{s},{Dial(gauge, s)}")));

    [Theory]
    [InlineData("LVDT 1 (mm),LVDT 2 (mm),LVDT 3 (mm),LVDT 4 (mm)")]
    [InlineData("Ch1 [mm],Ch2 [mm],Ch3 [mm],Ch4 [mm]")]
    [InlineData("Dial A (mm),Dial B (mm),Dial C (mm),Dial D (mm)")]
    public void Gauges_beside_one_time_are_a_test_each_and_an_idle_one_is_none(string headings) =>
        AssertAreThreeSpecimens(Lines($"Time (s),{headings}", TimesS.Select(s => $"{s},{Dial(0, s)},{Dial(1, s)},{Dial(2, s)},0")));

    [Fact]
    public void A_gauge_that_misses_its_first_reading_is_not_lost() => Assert.Equal(3, Reading(Lines(
        "Time (s),LVDT 1 (mm),LVDT 2 (mm),LVDT 3 (mm)",
        TimesS.Select(s => $"{s},{(s == 0 ? double.NaN : Dial(0, s))},{Dial(1, s)},{Dial(2, s)}"))).Records.Count);

    [Fact]
    public void Two_gauges_are_asked_about_only_if_they_move_alike()
    {
        static string Pair(Func<double, double> second) =>
            Lines("Time (s),LVDT 1 (mm),LVDT 2 (mm)", TimesS.Select(s => $"{s},{Dial(0, s)},{second(s)}"));
        var alike = Pair(s => 1.1 * Dial(0, s));

        Assert.Equal(2, Reading(Pair(s => Dial(1, s))).Records.Count);
        Assert.Contains("one specimen or on two", Refusal(alike));
        Assert.Equal(2, ReadAll(Encoding.UTF8.GetBytes(alike), new() { Columns = Named(ColumnRole.Reading, "2+3") }).Count);
    }

    [Fact]
    public void Of_two_columns_as_good_as_each_other_the_plausible_one_is_taken()
    {
        var record = Read(Csv("stress_kpa,time_s,Deflection (mm),Deformation (mm)", p => $"{p.KPa},{p.S},75,{p.Mm}"));

        AssertIsModel(record);
        Assert.Contains(record.Findings, finding => finding.Code == "columns-inferred");
        Assert.Contains(
            "could both", Refusal(Csv("stress_kpa,time_s,Deflection (mm),Deformation (mm)", p => $"{p.KPa},{p.S},{p.Mm / 2},{p.Mm}")));
    }

    [Fact]
    public void Figures_with_no_header_need_only_their_units()
    {
        AssertIsModel(Read(Csv("", p => $"{5 - p.Mm} {p.S}", stage: 1), Units), stages: 1, hasStresses: false);
        AssertIsModel(Read(Csv("", p => $"{p.KPa} {p.S} {p.Mm}"), Units with { StressUnit = "kPa" }));
        Assert.Contains("--columns stress=1,void-ratio=2", Refusal("25 1.18\n50 1.16\n100 1.1\n200 1\n400 0.9\n100 0.93\n25 0.97\n"));
    }

    [Theory]
    [InlineData(10_000)]
    [InlineData(65_536)]
    public void A_counter_that_wraps_is_no_clock_but_the_interval_may_be_given(int counts)
    {
        var text = Lines("Time (s),Dial (mm)", Enumerable.Range(0, 600).Select(i => $"{(counts - 50 + i) % counts},{Dial(0, 2 * i)}"));

        Assert.Contains("count the rows", Refusal(text));
        Assert.Equal(1198, Assert.Single(Read(text, new() { IntervalS = 2 }).Stages).Readings[^1].ElapsedS);
    }

    [Fact]
    public void A_number_that_goes_up_with_each_gauge_of_a_round_is_no_clock()
    {
        var text = Lines("Time (s),Dial (mm),Channel", Enumerable.Range(0, 300).Select(i => $"{i},{Dial(i % 3, 10 * (i / 3))},{i % 3}"));

        Assert.Contains("count the rows", Refusal(text));
        Assert.All(Reading(text, new() { IntervalS = 10 }).Records, record => Assert.Equal(990, record.Stages[0].Readings[^1].ElapsedS));
    }

    [Fact]
    public void A_mean_stress_is_not_taken_for_the_vertical_one_beside_it() =>
        Assert.EndsWith("--columns stress=1", Refusal("s1,s3,p,e\n50,22,31,1.1\n100,44,63,1\n200,88,125,0.9\n"));

    [Fact]
    public void A_curve_against_the_weights_on_the_hanger_needs_its_stresses()
    {
        const string Curve = "Load (kg),Settlement (mm)\n1,0.1\n2,0.25\n4,0.5\n";

        Assert.Contains("with --stress.", Refusal(Curve));
        Assert.Equal(200, Read(Curve, new() { Columns = Named(ColumnRole.Stress, "1"), StressesKPa = [50, 100, 200] }).Stages[2].StressKPa);
    }

    [Theory]
    [InlineData("stress_kpa", 5, 0.5)]
    [InlineData("force_kn", 4, -0.0008)]
    [InlineData("Kraft", 0, 0.01)]
    public void A_load_that_is_never_held_is_another_kind_of_test(string heading, double first, double step) => Assert.Contains(
        "not an incremental-loading",
        Refusal(Lines($"time_s,{heading},settlement_mm",
            Enumerable.Range(0, 2000).Select(i => $"{i * 10},{first + (i * step)},{i * 0.001}"))));

    [Fact]
    public void A_users_options_are_checked_as_the_files_own_headings_are()
    {
        Assert.Contains("against its load", Refusal(Plain, new() { Compression = GaugeSense.Falling }));
        Assert.Contains("moves only", Refusal(Plain, new() { ReadingUnit = "um" }));
        Assert.Contains("86,400 days", Refusal(Plain, new() { TimeUnit = "d" }));
    }

    [Fact]
    public void An_implausible_file_may_be_taken_as_it_is_with_a_warning()
    {
        var finding = Assert.Single(Read(Plain, new() { Compression = GaugeSense.Falling, AsIs = true }).Findings);

        Assert.Equal(("record-implausible", Severity.Warning), (finding.Code, finding.Severity));
    }

    [Fact]
    public void A_clay_may_swell_under_its_first_loads() =>
        Assert.Empty(Read("stress_kpa,void_ratio\n5,0.8\n10,0.86\n25,0.89\n50,0.9\n100,0.87\n200,0.81\n").Findings);

    private static double Dial(int gauge, double seconds) => Math.Round(gauge + 1 + (0.8 * Terzaghi.Degree(seconds / PacesS[gauge])), 3);

    private static string Lines(string header, IEnumerable<string> rows) => string.Join('\n', [header, .. rows, ""]);

    private static Dictionary<ColumnRole, string> Named(ColumnRole role, string column) => new() { [role] = column };

    private static void AssertAreThreeSpecimens(string text, ImportOptions? options = null)
    {
        var records = ReadAll(Encoding.UTF8.GetBytes(text), options);

        Assert.Equal(3, records.DistinctBy(record => record.Identity.SpecimenReference).Count());
        Assert.All(records.Index(), each => Assert.Equal(
            TimesS.Select(s => new Reading(s, Math.Round(Dial(each.Index, s) - Dial(each.Index, 0), 3))),
            Assert.Single(each.Item.Stages).Readings));
    }
}
