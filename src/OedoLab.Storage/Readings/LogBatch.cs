using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Readings;

/// <summary>Commits log entries in one transaction.</summary>
internal static class LogBatch
{
    public static void Commit(SqliteConnection connection, List<LogEntry> entries, DateTimeOffset now)
    {
        using var transaction = connection.BeginTransaction();
        var late = InsertReadings(connection, entries).Where(test => HasAcceptedStageAfter(connection, test.Key, test.Value)).ToList();
        var notes = entries.Select(entry => entry.Note).OfType<LogNote>().ToList();
        SaveClocks(connection, notes.OfType<LogNote.ClockRead>().Select(note => note.Clock).Reverse().DistinctBy(clock => clock.TestId));
        if (late.Count > 0 || notes.Exists(note => note is not LogNote.ClockRead))
        {
            using var context = new LabContext(connection, ownsConnection: false);
            context.Database.UseTransaction(transaction);
            var change = new AuditedChange(context, Author.Service, now);
            notes.ForEach(note => LogNotes.Apply(change, note));
            late.ForEach(test => LogNotes.WithdrawAcceptances(change, test.Key, test.Value, "Readings arrived late, as from a backlog."));
            change.Conclude();
        }

        transaction.Commit();
    }

    /// <summary>Returns the earliest time that was new, for each test.</summary>
    private static Dictionary<long, long> InsertReadings(SqliteConnection connection, List<LogEntry> entries)
    {
        Dictionary<long, long> earliestUs = [];
        using var insert = Prepare(connection, "INSERT INTO Readings (TestId, Channel, TimeUs, Raw, Unit)", 5);
        foreach (var (testId, channel, reading, _) in entries.Where(entry => entry.Note is null))
        {
            if (Execute(insert, testId, (int)channel, reading.TimeUs, reading.Raw, (int)reading.Unit) > 0)
            {
                earliestUs[testId] = Math.Min(earliestUs.GetValueOrDefault(testId, long.MaxValue), reading.TimeUs);
            }
        }

        return earliestUs;
    }

    // Plain SQL, since it is asked for each test in each batch.
    private static bool HasAcceptedStageAfter(SqliteConnection connection, long testId, long timeUs)
    {
        using var query = connection.CreateCommand();
        query.CommandText = "SELECT 1 FROM Stages WHERE TestId = $test AND EndUs >= $time AND Accepted IS NOT NULL";
        query.Parameters.AddWithValue("$test", testId);
        query.Parameters.AddWithValue("$time", timeUs);
        return query.ExecuteScalar() is not null;
    }

    private static void SaveClocks(SqliteConnection connection, IEnumerable<ClockRow> clocks)
    {
        const string Columns = "TestId, TimeUs, At, HostBoot, HostUptimeS, DeviceBoot, DeviceSequence, DeviceTimeS, DeviceZeroUs";
        using var save = Prepare(connection, $"REPLACE INTO Clocks ({Columns})", 9);
        foreach (var c in clocks)
        {
            Execute(
                save, c.TestId, c.TimeUs, c.At, c.HostBoot, c.HostUptimeS, c.DeviceBoot, c.DeviceSequence, c.DeviceTimeS, c.DeviceZeroUs);
        }
    }

    private static SqliteCommand Prepare(SqliteConnection connection, string into, int columns)
    {
        var command = connection.CreateCommand();
        var names = Enumerable.Range(0, columns).Select(column => $"$p{column}").ToList();
        command.CommandText = $"{into} VALUES ({string.Join(", ", names)})";
        command.Parameters.AddRange(names.Select(name => new SqliteParameter { ParameterName = name }));
        return command;
    }

    private static int Execute(SqliteCommand command, params ReadOnlySpan<object?> values)
    {
        for (var column = 0; column < values.Length; column++)
        {
            command.Parameters[column].Value = values[column] ?? DBNull.Value;
        }

        return command.ExecuteNonQuery();
    }
}
