using Microsoft.Data.Sqlite;

namespace OedoLab.Storage.Readings;

/// <summary>
/// Takes readings without ever waiting for the disk, and commits them in order on a thread of its own.
/// While the database is locked or full they wait in memory, up to a bound.
/// </summary>
internal sealed class ReadingWriter : IDisposable
{
    /// <summary>About 50 MB: 26 minutes of 64 frames storing 10 readings a second, or a week of them on the log-time schedule.</summary>
    public const int DefaultCapacity = 1_000_000;

    private const int BatchSize = 1500; // small enough to stay off the large-object heap
    private const int RoomForEvents = 100_000;

    /// <summary>Failed commits after which a flush or a stop gives up.</summary>
    private const int Attempts = 5;

    private static readonly TimeSpan CommitPeriod = TimeSpan.FromMilliseconds(400);

    private readonly object gate = new();
    private readonly Queue<List<LogEntry>> fullBatches = new();
    private readonly BatchStore store;
    private readonly int capacity;
    private readonly Thread thread;
    private List<LogEntry> openBatch = [];
    private long queued;
    private long committed;
    private long flushTarget;
    private long failures;
    private volatile bool stopping;

    public ReadingWriter(LabDatabase database, int capacity = DefaultCapacity)
    {
        store = new BatchStore(database);
        this.capacity = capacity;
        thread = new Thread(Run) { Name = "Reading writer", IsBackground = true };
        thread.Start();
    }

    /// <summary>Why readings are not being stored, and what to do; null while they are, or only wait a moment for a lock.</summary>
    public string? Fault => store.LastFailure is { } failure && (failure.IsLasting || stopping) ? failure.Message : null;

    public long Waiting => Volatile.Read(ref queued) - Volatile.Read(ref committed);

    /// <summary>Runs on each new connection; lets a test limit the size of the database.</summary>
    internal Action<SqliteConnection>? OnConnected { get => store.OnConnected; set => store.OnConnected = value; }

    /// <summary>The database could not take some of the test's readings, which went to its <see cref="RescueFile"/>.</summary>
    public bool IsDamaged(long testId) => store.IsDamaged(testId);

    /// <summary>False when the buffer is full and the reading was dropped. A time already stored keeps its first value.</summary>
    public bool TryAdd(long testId, Channel channel, RawReading reading) => TryAdd(new LogEntry(testId, channel, reading), capacity);

    /// <summary>Notes have room beyond the readings' bound, so that a loss can still be recorded.</summary>
    public void Add(LogNote note) => TryAdd(new LogEntry(0, default, default, note), note switch
    {
        LogNote.Triggered or LogNote.Simulated => long.MaxValue,
        LogNote.Happened or LogNote.DroppedOut or LogNote.Identified => capacity + RoomForEvents,
        _ => capacity,
    });

    /// <summary>Waits until all that was added is on disk.</summary>
    /// <exception cref="StorageException">It is not, after about ten seconds. OedoLab's own writes are waited for.</exception>
    public void Flush()
    {
        lock (gate)
        {
            var target = flushTarget = queued;
            Monitor.PulseAll(gate);
            for (var giveUpAt = failures + Attempts; committed < target;)
            {
                giveUpAt -= Monitor.Wait(gate, TimeSpan.FromSeconds(30)) ? 0 : 1;
                if (failures >= giveUpAt)
                {
                    throw new StorageException($"{store.LastFailure?.Message ?? "The disk does not answer."} Nothing was changed.");
                }
            }
        }
    }

    /// <summary>Writes what is waiting, unless the database still refuses it.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            stopping = true;
            Monitor.PulseAll(gate);
        }

        thread.Join();
    }

    private bool TryAdd(in LogEntry entry, long bound)
    {
        lock (gate)
        {
            if (queued - committed >= bound)
            {
                return false;
            }

            queued++;
            openBatch.Add(entry);
            if (openBatch.Count >= BatchSize)
            {
                CloseBatch();
            }

            return true;
        }
    }

    private void CloseBatch()
    {
        fullBatches.Enqueue(openBatch);
        openBatch = new List<LogEntry>(openBatch.Count);
    }

    private void Run()
    {
        for (var lastTries = Attempts; lastTries > 0 && NextBatch() is { } batch;)
        {
            var succeeded = store.TryCommit(batch);
            lock (gate)
            {
                if (succeeded)
                {
                    committed += fullBatches.Dequeue().Count;
                }
                else if (store.LastFailure is not { IsOwnLock: true, IsLasting: false })
                {
                    failures++;
                    lastTries -= stopping ? 1 : 0;
                }

                Monitor.PulseAll(gate);
            }
        }

        store.Dispose();
    }

    /// <summary>Null when the writer is stopping and nothing is left.</summary>
    private List<LogEntry>? NextBatch()
    {
        lock (gate)
        {
            do
            {
                if (store.LastFailure is not null || !(stopping || flushTarget > committed || fullBatches.Count > 0))
                {
                    Monitor.Wait(gate, CommitPeriod);
                }

                if (fullBatches.Count == 0 && openBatch.Count > 0)
                {
                    CloseBatch();
                }
            }
            while (fullBatches.Count == 0 && !stopping);

            return fullBatches.TryPeek(out var batch) ? batch : null;
        }
    }
}
