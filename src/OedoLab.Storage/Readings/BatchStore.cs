using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using OedoLab.Soil.Findings;

namespace OedoLab.Storage.Readings;

/// <summary>Stores the writer's batches and says why it cannot. One test's damaged pages hold up no other test's readings.</summary>
internal sealed class BatchStore(LabDatabase database) : IDisposable
{
    // A lock is a fault only once it has lasted. Readings are safe in memory meanwhile.
    private static readonly TimeSpan PatienceWithOthers = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PatienceWithOwn = TimeSpan.FromMinutes(5);

    private readonly ConcurrentDictionary<long, bool> damagedTests = new();
    private SqliteConnection? connection;
    private (long Since, bool IsOwn)? wait;
    private volatile Failure? failure;

    /// <summary>Why the last batch was not stored; null when it was.</summary>
    public Failure? LastFailure => failure;

    public Action<SqliteConnection>? OnConnected { get; set; }

    public bool IsDamaged(long testId) => damagedTests.ContainsKey(testId);

    public void Dispose() => Disconnect();

    /// <summary>Whatever goes wrong, it returns: an exception on the writer's thread would end all logging.</summary>
    public bool TryCommit(List<LogEntry> batch)
    {
        var wasOwnLock = wait is not null && database.Writing.IsSet;
        try
        {
            CommitAroundDamage(batch);
            (failure, wait) = (null, null);
            return true;
        }
        catch (Exception cause)
        {
            Disconnect();
            failure = Explain(cause, wasOwnLock);
            return false;
        }
    }

    private Failure Explain(Exception cause, bool wasOwnLock)
    {
        var sqlite = cause.GetBaseException() as SqliteException;
        var message = sqlite is null ? $"Readings cannot be written: {cause.Message}" : $"The database {LabDatabase.Explain(sqlite)}.";
        if (sqlite?.SqliteErrorCode is not (SQLitePCL.raw.SQLITE_BUSY or SQLitePCL.raw.SQLITE_LOCKED))
        {
            wait = null;
            return new Failure(message, IsLasting: true, IsOwnLock: false);
        }

        var isOwn = wasOwnLock || database.Writing.IsSet;
        wait = wait?.IsOwn == isOwn ? wait : (database.Time.GetTimestamp(), isOwn);
        var isLasting = database.Time.GetElapsedTime(wait.Value.Since) >= (isOwn ? PatienceWithOwn : PatienceWithOthers);
        return new Failure(isOwn ? "The database is held by one of OedoLab's own changes, such as an import." : message, isLasting, isOwn);
    }

    private void CommitAroundDamage(List<LogEntry> batch)
    {
        if (TryCommitUndamaged(batch))
        {
            return;
        }

        // Should a later part fail in another way, the readings stored here are ignored when the batch is tried again.
        foreach (var ofTest in batch.Where(entry => entry.Note is null).GroupBy(entry => entry.TestId))
        {
            List<LogEntry> readings = [.. ofTest];
            if (!TryCommitUndamaged(readings))
            {
                Rescue(ofTest.Key, readings);
            }
        }

        foreach (var note in batch.Select(entry => entry.Note).OfType<LogNote>())
        {
            CommitOrRescue(note);
        }
    }

    private void Rescue(long testId, List<LogEntry> readings)
    {
        RescueFile.Append(database.Folder, testId, readings);
        if (damagedTests.TryAdd(testId, true))
        {
            var finding = Finding.Blocking(
                "storage-damaged", $"The database is damaged, and readings that it could not take are in {RescueFile.NameOf(testId)}.");
            CommitOrRescue(new LogNote.Happened(testId, readings[0].Reading.TimeUs, database.Now, finding, null));
        }
    }

    private void CommitOrRescue(LogNote note)
    {
        if (!TryCommitUndamaged([new LogEntry(note.TestId, default, default, note)]))
        {
            RescueFile.Append(database.Folder, note);
            damagedTests[note.TestId] = true;
        }
    }

    private bool TryCommitUndamaged(List<LogEntry> entries)
    {
        try
        {
            Commit(entries);
            return true;
        }
        catch (Exception cause) when (DatabaseFile.IsDamage(cause))
        {
            return false;
        }
    }

    private void Commit(List<LogEntry> entries)
    {
        if (connection is null)
        {
            connection = database.OpenConnection();
            connection.DefaultTimeout = 1;
            OnConnected?.Invoke(connection);
        }

        LogBatch.Commit(connection, entries, database.Now);
    }

    private void Disconnect()
    {
        connection?.Dispose();
        connection = null;
    }

    /// <param name="IsLasting">It is more than a short wait for a lock.</param>
    internal sealed record Failure(string Message, bool IsLasting, bool IsOwnLock);
}
