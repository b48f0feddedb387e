using OedoLab.Acquisition.Live;
using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Instruments;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;
using static OedoLab.Acquisition.Tests.Rig.ScriptedTest;

namespace OedoLab.Acquisition.Tests;

/// <summary>A logger samples every 10 s. The computer is off for a stage's first 10 h, and is then sent 200 samples a second.</summary>
public sealed class BacklogTests : IDisposable
{
    private const int Backlog = 3600;

    private readonly ScriptedLab lab = new();
    private readonly ScriptedTest test;

    public BacklogTests()
    {
        test = new ScriptedTest(lab);
        Send(boot: 1, sequence: 0);
        test.Start(50, StageStart.Now, LoggingMode.EveryReading);
        lab.Crash(() => lab.Computer.PowerCycle(36_000));
    }

    private FrameStatus Status => lab.Get<StatusService>().Get(test.FrameId);

    public void Dispose() => lab.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_restarted_logger_s_backlog_is_dated_by_its_first_live_sample(bool announced)
    {
        Resend(boot: 2, 1, Backlog + 1, announced);
        GoOnLive(boot: 2);

        Assert.Equal(Enumerable.Range(0, Backlog + 4).Select(n => 10.0 * n), test.Readings(1).Select(each => Math.Round(each.ElapsedS)));
        Assert.Equal(36_030, Status.Stage!.ElapsedS, 0.01);
        Assert.Empty(test.Blocking);
    }

    [Theory]
    [InlineData(1u, true)]
    [InlineData(1u, false)]
    [InlineData(2u, true)]
    public void A_test_cannot_be_finished_nor_a_stage_started_now_until_its_logger_has_caught_up(uint boot, bool announced)
    {
        Resend(boot, 1, 1000, announced);

        Assert.Contains("catching up", Assert.Throws<ConflictException>(Finish).Message);
        Assert.Contains("catching up", Assert.Throws<ConflictException>(() => test.Start(100)).Message);
        Assert.Contains("catching up", Status.LinkReason);
        Assert.True(Status.IsCatchingUp);
        Assert.Equal(36_005, Status.Stage!.ElapsedS, 0.01);
        test.Arm(100);

        Resend(boot, 1001, Backlog + 1, announced);
        GoOnLive(boot);
        Assert.False(Status.IsCatchingUp);
        Finish();
        Assert.Equal(Backlog + 4, test.Readings(1).Count);
    }

    [Theory]
    [InlineData(1u, false)]
    [InlineData(2u, true)]
    public void A_test_whose_logger_goes_while_resending_can_be_finished_with_what_came(uint boot, bool timesAreInDoubt)
    {
        Resend(boot, 1, 1000, announced: true);
        lab.Computer.Pass(15);
        test.Gauge.OnState(GaugeState.Silent, "Nothing comes.");

        Finish();

        Assert.Equal(1001, test.Readings(1).Count);
        Assert.Equal(36_020, test.Stages[0].DurationS!.Value, 0.01);
        Assert.Equal(timesAreInDoubt, test.Blocking.Any(finding => finding.Code == "clock-doubt"));
    }

    [Fact]
    public void A_backlog_that_arrives_in_an_accepted_stage_withdraws_its_acceptance_and_later_readings_do_not()
    {
        var stages = lab.Get<StageService>();
        test.Start(100);
        var seen = stages.Accept(test.Id, 1, Technician);

        Resend(boot: 1, 1, Backlog + 1, announced: true);

        Assert.Null(test.Stages[0].Accepted);
        Assert.Throws<ConflictException>(() => stages.Accept(test.Id, 1, Technician, seen.Version));
        stages.Accept(test.Id, 1, Technician);
        GoOnLive(boot: 1);
        Assert.NotNull(test.Stages[0].Accepted);
        Assert.True(lab.Get<LabDatabase>().Read(context => !RowSeals.Breaks(context).Any()));
    }

    [Fact]
    public void A_simulator_s_fast_clock_is_no_backlog()
    {
        test.Gauge.OnIdentity(new DeviceIdentity("Simulator", "0", "1", 1, IsSimulated: true));
        Resend(boot: 1, 1, 5000, announced: false);

        test.Start(100);

        Assert.Equal(50_000, test.Stages[0].DurationS!.Value, 0.01);
    }

    private void Finish() => lab.Get<TestService>().Finish(test.Id, Technician);

    private void Resend(uint boot, int first, int last, bool announced)
    {
        for (var sequence = first; sequence <= last; sequence++)
        {
            lab.Computer.Pass(0.005);
            Send(boot, sequence);
            if (announced)
            {
                test.Gauge.OnBacklog(Backlog + 1 - sequence);
            }
        }
    }

    // Resending took 18.005 s, so the next sample is taken 20 s after the computer's return.
    private void GoOnLive(uint boot)
    {
        lab.Computer.Pass(1.995);
        Send(boot, Backlog + 2);
        lab.Computer.Pass(10);
        Send(boot, Backlog + 3);
    }

    private void Send(uint boot, int sequence) =>
        test.Gauge.OnSample(new GaugeSample(3, null, lab.Computer.GetTimestamp(), new DeviceStamp(boot, sequence, 10.0 * sequence)));
}
