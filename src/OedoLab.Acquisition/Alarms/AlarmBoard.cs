using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Live;
using OedoLab.Soil.Findings;
using OedoLab.Storage;
using OedoLab.Storage.Backups;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Alarms;

/// <summary>Works out which alarms hold, and announces each when it is raised and when it clears.</summary>
internal sealed class AlarmBoard(
    Bench bench, StatusService status, LabDatabase database, ReadingWriter writer, AlarmSender sender,
    BackupSchedule backups, AlarmSettings settings, TimeProvider time)
{
    private const double LeastTravelMm = 1;
    private const string Undelivered = "alarms-undelivered";

    private ILookup<long, string> openFaults = Array.Empty<string>().ToLookup(_ => 0L);

    public IReadOnlyList<Alarm> Active { get; private set; } = [];

    internal void Check()
    {
        var before = Active;
        var now = time.GetUtcNow();
        RefreshOpenFaults();
        var ofFrames = bench.Runners.SelectMany(runner => OfDamage(runner).Concat(OfFrame(runner.Snapshot(), now)));
        List<Alarm> holding = [.. OfService().Concat(ofFrames).DistinctBy(Key)];
        Active = holding.ConvertAll(alarm => alarm with { Since = before.FirstOrDefault(old => Key(old) == Key(alarm))?.Since ?? now });
        var raised = Active.ExceptBy(before.Select(Key), Key).Select(alarm => new AlarmNotice(AlarmChange.Raised, alarm));
        var cleared = before.ExceptBy(Active.Select(Key), Key).Select(alarm => new AlarmNotice(AlarmChange.Cleared, alarm));
        foreach (var notice in cleared.Concat(raised).Where(notice => notice.Alarm.Code != Undelivered))
        {
            sender.Post(notice);
        }
    }

    private static (string, long?) Key(Alarm alarm) => (alarm.Code, alarm.FrameId);

    private IEnumerable<Alarm> OfService()
    {
        if (writer.Fault is { } fault)
        {
            yield return new Alarm("storage-down", $"{fault} Readings waiting in memory: {writer.Waiting}.");
        }

        if (FreeDiskMb() is { } freeMb && freeMb < settings.LeastFreeDiskMb)
        {
            yield return new Alarm("disk-low", $"Only {freeMb:0} MB are free on the data folder's disk. Free some space.");
        }

        if (backups.Failure is { } failure)
        {
            yield return new Alarm("backup-failed", $"The scheduled backup failed. {failure}");
        }

        if (sender.Failures.Select(outcome => $"{outcome.Destination}: {outcome.Failure}").ToList() is { Count: > 0 } failures)
        {
            yield return new Alarm(Undelivered, $"Alarms are not getting through. {string.Join(" ", failures)}");
        }
    }

    private IEnumerable<Alarm> OfDamage(FrameRunner runner)
    {
        if ((runner.TestId ?? runner.DamagedTestId) is { } testId && (testId == runner.DamagedTestId || writer.IsDamaged(testId)))
        {
            var outcome = runner.TestId is null ? "It is not being logged." : "Logging goes on; what the database refuses goes to a file.";
            var message = $"The database is damaged where it holds test {testId}. {outcome} Keep the data folder, and plan a restore.";
            yield return new Alarm(EventCodes.StorageDamaged, message, runner.Frame.Id, runner.Frame.Name, testId);
        }
    }

    private IEnumerable<Alarm> OfFrame(FrameSnapshot frame, DateTimeOffset now)
    {
        if (frame.Frame.Calibration?.DueOn is { } dueOn
            && dueOn.DayNumber - DateOnly.FromDateTime(now.UtcDateTime).DayNumber <= settings.CalibrationNoticeDays)
        {
            yield return On("calibration-due", $"The gauge's calibration is due on {dueOn:yyyy-MM-dd}.");
        }

        if (frame.Plan is not { } plan)
        {
            yield break;
        }

        if (frame.Link is { } link && link.IsDown(frame.NowUs))
        {
            yield return On(link.Code, link.Reason);
        }

        if (frame.IsGaugeStuck)
        {
            yield return On(EventCodes.GaugeStuck, "The gauge has stopped, but the soil has not. Check its plunger and converter.");
        }

        if (frame.TravelLeftMm < LeastTravelMm)
        {
            var leftMm = Math.Max(frame.TravelLeftMm.Value, 0);
            yield return On("travel-low", $"The gauge has {leftMm:0.00} mm of travel left. Reset it before it runs out.");
        }

        if (frame.IsThermometerSilent)
        {
            yield return On("temperature-silent", "The thermometer has sent nothing for five minutes. Check its cable.");
        }

        if (openFaults.Contains(plan.TestId))
        {
            yield return On("decision-needed", openFaults[plan.TestId].First());
        }

        if (plan is { Running: { } stage, Armed: null } && status.ReadyInS(frame) == 0)
        {
            yield return On("stage-ready", $"Stage {stage.Number} is ready for the next load.");
        }

        Alarm On(string code, string message) => new(code, message, frame.Frame.Id, frame.Frame.Name, frame.Plan?.TestId);
    }

    private void RefreshOpenFaults()
    {
        try
        {
            openFaults = database.Read(context => context.Tests.Where(test => test.Status == TestStatus.Running)
                .Join(context.Events, test => test.Id, row => row.TestId, (_, row) => row)
                .Where(row => row.Severity == Severity.Blocking && row.Decision == Decision.Open)
                .Select(row => new { row.TestId, row.Message }).ToLookup(row => row.TestId, row => row.Message));
        }
        catch (StorageException)
        {
            // The faults last seen stand; the other alarms matter most while storage is down.
        }
    }

    private double? FreeDiskMb()
    {
        try
        {
            return new DriveInfo(database.Folder).AvailableFreeSpace / 1e6;
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
