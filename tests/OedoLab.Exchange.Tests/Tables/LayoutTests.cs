using OedoLab.Soil.Records;
using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

public sealed class LayoutTests
{
    [Theory]
    [InlineData("Time (min),400 kPa (mm),800 kPa (mm),1600 kPa (mm),400 kPa (mm)")]
    [InlineData("Dial readings (mm)\nTime (min),400 kPa,800 kPa,1600 kPa,400 kPa")]
    [InlineData("Pressure (kPa),400,800,1600,400\nTime (min),Dial (mm),Dial (mm),Dial (mm),Dial (mm)")]
    [InlineData("Stage,1,2,3,4\nStress (kPa),400,800,1600,400\nTime (min),Reading (mm),Reading (mm),Reading (mm),Reading (mm)")]
    [InlineData("Time (min),Settlement (mm) under stress (kPa),,,\n,400,800,1600,400")]
    [InlineData("time_min,settlement_400kPa_mm,settlement_800kPa_mm,settlement_1600kPa_mm,settlement_400kPa_mm")]
    [InlineData(",0-400 kPa,400-800 kPa,800-1600 kPa,1600-400 kPa\nTime,Dial,Dial,Dial,Dial\nmin,mm,mm,mm,mm")]
    public void A_column_for_each_stage(string header) =>
        AssertIsModel(Read(Wide(header, p => $"{p[0].S / 60},{string.Join(',', p.Select(q => 9 - q.Mm))}")));

    [Fact]
    public void A_pair_of_columns_for_each_stage_under_merged_captions() => AssertIsModel(Read(Wide(
        string.Join(',', StressesKPa.Select((kPa, i) => $"Stage {i + 1}: {kPa} kPa,,")) + "\n"
            + string.Join(',', StressesKPa.Select(_ => "t (s),s (mm),")),
        p => string.Join(',', p.Select(q => $"{q.S},{q.OwnMm},")))));

    [Theory]
    [InlineData("\nLoad increment {0}: {1} kPa\nTime (s),Dial (mm)")]
    [InlineData("\nStage,{0}\nPressure (kPa),{1}\nTime (s),Dial (mm)")]
    [InlineData("\n{1} kPa\nTime (s),Dial (mm)")]
    [InlineData("\n# stress = {1} kPa\nTime (s),Dial (mm)")]
    [InlineData("\nApplied stress (kPa),{1}\nLoad increment (kPa),400\nTime (s),Dial (mm)")]
    [InlineData("\nStress: {1} kPa (increment 400 kPa)\nTime (s),Dial (mm)")]
    [InlineData("\nStep,{0},of,4\nStress (kPa),{1}\nTime (s),Dial (mm)")]
    public void A_table_for_each_stage_down_the_sheet(string header) =>
        AssertIsModel(Read(
            string.Concat(StressesKPa.Select((kPa, i) => Csv(string.Format(null, header, i + 1, kPa), p => $"{p.S},{p.Mm + 3}", i + 1)))));

    [Fact]
    public void Captions_between_stages_under_one_header() => AssertIsModel(Read(
        "Time (s),Dial (mm)\n"
            + string.Concat(StressesKPa.Select((kPa, i) => Csv($"Step {i + 1} - {kPa} kPa,", p => $"{p.S},{p.Mm}", i + 1)))));

    [Fact]
    public void A_caption_is_seen_between_two_long_runs_of_readings()
    {
        static string Stage(int number) => $"Stage {number}: {number * 50} kPa\n"
            + string.Concat(Enumerable.Range(0, 1500).Select(i => $"{i},{number + Math.Round(i / 1499.0, 4)}\n"));

        var stages = Read("Time (s),Dial (mm)\n" + Stage(1) + Stage(2) + Stage(3)).Stages;

        Assert.Equal([(50, 1500), (100, 1500), (150, 1500)], stages.Select(stage => (stage.StressKPa!.Value, stage.Readings.Count)));
    }

    [Fact]
    public void The_header_row_may_be_given()
    {
        var remarks = string.Concat(Enumerable.Range(1, 5).Select(i => $"checked,by,clerk {i}\n"));

        AssertIsModel(Read(Csv($"Oedometer\nstress_kpa,time_s,dial_mm\n{remarks}", p => $"{p.KPa},{p.S},{p.Mm}"), new() { HeaderRow = 2 }));
    }

    [Fact]
    public void Series_that_run_across() => AssertIsModel(Read(string.Concat(Points.GroupBy(p => p.Stage).Select(stage =>
        $"Last:;{stage.First().KPa};kPa\nZeit:;{string.Join(';', stage.Select(p => p.S))};s\n"
        + $"Setzung:;{string.Join(';', stage.Select(p => p.Mm))};mm\n\n"))));

    [Fact]
    public void Stage_and_stress_typed_once_hold_for_the_rows_below() =>
        AssertIsModel(
            Read(Csv("Stage,Stress (kPa),Time (s),Settlement (mm)", p => $"{(p.S == 0 ? $"Load {p.Stage},{p.KPa}" : ",")},{p.S},{p.Mm}")));

    [Fact]
    public void Stage_and_stress_may_have_a_row_to_themselves() => AssertIsModel(Read(Csv(
        "Stage,Stress (kPa),Time (s),Dial (mm)", p => $"{(p.S == 0 ? $"{p.Stage},{p.KPa},,\n" : "")},,{p.S},{p.Mm}")));

    [Fact]
    public void Unloading_steps_may_count_afresh() =>
        AssertIsModel(Read(Csv("Step,Stress (kPa),Time (s),Dial (mm)", p => $"{((p.Stage - 1) % 3) + 1},{p.KPa},{p.S},{p.Mm}")));

    [Theory]
    [InlineData("Dial 1 (mm),Dial 2 (mm),Mean dial reading (mm)")]
    [InlineData("LVDT 1 (mm),LVDT 2 (mm),Average (mm)")]
    [InlineData("Gauge (mm),Cumulative compression (mm),Net compression (mm)")]
    [InlineData("Average height (mm),Displacement (mm),Settlement (mm)")]
    public void The_best_of_several_movements_is_used(string headings) =>
        AssertIsModel(Read(Csv($"Load cell (kPa),Time (s),{headings}", p => $"{p.KPa},{p.S},{1.1 * p.Mm},{0.9 * p.Mm},{p.Mm}")));

    [Fact]
    public void A_formula_in_a_forms_unused_rows_is_no_reading() => AssertIsModel(
        Read(Csv("Time (s),Dial (mm),Settlement (mm)", p => $"{p.S},{5 + p.Mm},{p.Mm}", 1) + "172800,,-5\n"),
        stages: 1,
        hasStresses: false);

    [Fact]
    public void A_curve_beside_the_readings_does_not_give_them_its_stresses() => AssertIsModel(
        Read(Csv("Time (s),Dial (mm),,Stress (kPa),e", p => $"{p.S},{p.Mm},,{(p.S < 100 ? $"{p.S * 10},0.9" : ",")}", 1)),
        stages: 1,
        hasStresses: false);

    [Fact]
    public void A_report_laid_out_with_spaces_has_its_units_under_their_headings() => AssertIsModel(Read(Csv(
        """
        Sample No.: U-3     Test Date: 03/04/24     Depth: 22 ft

           Applied      Void   Elapsed      Dial
            stress     ratio      time   reading
               kPa                   s        mm
        """,
        p => $"{p.KPa,10}{1.1,10}{p.S,10}{p.Mm,10}")));

    [Fact]
    public void Derived_columns_are_passed_over() => AssertIsModel(Read(Csv(
        "Reading no.,Load (kg),Pore pressure (kPa),Stress (kPa),√t (min),Root time,Clock time,Elapsed time (s),Dial (div),Machine "
        + "deflection (mm),Settlement (mm)",
        p => $"7,{p.KPa / 40},3,{p.KPa},{Math.Sqrt(p.S / 60)},1,{p.At:HH:mm},{p.S},{p.Mm * 500:0},0.02,{p.Mm}")));

    [Fact]
    public void Headings_may_be_broken_over_lines_or_rows()
    {
        AssertIsModel(Read(Csv("\"Stress\n(kPa)\",\"Time\n(s)\",\"Settlement\n(mm)\"", p => $"{p.KPa},{p.S},{p.Mm}")));
        AssertIsModel(Read(Csv("Pore,Applied,Elapsed,Dial\npressure,pressure,time,reading\nkPa,kPa,s,mm", p => $"1,{p.KPa},{p.S},{p.Mm}")));
        AssertIsModel(Read(Csv("Stress (kPa)   Elapsed time (s)   Dial reading (mm)", p => $"  {p.KPa}  {p.S} {p.Mm}")));
        AssertIsModel(Read(Csv("Vertical stress (kPa) Elapsed time(s) Dial reading [mm]", p => $"{p.KPa} {p.S} {p.Mm}")));
    }

    [Fact]
    public void Newest_first_is_read_from_the_bottom()
    {
        var lines = Csv("stress_kpa,timestamp,settlement_mm", p => $"{p.KPa},{p.At:s},{p.Mm}").TrimEnd().Split('\n');

        AssertIsModel(Read(string.Join('\n', lines.Take(1).Concat(lines.Skip(1).Reverse()))));
    }

    [Fact]
    public void A_column_of_specimens_gives_a_test_for_each()
    {
        var text = Csv("Specimen,stage,stress_kpa,time_s,settlement_mm", p => $"A,{p.Stage},{p.KPa},{p.S},{p.Mm}")
            + Csv("", p => $"B,{p.Stage},{p.KPa},{p.S},{p.Mm}");

        var records = ReadAll(System.Text.Encoding.UTF8.GetBytes(text));

        Assert.Equal(["A", "B"], records.Select(record => record.Identity.SpecimenReference));
        Assert.All(records, record => AssertIsModel(record));
    }

    [Fact]
    public void Borehole_and_depth_together_tell_specimens_apart_and_each_has_its_own_details()
    {
        var records =
            ReadAll([.. "Borehole,Depth (m),e0,Stress "u8
                + "(kPa),e\nA,2,1.1,25,1\nA,2,1.1,50,0.9\nA,2,1.1,100,0.8\nA,4,1.3,25,1.2\nA,4,1.3,50,1.1\nA,4,1.3,100,1"u8]);

        Assert.Equal([(2m, 1.1), (4m, 1.3)],
            records.Select(record => (record.Identity.SpecimenDepthM!.Value, record.Specimen.InitialVoidRatio!.Value)));
    }

    [Fact]
    public void A_hanger_load_parts_the_stages_but_is_no_stress() => AssertIsModel(
        Read(Csv("Load (kN),time_s,settlement_mm", p => $"{(p.KPa / 400) + (p.S % 7 / 1000)},{p.TestS},{p.Mm}")), hasStresses: false);

    [Fact]
    public void Curves_side_by_side_keep_their_own_heights()
    {
        var records =
            ReadAll([.. "Height:,20,mm,Height:,1.9,cm\nSand,,,Clay\n\np (kPa),s (mm),,p (kPa),s "u8
                + "(mm)\n50,0.1,,50,0.2\n100,0.2,,100,0.4\n200,0.4,,200,0.7\n"u8]);

        Assert.Equal([20, 19], records.Select(record => record.Specimen.HeightMm));
        Assert.Equal([0.4, 0.7], records.Select(record => record.Stages[^1].Reported?.EndSettlementMm));
    }

    [Fact]
    public void A_table_of_results_below_is_not_taken_for_readings() =>
        AssertIsModel(Read(Csv("time_s,settlement_mm", p => $"{p.S},{p.Mm}", 1) + "\nt90,cv\n90000,1.5\n"), stages: 1, hasStresses: false);

    [Fact]
    public void A_summary_with_a_row_for_each_stage_is_a_curve() => Assert.Equal(
        [0.95, 0.9, 0.8, 0.82],
        Read("Stage,Stress (kPa),Duration (h),Initial void ratio,Final void "
            + "ratio\n1,50,24,1,0.95\n2,100,24,0.95,0.9\n3,200,24,0.9,0.8\n4,50,24,0.8,0.82\n")
            .Stages.Select(stage => stage.Reported?.EndVoidRatio));

    [Theory]
    [InlineData("Initial height (mm),19.5\nDiameter,7.5,cm\nInitial void ratio,0.85\nFinal height (mm),17\nBorehole,BH 7\n")]
    [InlineData("# H0 = 19.5 mm, D = 75 mm, e0 = 0.85\n# Borehole: BH 7\n")]
    [InlineData("Height of specimen: 19.5 mm\nRing diameter 75 mm\ne₀=0.85,Borehole:,BH 7\n")]
    [InlineData("Height (mm),Diameter (mm),e0\n19.5,75,0.85\nBorehole,BH 7\n\n")]
    public void Details_above_the_table_are_used(string details)
    {
        var record = Read(details + Plain);

        AssertIsModel(record);
        Assert.Equal((19.5, 75, 0.85, "BH 7"),
            (record.Specimen.HeightMm, record.Specimen.DiameterMm, record.Specimen.InitialVoidRatio, record.Identity.Borehole));
    }

    [Fact]
    public void Details_beside_the_table_are_used_and_options_override_them()
    {
        var text = Csv("stress_kpa,time_s,settlement_mm,,,", p =>
            $"{p.KPa},{p.S},{p.Mm},,{(p.TestS == 6 ? "Height (mm),19" : p.TestS == 15 ? "e0,1.2" : ",")}");

        var specimen = Read(text, new() { Specimen = new() { InitialVoidRatio = 0.9 } }).Specimen;

        Assert.Equal((19, 0.9), (specimen.HeightMm, specimen.InitialVoidRatio));
    }

    [Fact]
    public void The_report_lists_every_column_with_its_role_and_unit()
    {
        var report = Read(Csv("Note,Time (min),Dial (µm)", p => $"ok,{p.S / 60},{p.Mm * 1000:0}", 1)).ReadAs!;

        Assert.Equal([null, ColumnRole.Time, ColumnRole.Reading], report.Columns.Select(column => column.Role));
        Assert.Equal([null, "min", "µm"], report.Columns.Select(column => column.Unit));
        Assert.Equal(["0", "0.1", "0.25"], report.Columns[1].FirstValues);
    }
}
