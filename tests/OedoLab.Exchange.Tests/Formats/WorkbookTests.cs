using System.IO.Compression;
using ClosedXML.Excel;
using OedoLab.Soil;
using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Formats;

public sealed class WorkbookTests
{
    [Fact]
    public void A_sheet_for_each_stage_with_details_and_a_summary_on_others()
    {
        var record = Read(Workbook(book =>
        {
            book.AddWorksheet("Specimen").Cell(2, 2).InsertData(new object[][] { ["Initial height", 19.05, "mm"], ["e0", 1.125] });
            foreach (var stage in Points.GroupBy(p => p.Stage))
            {
                Fill(book.AddWorksheet($"Step {stage.Key} {stage.First().KPa} kPa"), ["Time", "Dial (mm)"],
                    stage.Select(p => new object[] { TimeSpan.FromSeconds(p.S), 9 - p.Mm }));
            }

            Fill(book.AddWorksheet("Summary"), ["Stress (kPa)", "e"], StressesKPa.Select(kPa => new object[] { kPa, 0.9 }));
        }));

        AssertIsModel(record);
        Assert.Equal((19.05, 1.125), (record.Specimen.HeightMm, record.Specimen.InitialVoidRatio));
    }

    [Fact]
    public void Sheets_may_stand_in_any_order_and_take_their_stresses_from_the_summary() => AssertIsModel(Read(Workbook(book =>
    {
        foreach (var stage in Points.GroupBy(p => p.Stage).Reverse())
        {
            Fill(book.AddWorksheet($"Stage {stage.Key}"), ["Time (s)", "Dial (mm)"], stage.Select(p => new object[] { p.S, p.Mm }));
        }

        Fill(book.AddWorksheet("Summary"), ["Stress (kPa)", "e"], StressesKPa.Select(kPa => new object[] { kPa, 0.9 }));
    })));

    [Fact]
    public void Sheets_named_by_numbers_are_stages_where_a_table_of_stages_lists_them() => AssertIsModel(Read(Workbook(book =>
    {
        FillNumberedSheets(book);
        Fill(book.AddWorksheet("Loads"), ["Stage", "Stress (kPa)"], StressesKPa.Select((kPa, i) => new object[] { i + 1, kPa }));
    })));

    [Theory]
    [InlineData(0.81, 1)] // the model's settlements over 10 mm of solids
    [InlineData(0.85, 5)]
    public void Sheets_named_by_numbers_are_stages_only_where_they_move_in_step_with_the_summary(double thirdVoidRatio, int tests)
    {
        double[] voidRatios = [0.96, 0.9, thirdVoidRatio, 0.835];

        var records = ReadAll(Workbook(book =>
        {
            FillNumberedSheets(book);
            Fill(book.AddWorksheet("e"), ["Stress (kPa)", "e"], StressesKPa.Zip(voidRatios, (kPa, e) => new object[] { kPa, e }));
        }));

        Assert.Equal(tests, records.Count);
        AssertIsModel(records[0], stages: tests == 1 ? 4 : 1, hasStresses: tests == 1);
    }

    [Fact]
    public void A_summary_of_void_ratios_adds_the_stages_whose_readings_were_not_kept()
    {
        // The model's settlements over 10 mm of solids, and an unloading to 100 kPa that leaves 1.3 mm.
        (double KPa, double VoidRatio)[] summary = [(400, 0.96), (800, 0.9), (1600, 0.81), (400, 0.835), (100, 0.87)];

        var record = Read(Workbook(book =>
        {
            FillNumberedSheets(book);
            Fill(book.AddWorksheet("e"), ["Stress (kPa)", "e"], summary.Select(row => new object[] { row.KPa, row.VoidRatio }));
        }));

        AssertIsModel(record with { Stages = [.. record.Stages.Take(4)] });
        Assert.Equal((20, 1), (record.Specimen.HeightMm, record.Specimen.InitialVoidRatio));
        Assert.Equal(1.3, record.Stages[4].Reported?.EndSettlementMm);
    }

    [Theory]
    [InlineData("1.0", "16.0", "4.0", "1.0 back")]
    [InlineData("d", "a", "c", "b")]
    public void Sheets_are_joined_in_the_order_in_which_the_gauge_runs_on(params string[] names)
    {
        var bytes = Workbook(book =>
        {
            foreach (var stage in Points.GroupBy(p => p.Stage).OrderBy(stage => names[stage.Key - 1]))
            {
                Fill(book.AddWorksheet(names[stage.Key - 1]), ["Time (s)", "Dial (mm)"], stage.Select(p => new object[] { p.S, 7 - p.Mm }));
            }
        });

        AssertIsModel(Read(bytes), hasStresses: false);
        AssertIsModel(Read(bytes, new() { StressesKPa = StressesKPa }));
    }

    [Fact]
    public void Sheets_that_each_start_from_zero_are_joined_only_when_asked()
    {
        var bytes = Workbook(FillNumberedSheets);

        Assert.All(ReadAll(bytes), record => Assert.Contains(record.Findings, finding => finding.Code == "stages-read-apart"));
        AssertIsModel(Read(bytes, new() { StressesKPa = StressesKPa }));
        AssertIsModel(Read(bytes, new() { Joins = true, Sheets = ["1", "2", "3"] }), stages: 3, hasStresses: false);
        Assert.Equal(1.5, Read(bytes, new() { Joins = true, Sheets = ["3", "2"] }).Stages[1].Readings[^1].SettlementMm);
    }

    [Fact]
    public void A_sheet_of_another_kind_of_test_is_left_out_with_its_details()
    {
        var record = Read(Workbook(book =>
        {
            Fill(book.AddWorksheet("Bearing"), ["CBR test"],
                [["Height (mm)", 127], ["Time (s)", "Displacement (mm)"], [0, 0], [30, 0.6], [60, 1.2]]);
            Fill(book.AddWorksheet("Clay"), ["stress_kpa", "time_s", "settlement_mm"],
                Points.Select(p => new object[] { p.KPa, p.S, p.Mm }));
        }));

        AssertIsModel(record);
        Assert.Equal((null, "tests-left-out"), (record.Specimen.HeightMm, Assert.Single(record.Findings).Code));
    }

    [Fact]
    public void A_unit_may_be_in_a_cells_format() => AssertIsModel(Read(Workbook(book =>
        Fill(book.AddWorksheet(), ["Load", "Time (s)", "Dial (mm)"], Points.Select(p => new object[] { p.KPa / 1000, p.S, p.Mm }))
            .Column(1).Style.NumberFormat.Format = "0.0\" MPa\"")));

    [Fact]
    public void An_AGS_file_saved_as_a_workbook_is_AGS()
    {
        var record = Read(Workbook(book =>
        {
            Fill(book.AddWorksheet("CONG"), ["HEADING", "LOCA_ID", "CONG_IVR"], [["DATA", "BH1", 1.1]]);
            Fill(book.AddWorksheet("CONS"), ["HEADING", "LOCA_ID", "CONS_INCF", "CONS_INCE"], [["DATA", "BH1", 50, 1.05]]);
        }));

        Assert.True(record is { Specimen.InitialVoidRatio: 1.1, Stages: [{ StressKPa: 50, Reported.EndVoidRatio: 1.05 }] });
    }

    [Fact]
    public void A_sheet_of_figures_under_unknown_headings_is_warned_of() => Assert.Contains(
        Read(Workbook(book =>
        {
            Fill(book.AddWorksheet("1"), ["aika", "painuma"], Points.Select(p => new object[] { p.S, p.Mm }));
            Fill(book.AddWorksheet("e"), ["Stress (kPa)", "e"], StressesKPa.Select(kPa => new object[] { kPa, 0.9 }));
        })).Findings,
        finding => finding.Code == "rows-not-read");

    [Fact]
    public void Dates_and_percentages_are_read_by_their_cell_formats() => AssertIsModel(Read(Workbook(book =>
    {
        var sheet = Fill(book.AddWorksheet(), ["Stress (kPa)", "Date and time", "Strain (%)"],
            Points.Select(p => new object[] { p.KPa, p.At, p.Mm / 20 }));
        sheet.Column(3).Style.NumberFormat.Format = "0.00%";
    })));

    [Fact]
    public void A_whole_test_on_each_sheet_gives_several_and_one_can_be_chosen()
    {
        var bytes = Workbook(book => Array.ForEach(["BH1", "BH2"], name =>
            Fill(book.AddWorksheet(name), ["stage", "stress_kpa", "time_s", "settlement_mm"],
                Points.Select(p => new object[] { p.Stage, p.KPa, p.S, p.Mm }))));

        Assert.Equal(["BH1", "BH2"], ReadAll(bytes).Select(record => record.Identity.SpecimenReference));
        AssertIsModel(Read(bytes, new() { Sheet = "bh2" }));
        Assert.Contains("\"BH1\"", Assert.Throws<RefusalException>(() => Read(bytes, new() { Sheet = "BH3" })).Message);
    }

    [Fact]
    public void An_xls_worksheet_is_read()
    {
        // The oldest binary form, BIFF2: each record is a type, a length and a body.
        static byte[] Record(short type, byte[] body) =>
            [.. BitConverter.GetBytes(type), .. BitConverter.GetBytes((short)body.Length), .. body];
        static byte[] At(int row, int column) => [(byte)row, 0, (byte)column, 0, 0, 0, 0];
        static byte[] Text(int column, string text) => Record(4, [.. At(0, column), (byte)text.Length, .. text.Select(c => (byte)c)]);
        var numbers = Points.SelectMany((p, row) => new[] { p.KPa, p.S, p.Mm }
            .SelectMany((value, column) => Record(3, [.. At(row + 1, column), .. BitConverter.GetBytes(value)])));

        AssertIsModel(
            Read([.. Record(9, [2, 0, 0x10, 0]), .. Text(0, "stress_kpa"), .. Text(1, "time_s"), .. Text(2, "settlement_mm"), .. numbers,
                .. Record(10, [])]));
    }

    [Fact]
    public void A_cut_off_workbook_is_refused() =>
        Assert.Contains("damaged", Assert.Throws<RefusalException>(() => Read(Workbook(book => book.AddWorksheet())[..900])).Message);

    [Fact]
    public void A_zip_that_unpacks_beyond_the_limit_is_refused()
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var sheet = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (var i = 0; i <= ImportLimits.UnzippedBytes >> 20; i++)
            {
                sheet.Write(megabyte);
            }
        }

        Assert.Contains("unpacks", Assert.Throws<RefusalException>(() => Read(bytes.ToArray())).Message);
    }

    private static void FillNumberedSheets(XLWorkbook book)
    {
        foreach (var stage in Points.GroupBy(p => p.Stage))
        {
            Fill(book.AddWorksheet($"{stage.Key}"), ["Time (s)", "Settlement (mm)"], stage.Select(p => new object[] { p.S, p.OwnMm }));
        }
    }

    private static IXLWorksheet Fill(IXLWorksheet sheet, object[] header, IEnumerable<object[]> rows)
    {
        sheet.Cell(1, 1).InsertData(rows.Prepend(header));
        return sheet;
    }

    private static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        fill(book);
        var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }
}
