using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Records;

/// <summary>When a logged test began, by a calendar that agrees with its end.</summary>
internal static class TestPeriod
{
    /// <summary>A logger's own clock can drift by less than this over a test.</summary>
    private static readonly TimeSpan MaxDrift = TimeSpan.FromHours(1);

    /// <summary>
    /// The first load. If the computer's clock was set during the test, the later setting is taken as the right one, and the start is
    /// counted back from the end by the test's own clock. That cannot be done where the test's clock is itself fast or in doubt.
    /// </summary>
    public static DateTimeOffset? StartOf(LabContext context, TestRow test)
    {
        if (test.Stages is not [{ StartedAt: { } noted } first, ..])
        {
            return null;
        }

        var last = test.Stages.FindLast(stage => stage.StartedAt is not null)!;
        var (endAt, endUs) = test.FinishedAt is { } finishedAt && last.EndUs is { } finishedUs
            ? (finishedAt, finishedUs)
            : (last.StartedAt!.Value, last.StartUs);
        var counted = endAt.AddSeconds(-Microseconds.ToSeconds(endUs - first.StartUs));
        var isClockSound = !test.IsSimulated && !context.Events.Any(row => row.TestId == test.Id && row.Code == "clock-doubt");
        return noted > endAt || (isClockSound && (counted - noted).Duration() > MaxDrift) ? counted : noted;
    }
}
