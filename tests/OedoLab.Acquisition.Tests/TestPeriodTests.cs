using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Storage;
using OedoLab.Storage.Records;

namespace OedoLab.Acquisition.Tests;

public sealed class TestPeriodTests
{
    [Theory]
    [InlineData(-3, false)]
    [InlineData(-3, true)]
    [InlineData(400, false)]
    [InlineData(0, true)]
    public void A_test_s_start_is_dated_by_the_clock_as_it_was_put_right(double byDays, bool whileStopped)
    {
        using var lab = new ScriptedLab();
        var test = new ScriptedTest(lab);
        test.Hold(1, 3);
        test.Start(50);
        test.Run(86_400, _ => 3, periodS: 600);
        lab.Computer.SetWallClock(byDays * 86_400);
        if (whileStopped)
        {
            lab.Restart();
        }

        test.Run(86_400, _ => 3, periodS: 600);
        var finished = lab.Get<TestService>().Finish(test.Id, ScriptedTest.Technician);

        var startedAt = lab.Get<LabDatabase>().Read(context => TestPeriod.StartOf(context, context.Test(test.Id)));
        Assert.Equal(TimeSpan.FromDays(2), finished.FinishedAt - startedAt);
    }
}
