using Microsoft.Data.Sqlite;
using OedoLab.Acquisition.Alarms;
using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Acquisition.Upkeep;
using OedoLab.Storage;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Tests;

public sealed class StorageFaultTests
{
    [Fact]
    public void While_the_database_is_locked_readings_wait_a_stage_still_triggers_and_an_alarm_is_raised()
    {
        using var lab = new ScriptedLab();
        var test = new ScriptedTest(lab);
        test.Hold(1, 3);
        test.Start(50, StageStart.OnMovement, LoggingMode.EveryReading);

        WhileLocked(lab, () => test.Run(100, ScriptedTest.Settling(3, 1, 100)));

        Assert.Equal(1001, test.Readings(1).Count);
        Assert.Equal("storage-delayed", Assert.Single(test.Record.Stages[0].Findings).Code);
        Assert.Empty(test.Alarms());
        Assert.Empty(lab.Get<AlarmBoard>().Active);
    }

    [Fact]
    public void Beyond_the_bound_the_newest_readings_are_dropped_and_the_loss_is_recorded()
    {
        using var lab = new ScriptedLab(bufferCapacity: 200);
        var test = new ScriptedTest(lab);
        test.Hold(1, 3);
        test.Start(50, StageStart.Now, LoggingMode.EveryReading);
        lab.Get<ReadingWriter>().Flush();

        WhileLocked(lab, () => test.Hold(25, 3));
        test.Hold(1, 3);

        Assert.Equal(1 + 200 + 10, test.Readings(1).Count);
        Assert.Contains("50 readings", test.Record.Stages[0].Findings.Single(finding => finding.Code == "readings-dropped").Message);
    }

    [Fact]
    public async Task A_wait_on_one_of_our_own_changes_is_no_fault()
    {
        using var lab = new ScriptedLab();
        var test = new ScriptedTest(lab);
        test.Hold(1, 3);
        test.Start(50, StageStart.Now, LoggingMode.EveryReading);
        using var command = LabDatabase.Open(lab.Get<LabDatabase>().Folder, lab.Computer);
        using var attempts = new SemaphoreSlim(0);
        var writer = lab.Get<ReadingWriter>();
        writer.Flush();
        writer.OnConnected = _ => attempts.Release();

        var flushing = command.Change(ScriptedTest.Technician, _ =>
        {
            test.Hold(1, 3);
            var flush = Task.Run(writer.Flush);
            for (var attempt = 0; attempt < 2; attempt++)
            {
                Assert.True(attempts.Wait(TimeSpan.FromSeconds(60)));
                test.Hold(30, 3);
            }

            return flush;
        });

        await flushing;
        Assert.Empty(test.Events);
        Assert.Equal(611, test.Readings(1).Count);
    }

    [Fact]
    public void A_damaged_page_in_one_test_raises_an_alarm_loses_no_new_reading_and_stops_no_other_frame()
    {
        const double Marker = 3.0123456;
        using var lab = new ScriptedLab();
        List<ScriptedTest> tests = [new(lab, port: "sound"), new(lab, port: "damaged")];
        foreach (var test in tests)
        {
            test.Hold(1, 3.012);
            test.Start(50, StageStart.Now, LoggingMode.EveryReading);
            test.Hold(300, 3.012);
        }

        tests[1].Run(0.1, _ => Marker, resolution: 1e-6);
        var database = lab.Get<LabDatabase>();
        lab.Crash(() => WipePageHolding(database.FilePath, Math.Round(Marker, 6)));
        tests.ForEach(test => test.Hold(5, 3.012));

        Assert.Equal(3051, tests[0].Readings(1).Count);
        Assert.Empty(tests[0].Alarms());
        Assert.Contains("storage-damaged", tests[1].Alarms());
        Assert.Equal(1 + 50, File.ReadAllLines(Path.Combine(database.Folder, $"rescued-test-{tests[1].Id}.csv")).Length);
        Assert.Null(lab.Get<ReadingWriter>().Fault);
        lab.Get<ReadingSealer>().SealAll();
        Assert.Equal(TestStatus.Finished, lab.Get<TestService>().Finish(tests[1].Id, ScriptedTest.Technician).Status);
    }

    private static void WipePageHolding(string path, double raw)
    {
        const int PageBytes = 4096;
        var bytes = File.ReadAllBytes(path);
        var at = bytes.AsSpan().IndexOf([.. BitConverter.GetBytes(raw).Reverse()]);
        bytes.AsSpan(at / PageBytes * PageBytes, PageBytes).Clear();
        File.WriteAllBytes(path, bytes);
    }

    private static bool FailsAfter(ScriptedLab lab, double seconds)
    {
        lab.Computer.Pass(seconds);
        return lab.Get<ReadingWriter>().Fault is not null;
    }

    private static void WhileLocked(ScriptedLab lab, Action log)
    {
        var writer = lab.Get<ReadingWriter>();
        writer.Flush();
        using (var other = new SqliteConnection($"Data Source={lab.Get<LabDatabase>().FilePath};Pooling=False"))
        {
            other.Open();
            using var held = other.BeginTransaction();
            log();
            Assert.True(SpinWait.SpinUntil(() => FailsAfter(lab, seconds: 0.1), TimeSpan.FromSeconds(60)));
            lab.Get<Bench>().Tick();
            lab.Get<AlarmBoard>().Check();
            Assert.Contains("locked", lab.Get<AlarmBoard>().Active.Single(alarm => alarm.Code == "storage-down").Message);
        }

        writer.Flush();
    }
}
