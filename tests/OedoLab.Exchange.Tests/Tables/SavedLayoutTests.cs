using System.Text;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Layouts;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

/// <summary>The answers for one file, kept as a layout and followed for the next.</summary>
public sealed class SavedLayoutTests
{
    private static readonly ImportOptions Answers = new()
    {
        Columns = new Dictionary<ColumnRole, string> { [ColumnRole.Stress] = "1", [ColumnRole.Time] = "2", [ColumnRole.Reading] = "3" },
        StressUnit = "MPa",
        TimeUnit = "min",
        DivisionMm = 0.002,
        Compression = GaugeSense.Falling,
    };

    [Theory]
    [InlineData("Kuorma;Aika;Mittari;Tila")]
    [InlineData("")]
    public void The_next_file_from_a_logger_is_recognised_whatever_its_length(string header)
    {
        var layout = Saved(Logged(header, stage: 2), Answers, "Frame 3");

        var record = Read($"Job 17\nHeight (mm);19\n{Logged(header)}", new() { KnownLayouts = [Saved(Plain, new(), "Plain"), layout] });

        AssertIsModel(record);
        Assert.Equal(19, record.Specimen.HeightMm);
        Assert.Contains("\"Frame 3\"", Assert.Single(record.Findings).Message);
    }

    [Fact]
    public void A_form_with_a_column_for_each_stage_keeps_its_layout_under_other_stresses()
    {
        static string Form(string stresses) =>
            Wide($"Pressure (kPa),{stresses}\nTime,Dial,Dial,Dial,Dial", p => $"{p[0].S},{string.Join(',', p.Select(q => q.Mm))}");

        var layout = Saved(Form("25,50,100,25"), new() { TimeUnit = "s", ReadingUnit = "mm" }, "Form");

        AssertIsModel(Read(Form("400,800,1600,400"), new() { Layout = layout }));
    }

    [Theory]
    [InlineData("Kuorma;Aika (h);Mittari;Tila")]
    [InlineData("Aika;Kuorma;Mittari;Tila")]
    [InlineData("")]
    public void A_file_with_other_headings_is_not_read_by_it(string header)
    {
        var layout = Saved(Logged("Kuorma;Aika;Mittari;Tila"), Answers, "Frame 3");

        Assert.Contains("No table", Refusal(Logged(header), new() { KnownLayouts = [layout] }));
        Assert.Contains("does not fit", Refusal(Logged(header), new() { Layout = layout }));
    }

    [Theory]
    [InlineData("Direct shear test\ntime,dial\n0,0\n1,0.1\n4,0.2\n", "not an incremental-loading")]
    [InlineData("time,dial\n0,0,000\n1,0,104\n4,0,208\n", "cannot be matched")]
    public void A_file_that_is_recognised_is_checked_all_the_same(string text, string expected)
    {
        var layout = Saved("time,dial\n0,0\n1,0.1\n4,0.2\n", new() { TimeUnit = "s", ReadingUnit = "mm" }, "Frame 3");

        Assert.Contains(expected, Refusal(text, new() { KnownLayouts = [layout] }));
    }

    [Fact]
    public void Of_two_layouts_that_fit_neither_is_taken() => Assert.Contains(
        "\"A\", \"B\" all fit",
        Refusal(Plain, new() { KnownLayouts = [Saved(Plain, new(), "A"), Saved(Plain, new() { TimeUnit = "min" }, "B")] }));

    [Fact]
    public void What_was_only_assumed_is_not_kept_as_known()
    {
        const string Curve = "stress,e\n50,1.1\n100,1\n200,0.9\n";

        Assert.Contains(
            Read(Curve, new() { Layout = Saved(Curve, new(), "Curve") }).Findings, finding => finding.Code == "stress-unit-assumed");
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "version 1")]
    [InlineData("\"unit\": \"mm\"", "\"unit\": \"furlong\"", "unit")]
    [InlineData("\"number\": 4", "\"number\": 0", "numbered from 1")]
    [InlineData("\"movement\": \"reading\"", "\"movement\": \"strain\"", "its movement")]
    [InlineData("\"headers\"", "\"hedaers\"", "not a layout")]
    public void A_layout_that_was_edited_wrongly_is_refused(string right, string wrong, string expected)
    {
        var json = LayoutJson.Write(Reading(Plain).Layout!).Replace(right, wrong);

        Assert.Contains(expected, Assert.Throws<RefusalException>(() => LayoutJson.Read(json)).Message);
    }

    [Fact]
    public void Files_in_a_bundle_are_joined_by_the_numbers_in_their_names()
    {
        int[] loads = [2, 4, 16, 32];
        var files = Enumerable.Range(1, 4)
            .Select(n => (Name: $"load {loads[n - 1]}.csv", Encoding.UTF8.GetBytes(Csv("t_s,s_mm", p => $"{p.S},{p.OwnMm}", n))))
            .OrderBy(file => file.Name, StringComparer.Ordinal).ToList();

        AssertIsModel(Read(FileBundle.Pack(files), new() { Joins = true }), hasStresses: false);
        Assert.Equal(FileBundle.Pack(files), FileBundle.Pack(files));
        Assert.Contains(
            Read(FileBundle.Pack([files[0], files[0]]), new() { Joins = true }).Findings, each => each.Code == "stages-repeated");
    }

    private static string Logged(string header, int? stage = null) =>
        Csv(header, p => $"{p.KPa / 1000:0.0};{p.S / 60:0.00};{4000 - (p.Mm / 0.002):0.0};OK", stage);

    private static FileLayout Saved(string text, ImportOptions options, string name) =>
        LayoutJson.Read(LayoutJson.Write(Reading(text, options).Layout! with { Name = name }));
}
