using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

/// <summary>Times as forms and people write them, and the choice among several columns of them.</summary>
public sealed class TimeTests
{
    private static readonly Dictionary<string, Func<Point, string>> Forms = new()
    {
        ["Time (min);Time (sec)"] = p => $"{(int)p.S / 60};{p.S % 60}",
        ["t (min);t (s)"] = p => $"{(int)p.S / 60} min;{p.S % 60} s",
        ["Load cell (V);Time (s)"] = p => $"2.31;{p.S}",
        ["Hours;Minutes;Seconds"] = p => p.S == 0 ? ";;0" : $"{(int)p.S / 3600:#};{(int)p.S % 3600 / 60:#};{p.S % 60:#}",
        ["Time (h);Time (min);Time (s)"] = p => $"{p.S / 3600:0.00};{p.S / 60:0.0};{p.S}",
        ["Day;Time (min)"] = p => $"{p.Stage};{p.S / 60}",
        ["Day;Minutes"] = p => $"{p.Stage};{p.S / 60}",
        ["Days;Hours;Minutes;Seconds"] = p => $"{TimeSpan.FromSeconds(p.S):d\\;h\\;m\\;s}",
        ["Date;Time"] = p => $"{p.At:yyyyMMdd;HH:mm:ss}",
        ["Timestamp"] = p => $"{p.At:yyyyMMddHHmmss}",
        ["Date and time"] = p => $"{p.At:yyyyMMdd HH:mm:ss}",
        ["Date;Time (h:mm:ss)"] = p => $"{p.At:yyyy-MM-dd};{(int)p.S / 3600}:{TimeSpan.FromSeconds(p.S):mm\\:ss}",
        ["Duration (h);Time (min)"] = p => $"24;{p.S / 60}",
        ["Time (hh:mm);Time (min)"] = p => $"{p.At:HH:mm};{p.S / 60}",
        ["√t (√min)"] = p => $"{Math.Sqrt(p.S / 60)}",
        ["Time^0.5 (s^0.5)"] = p => $"{Math.Sqrt(p.S)}",
        ["Square root of time (min)"] = p => $"{Math.Sqrt(p.S / 60)}",
        ["sqrt(t);Time (s)"] = p => $"{Math.Sqrt(p.S / 60):0.0};{p.S}",
        ["Time (m)"] = p => $"{p.S / 60}",
        ["Time (min)"] = p => p.S switch { 6 => "1/10", 15 => "¼", 30 => "1/2", _ => $"{p.S / 60}" },
        ["Tiempo"] = p => p.S switch { < 60 => $"{p.S}\"", < 3600 => $"{p.S / 60}'", _ => $"{p.S / 3600} h" },
        ["经过时间"] = p => p.S switch { < 60 => $"{p.S}″", < 3600 => $"{p.S / 60}′", _ => $"{p.S / 3600}h00" },
    };

    public static TheoryData<string> Headings => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Headings))]
    public void Each_gives_the_same_times(string heading) =>
        AssertIsModel(Read(Csv($"Stress (kPa);{heading};Dial (mm)", p => $"{p.KPa};{Forms[heading](p)};{p.Mm}")));

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(120)]
    public void A_clock_beside_a_date_may_start_just_after_midnight(int startS) => AssertIsModel(Read(Csv(
        "Stress (kPa);Date;Time;Dial (mm)", p => $"{p.KPa};{p.At.AddHours(-9).AddSeconds(startS):dd.MM.yyyy;HH:mm:ss};{p.Mm}")));

    [Fact]
    public void Time_elapsed_beside_the_date_of_each_stage_is_no_clock()
    {
        var record = Read(Csv(
            "Stress (kPa);Date;Time;Settlement (mm)",
            p => p.S is 0 or 86400 ? "" : $"{p.KPa};2024-03-1{p.Stage};{TimeSpan.FromSeconds(p.S)};{p.Mm}"));

        Assert.All(record.Stages, stage => Assert.Equal(TimesS[1..^1], stage.Readings.Select(r => r.ElapsedS).Where(s => s > 0)));
    }

    [Fact]
    public void A_mistyped_part_of_a_time_is_refused() =>
        Assert.Contains("3O", Refusal("Time (min),Time (s),Dial (mm)\n0,0,0\n0,15,0.1\n1,3O,0.2\n4,0,0.3\n"));

    [Theory]
    [InlineData("Day")]
    [InlineData("Time (day)")]
    public void The_days_number_is_no_part_of_the_time(string day) => Assert.Equal(
        [0, 60, 3600, 72000],
        Read($"{day},Time (min),Dial (mm)\n1,0,0\n1,1,0.1\n1,60,0.2\n2,1200,0.3")
            .Stages[0].Readings.Select(reading => reading.ElapsedS));

    [Fact]
    public void A_stage_may_go_on_over_a_page_with_its_own_title()
    {
        var lines = Plain.TrimEnd().Split('\n');
        var pages = lines.Skip(1).Chunk(22).Select(page => $"Job:,J1\n{lines[0]}\n{string.Join('\n', page)}\n\n");

        AssertIsModel(Read(string.Concat(pages)));
    }

    [Fact]
    public void A_stage_may_go_on_in_a_second_pair_of_columns()
    {
        var rows = Enumerable.Range(0, 8)
            .Select(i => $"{Points[i].S},{Points[i].Mm}" + (i < 7 ? $",{Points[i + 8].S},{Points[i + 8].Mm}" : ""));

        AssertIsModel(Read("t (s),s (mm),t (s),s (mm)\n" + string.Join('\n', rows)), stages: 1, hasStresses: false);
    }
}
