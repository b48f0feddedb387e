using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Upkeep;

/// <summary>Seals logged readings once no earlier one can still arrive: a load recognised late stores samples from before it.</summary>
internal sealed class ReadingSealer(LabDatabase database, Bench bench, ReadingWriter writer)
{
    private readonly Lock sealing = new();

    /// <summary>Seals a finished test's last readings, if that is still to do.</summary>
    public void Close(long testId)
    {
        lock (sealing)
        {
            if (Unclosed().Contains(testId))
            {
                writer.Flush();
                ReadingSeals.SealLogged(database, testId, beforeUs: null);
            }
        }
    }

    internal void SealAll()
    {
        lock (sealing)
        {
            var finished = Unclosed();
            var bounds = bench.Runners.Select(runner => runner.OldestInMemory()).ToList();
            writer.Flush();
            finished.ForEach(testId => SealUnlessDamaged(testId, beforeUs: null));
            foreach (var (testId, timeUs) in bounds.OfType<(long, long)>())
            {
                SealUnlessDamaged(testId, timeUs);
            }
        }
    }

    private void SealUnlessDamaged(long testId, long? beforeUs)
    {
        try
        {
            ReadingSeals.SealLogged(database, testId, beforeUs);
        }
        catch (StorageException failure) when (DatabaseFile.IsDamage(failure))
        {
            // The other tests are sealed all the same, and the next backup reports the damage.
        }
    }

    // Under the bench's lock, a test that is stored as finished is no longer being logged.
    private List<long> Unclosed()
    {
        lock (bench.Changes)
        {
            return database.Read(context => ReadingSeals.Unclosed(context).ToList());
        }
    }
}
