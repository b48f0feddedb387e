using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

/// <summary>Which way readings go, and where they and their times count from.</summary>
public sealed class GaugeTests
{
    private const string Header = "stage,stress_kpa,time_s,settlement_mm";

    [Theory]
    [InlineData(1, 0, false)]
    [InlineData(-1, 0, false)]
    [InlineData(1, 4.2, false)]
    [InlineData(-1, 12, false)]
    [InlineData(1, 0, true)]
    [InlineData(-1, 0, true)]
    [InlineData(-1, 10, true)]
    public void Rising_or_falling_from_any_zero_by_stage_or_cumulative(int sign, double zeroMm, bool byStage) =>
        AssertIsModel(Read(Csv(Header, p => $"{p.Stage},{p.KPa},{p.S},{zeroMm + (sign * (byStage ? p.OwnMm : p.Mm))}")));

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void Zero_readings_may_be_missing(bool byStage, bool timeRunsOn) => AssertIsModel(
        Read(Csv(Header, p => p.S == 0 ? "" : $"{p.Stage},{p.KPa},{(timeRunsOn ? p.TestS : p.S)},{(byStage ? p.OwnMm : p.Mm)}")),
            hasZeros: false);

    [Theory]
    [InlineData("Change in reading (mm)", null)]
    [InlineData("Dial (mm)", ReadingOrigin.Increments)]
    public void Increments_are_added_up(string heading, ReadingOrigin? given) => AssertIsModel(Read(
        Csv($"stress_kpa,time_s,{heading}", p => $"{p.KPa},{p.S},{(p.S == 0 ? 0 : p.Mm - Points[Array.IndexOf(Points, p) - 1].Mm):0.000}"),
        new() { Readings = given }));

    [Theory]
    [InlineData(0.05, 0.05)]
    [InlineData(1.8, 0)]
    [InlineData(-0.3, 0)]
    public void A_first_reading_that_no_soil_could_have_reached_is_the_gauges_own_zero(double firstMm, double expectedMm)
    {
        var rows = Enumerable.Range(1, 10).Select(k => $"{k * k},{firstMm + (0.08 * (k - 1)):0.000}");

        var test = Read("time_s,settlement_mm\n" + string.Join('\n', rows));

        Assert.Equal(expectedMm, test.Stages[0].Readings[0].SettlementMm, 1e-9);
    }

    [Fact]
    public void Stages_whose_logs_start_at_rest_each_count_from_their_own_zero()
    {
        double[] zerosMm = [3.8, -1.2, 0.04];
        var rows = zerosMm.SelectMany((zeroMm, i) => Enumerable.Range(1, 430)
            .Select(s => $"{i + 1},{50 << i},{s},{zeroMm + (0.02 * Math.Sqrt(Math.Max(s - 30, 0))):0.000}"));

        var test = Read($"{Header}\n{string.Join('\n', rows)}", new() { Readings = ReadingOrigin.ByStage });

        Assert.Equal([0.4, 0.8, 1.2], test.Stages.Select(stage => Math.Round(stage.Readings[^1].SettlementMm, 3)));
    }

    [Fact]
    public void A_change_that_keeps_growing_is_a_total() =>
        AssertIsModel(Read(Csv("stress_kpa,time_s,Change in height (mm)", p => $"{p.KPa},{p.S},{p.OwnMm}")));

    [Fact]
    public void A_lone_total_that_swells_part_of_the_way_back_is_not_added_up()
    {
        var record = Read(
            "time_s,Change in height (mm)\n0,0\n6,0.1\n15,0.14\n60,0.15\n240,0.14\n900,0.11\n3600,0.08\n9000,0.07\n86400,0.06\n",
            new() { Compression = GaugeSense.Rising });

        Assert.Equal(0.06, record.Stages[0].Readings[^1].SettlementMm);
        Assert.Contains(record.Findings, finding => finding.Code == "readings-assumed-cumulative");
    }

    [Fact]
    public void A_settlement_goes_on_where_a_dial_was_read_only_at_first() => AssertIsModel(Read(Csv(
        "stress_kpa,time_s,Dial (mm),Settlement (mm)", p => $"{p.KPa},{p.S},{(p is { Stage: 1, S: < 900 } ? 5 + p.Mm : "")},{p.Mm}")));

    [Fact]
    public void Time_may_run_on_through_the_test() =>
        AssertIsModel(Read(Csv("stress_kpa,time_s,settlement_mm", p => $"{p.KPa},{p.TestS},{p.Mm}")));

    [Fact]
    public void Dummy_rows_of_zeros_are_not_taken_for_a_gauge_set_back()
    {
        var record = Read(Csv(Header, p => $"{p.Stage},{p.KPa},{p.S},{(p.S == 0 ? 0 : p.Mm)}"));

        AssertIsModel(record, hasZeros: false);
        Assert.Contains(record.Findings, finding => finding.Code == "dummy-row-dropped");
    }

    [Fact]
    public void A_dummy_row_over_a_dials_readings_is_dropped() =>
        AssertIsModel(Read(Csv("time_s,dial_mm\n0,0", p => $"{p.S},{8 - p.Mm}", 1)), stages: 1, hasStresses: false);

    [Fact]
    public void A_dial_reset_between_two_stages_is_taken_out_with_a_warning()
    {
        var record = Read(Csv(Header, p => $"{p.Stage},{p.KPa},{p.S},{p.Mm + (p.Stage > 2 ? 1 : 5)}"));

        AssertIsModel(record);
        Assert.Contains(record.Findings, finding => finding.Code == "gauge-steps-between-stages");
    }

    [Theory]
    [InlineData("time_s,settlement_mm", null, -0.25)]
    [InlineData("time_s,settlement_mm", GaugeSense.Falling, 0.25)]
    [InlineData("time_s,dial_mm", null, 0.25)]
    [InlineData("Unloading to 400 kPa\ntime_s,dial_mm", null, -0.25)]
    [InlineData("time_s,dial_mm", GaugeSense.Rising, -0.25)]
    public void A_lone_stage_that_goes_negative_swells_only_under_a_plain_settlement(string header, GaugeSense? sense, double endMm) =>
        Assert.Equal(
            endMm, Read(Csv(header, p => $"{p.S},{p.OwnMm}", 4), new() { Compression = sense }).Stages[0].Readings[^1].SettlementMm);

    [Fact]
    public void Repeated_times_stay_and_missing_readings_are_counted()
    {
        var record = Read("time_s,settlement_mm\n0,0\n2,0.1\n2,0.11\n3,\n4,NAN\n5,-9999\n6,0.2\n");

        Assert.Equal([0, 2, 2, 6], record.Stages[0].Readings.Select(reading => reading.ElapsedS));
        Assert.Contains("3 rows", Assert.Single(record.Findings).Message);
    }

    [Fact]
    public void Stresses_given_as_an_option_decide_the_direction() => AssertIsModel(
        Read(Csv("stage,time_s,dial_mm", p => $"{p.Stage},{p.S},{5 - p.Mm}"), new() { StressesKPa = StressesKPa }));

    [Theory]
    [InlineData("Dial (mm)\n0,10\n50,9.8\n100,9.5\n200,9.1\n100,9.15\n50,9.25")]
    [InlineData("Height (mm)\n0,20\n50,19.8\n100,19.5\n200,19.1\n100,19.15\n50,19.25")]
    [InlineData("Settlement (mm)\n50,0.2\n100,0.5\n200,0.9\n100,0.85\n50,0.75")]
    [InlineData("Change in height (mm)\n50,0.2\n100,0.3\n200,0.4\n100,-0.05\n50,-0.1")]
    [InlineData("Initial dial (mm),Final dial (mm),Change in height "
        + "(mm)\n50,10,9.8,0.2\n100,9.8,9.5,0.3\n200,9.5,9.1,0.4\n100,9.1,9.15,0.05\n50,9.15,9.25,0.1")]
    [InlineData("Dial (mm)\nInitial,10\n50,9.8\n100,9.5\n200,9.1\n100,9.15\n50,9.25")]
    [InlineData("Strain (%)\n50,1\n100,2.5\n200,4.5\n100,4.25\n50,3.75")]
    public void A_curve_may_give_any_measure_of_compression(string rest) =>
        Assert.Equal([0.2, 0.5, 0.9, 0.85, 0.75], Read("Stress (kPa)," + rest).Stages.Select(stage => stage.Reported?.EndSettlementMm));
}
