using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Storage.Tables;
using static OedoLab.Acquisition.Tests.Rig.ScriptedTest;

namespace OedoLab.Acquisition.Tests;

/// <summary>Steps that an offset does not mend: another gain, and a drop-out.</summary>
public sealed class FalseStepTests : IDisposable
{
    private readonly ScriptedLab lab = new();

    public void Dispose() => lab.Dispose();

    [Theory]
    [InlineData(9, 2, 300, true)]
    [InlineData(9, 0.5, 5000, false)]
    [InlineData(9, 1.6, 300, false)]
    [InlineData(12, 0.66, 300, true)]
    [InlineData(9, 1.6, 5000, true)]
    public void Accepting_a_step_does_not_clear_a_converter_that_came_back_with_another_gain(
        double fromMm, double gain, double atS, bool isCalibrated)
    {
        var (test, soil) = (Loaded(fromMm, isCalibrated), Settling(fromMm, 1.2, 200));
        test.Run(atS, soil, periodS: 0.5);
        lab.Computer.Pass(20);
        test.Run(600, seconds => gain * soil(atS + 20 + seconds), periodS: 0.5);

        test.AcceptOffered();

        Assert.Contains("gauge-scale-doubt", test.Blocking.Select(finding => finding.Code));
    }

    [Fact]
    public void A_converter_that_was_only_shifted_in_an_outage_is_mended_by_its_step_which_says_what_it_leaves_out()
    {
        var (test, soil) = (Loaded(9, isCalibrated: true), Settling(9, 1.2, 200));
        test.Run(300, soil, periodS: 0.5);
        lab.Computer.Pass(60);
        test.Run(2000, seconds => soil(360 + seconds) - 4, periodS: 0.5);

        test.AcceptOffered();

        Assert.Empty(test.Blocking);
        Assert.Contains("moved at least 0.0", Assert.Single(test.Events).Message);
    }

    [Theory]
    [InlineData(2.25, 0, 2)]
    [InlineData(2.25, 0, 40)]
    [InlineData(0.2, 0, 4)]
    [InlineData(8, 0, 0.5)]
    [InlineData(8, 32.767, 900)]
    public void A_gauge_that_comes_back_to_its_level_had_a_drop_out_which_starts_nothing_and_is_left_out(
        double levelMm, double shownMm, double forS)
    {
        var test = new ScriptedTest(lab);
        test.Hold(3, levelMm);
        test.Start(50, StageStart.Now, LoggingMode.EveryReading);
        test.Hold(8, levelMm);
        test.Arm(100);
        test.Hold(3, levelMm);

        test.Hold(forS, shownMm);
        test.Hold(10, levelMm);
        lab.Restart();
        test.Hold(10, levelMm);

        Assert.Equal(StageState.Armed, test.Stages[1].State);
        Assert.Empty(test.Blocking);
        Assert.Equal(forS, Assert.Single(test.Events, happened => happened.Correction is not null).Correction!.LeftOutS!.Value, 1e-6);
        Assert.All(test.Readings(1), reading => Assert.Equal(levelMm, reading.GaugeMm));
        test.Run(10, Settling(levelMm, 0.5, 100));
        Assert.Equal(31 + forS, test.Stages[0].DurationS!.Value, 0.1001);
    }

    [Fact]
    public void A_drop_out_on_moving_soil_takes_back_the_step_even_once_accepted_and_its_readings_stay_stored()
    {
        var (test, soil) = (Loaded(3), Settling(3, 1, 300));
        test.Run(200, soil);
        test.Hold(9, 0);
        test.AcceptOffered();
        test.Run(100, seconds => soil(209 + seconds));

        Assert.Empty(test.Blocking);
        Assert.All(test.Readings(1).Skip(1), reading => Assert.Equal(soil(reading.ElapsedS), reading.GaugeMm, 0.001));
        lab.Get<EventService>().Dismiss(test.Id, test.Events.Single(happened => happened.Code == "gauge-dropped-out").Id, Technician);
        Assert.Contains(test.Readings(1), reading => reading.GaugeMm == 0);
    }

    [Fact]
    public void A_stage_started_by_a_drop_out_that_looked_like_a_load_is_blocked_when_the_gauge_comes_back()
    {
        var test = Loaded(3);
        test.Hold(70, 3);
        test.Arm(100);

        test.Hold(20, 2.2);
        test.Hold(10, 3);

        Assert.Contains("a drop-out started it", Assert.Single(test.Blocking).Message);
    }

    private ScriptedTest Loaded(double fromMm, bool isCalibrated = false)
    {
        var test = new ScriptedTest(
            lab, frame => frame with { Gauge = frame.Gauge! with { Calibration = isCalibrated ? new() { MmPerUnit = 1 } : null } });
        test.Hold(1, fromMm);
        test.Start(50);
        return test;
    }
}
