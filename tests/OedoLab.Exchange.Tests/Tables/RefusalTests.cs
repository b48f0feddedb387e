using System.Text;
using OedoLab.Soil;
using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

public sealed class RefusalTests
{
    [Theory]
    [InlineData("time,settlement_mm\n0,0\n1,0.1\n4,0.2", "--time-unit")]
    [InlineData("time,settlement_mm\n0:00,0\n0:30,0.1\n4:00,0.2", "--time-unit h or")]
    [InlineData("time_s,settlement\n0,0\n1,0.1\n4,0.2", "--reading-unit")]
    [InlineData("time_s,LVDT (mV)\n0,0\n1,0.1\n4,0.2", "--division")]
    [InlineData("time_s,Dial (mm) x 100\n0,0\n1,10\n4,20", "--reading-unit")]
    [InlineData("stage,time_s,dial_div\n1,0,0\n1,9,10\n2,0,10\n2,9,30", "--division")]
    [InlineData("stress,void ratio\n0.5,1.1\n1,1\n2,0.9\n4,0.7", "--stress-unit")]
    [InlineData("stress,void ratio\n500,1.1\n1000,1\n2000,0.9\n4000,0.7", "--stress-unit")]
    [InlineData("load,dial (in)\n125,0.01\n250,0.02\n500,0.04", "--stress-unit")]
    [InlineData("time_s,stage,dial_mm\n0,1,0\n0,2,1\n0,3,2\n6,1,0.1\n6,2,1.1\n6,3,2.1", "Sort the rows")]
    [InlineData("top,strength\nm,kPa\n1,50\n2,60\n3,80", "No table")]
    [InlineData("stress_kpa,strain\n50,0.01\n100,0.02\n200,0.05", "--reading-unit %")]
    [InlineData("time_s;dial (um)\n0;1,200\n1;1,350\n4;1,480", "--decimal")]
    [InlineData("date,settlement_mm\n01/02/2024,0\n02/03/2024,0.1\n03/05/2024,0.2", "--date-order")]
    [InlineData("time_s,LVDT 1 (mm),LVDT 2 (mm)\n0,0,0\n1,0.1,0.2\n4,0.2,0.3", "--columns reading=")]
    [InlineData("time_s,rainfall_mm\n0,0\n1,0.1\n4,0.2", "--columns")]
    [InlineData("0,0\n1,0.1\n4,0.2", "--columns")]
    [InlineData("time_s,settlement_mm\n0,0,000\n1,0,104\n4,0,208", "semicolons")]
    [InlineData("time_s,settlement_mm\n0,0\n1,about 0.1\n4,0.2", "row 3")]
    [InlineData("time_s,settlement_mm\n0,0\n60,0.1\n120,0.15\n2400,0.2\n480,0.3\n900,0.4", "row 6")]
    [InlineData("Height (mm),20\ntime_s,settlement_mm\n0,0\n1,100\n4,208", "--reading-unit")]
    [InlineData("stress_kpa,void_ratio\n50,1.1\n100,0\n200,0.9", "void ratio of 0")]
    [InlineData("time_s,settlement_mm\n", "no rows")]
    [InlineData(" \n", "empty")]
    [InlineData("%PDF-1.7", "not a table")]
    [InlineData("Direct shear test\ntime_s,displacement_mm\n0,0\n1,0.1\n4,0.2", "not an incremental-loading")]
    [InlineData("time_s,displacement_mm,deviator stress (kPa)\n0,0,0\n1,0.1,40\n4,0.2,80", "triaxial")]
    public void What_cannot_be_known_is_refused_with_the_way_out(string text, string expected) => Assert.Contains(expected, Refusal(text));

    [Fact]
    public void A_refusal_shows_the_first_rows_and_answers_everything_that_is_open_at_once()
    {
        var text = Csv("Alpha;Beta;Gamma", p => $"{p.KPa / 1000};{p.S / 60};{(9 - p.Mm) * 100:0.#}");

        var (message, answers) = (Refusal(text), Reading(text).Refusal!.Answers);

        Assert.Matches(@"row 1 +Alpha +Beta +Gamma\n +row 2 +0.4 +0 +900", message);
        Assert.EndsWith("--columns time=2,reading=3,stress=1 --stress-unit MPa --time-unit min --division 0.01", message);
        AssertIsModel(Read(text, answers.Aggregate(new ImportOptions(), (options, answer) => answer.Apply(options))));
    }

    [Fact]
    public void A_table_beyond_the_limits_is_refused_by_their_names()
    {
        var stages = Enumerable.Range(1, 201).Select(n => $"{n},0,{n * 0.01}\n{n},60,{(n + 1) * 0.01}\n");

        Assert.Contains("more than 200 stages", Refusal("stage,time_s,dial_mm\n" + string.Concat(stages)));
        Assert.Contains("more than 2,000 columns", Refusal($"time_s,dial_mm\n0,0{string.Concat(Enumerable.Repeat(",1", 2000))}\n"));
    }

    [Theory]
    [InlineData("stress_kpa,void_ratio\n50,1.1\n100,1", "--time-unit --reading-unit --division --compression --date-order --sheet")]
    [InlineData("time_s,dial_mm\n0,0\n6,0.1\n15,0.2", "--division --stress-unit --date-order --sheet")]
    [InlineData("time,dial (div),load\n0,0,9\n6,0.1,9\n15,0.2,9", "--date-order --sheet")]
    public void An_option_with_nothing_to_act_on_is_named(string text, string flags)
    {
        var options = new ImportOptions
        {
            TimeUnit = "s",
            ReadingUnit = text.Contains("div") ? "div" : "mm",
            DivisionMm = 0.01,
            StressUnit = "kPa",
            Compression = GaugeSense.Rising,
            DateOrder = DateOrder.DayFirst,
            Sheet = "1",
        };

        Assert.Equal(flags, string.Join(' ', Reading(text, options).IdleOptions.Select(option => option.Flag)));
    }

    [Theory]
    [InlineData("stress,void ratio\n50,1.1\n100,1\n200,0.9", "stress-unit-assumed")]
    [InlineData("time_s,dial_div\n0,400\n1,380\n4,370", "division-assumed")]
    [InlineData("time_s,dial_mm\n6,4.1\n15,4.2\n30,4.25", "zero-reading-missing")]
    [InlineData("stress_kpa,void_ratio\nn/a,1.2\n50,1.1\n100,1", "rows-skipped")]
    [InlineData("stress_kpa,height_mm\n25,19.9\n50,19.7\n100,19.4", "zero-reading-missing")]
    [InlineData("time_s,dial_mm\n0,0\n6,0.1\n15,0.2\n\nstress,e\n1,1.1\n2,1\n4,0.9", "table-not-read")]
    public void What_is_assumed_is_a_warning_fit_for_a_sheet(string text, string code)
    {
        var findings = Read(text).Findings;

        Assert.Contains(findings, finding => finding.Code == code && finding.Severity == Soil.Findings.Severity.Warning);
        Assert.All(findings, finding => Assert.DoesNotContain("--", finding.Message));
    }

    [Fact]
    public void A_line_beyond_the_limit_is_refused() => Assert.Contains("longer than", Refusal(Plain + new string('1', 3 << 20)));

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Contains("nowhere.csv", Assert.Throws<RefusalException>(() => TestFiles.Read("nowhere.csv", new())).Message);

    [Fact]
    public void Damaged_files_are_read_or_refused_but_never_crash()
    {
        string[] samples =
        [
            "Height: 20 mm\n" + Plain,
            Wide("Pressure (kPa),400,800,1600,400\nTime (min),Dial (mm),Dial (mm),Dial (mm),Dial (mm)", p =>
                $"{p[0].S / 60},{string.Join(',', p.Select(q => q.Mm))}"),
            Csv("Test;Date;Time;Load (kPa);Height (mm)", p => $"A;{p.At:dd/MM/yyyy;HH:mm:ss};{p.KPa};{20 - p.Mm}", 1),
            "stress_kpa,void_ratio\n0,1.1\n50,1\n100,0.9\n",
            "Stress,50,100,200,kPa\nStrain,1,2,4,%\n\nLoad: 100 kPa\nTime,0,1,4,s\nStrain,1,1.5,2,%",
            Formats.AgsTests.Version4,
            Formats.AgsTests.Version3,
        ];
        string[] scraps =
            [",", ";", "\n", "\"", "-", ".", ":", " ", "0", "1e308", "NaN", "e", "(", "#", "kPa", "\n,,\n", "Stage 2", "99999999999"];
        var random = new Random(5);
        var read = 0;
        for (var run = 0; run < 3000; run++)
        {
            var text = samples[run % samples.Length];
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(Math.Min(text.Length, random.Next(2) == 0 ? 150 : text.Length));
                text = text.Remove(at, Math.Min(random.Next(random.Next(8) == 0 ? 60 : 3), text.Length - at - 1))
                    .Insert(at, scraps[random.Next(scraps.Length)]);
            }

            var outcome = Record.Exception(() => Assert.All(
                ReadAll(Encoding.UTF8.GetBytes(text)).SelectMany(record => record.Stages),
                stage => Assert.True(
                    double.IsFinite(stage.Readings.Sum(reading => reading.ElapsedS + reading.SettlementMm) + (stage.StressKPa ?? 0))
                    && stage.Readings.Select(reading => reading.ElapsedS).Prepend(0).Zip(stage.Readings)
                    .All(pair => pair.First <= pair.Second.ElapsedS))));
            Assert.True(outcome is null or RefusalException, $"{outcome}\n{text}");
            read += outcome is null ? 1 : 0;
        }

        Assert.InRange(read, 300, 2700);
    }
}
