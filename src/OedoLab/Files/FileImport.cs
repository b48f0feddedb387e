using OedoLab.Exchange;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Storage;
using OedoLab.Storage.Audit;

namespace OedoLab.Files;

/// <summary>A file that has been read and shown to reduce, and can now be stored whole.</summary>
internal sealed record FileImport(string Name, byte[] Content, IReadOnlyList<TestResult> Tests)
{
    /// <summary>The original is kept in the database, and held in memory on the way there.</summary>
    public const int MostBytes = 256 << 20;

    /// <summary>What it was read by; null for a kind of file that fixes its own fields.</summary>
    public FileLayout? Layout { get; private init; }

    /// <exception cref="RefusalException">The file, or any one of its tests, cannot be used.</exception>
    public static FileImport Prepare(string name, byte[] content, ImportOptions options, Asker asker, Action<double>? progress = null) =>
        Of(name, content, asker.Accept(SourceRecords.Read(new MemoryStream(content, writable: false), name, options, progress)));

    /// <exception cref="RefusalException">One of its tests cannot be used.</exception>
    public static FileImport Of(string name, byte[] content, FileReading reading) =>
        new(name, content, [.. reading.Records.Select((_, i) => Reduce(reading.Records, i))]) { Layout = reading.Layout };

    /// <exception cref="RefusalException">There is more than <see cref="MostBytes"/>.</exception>
    public static async Task<byte[]> ReadAsync(Stream source, CancellationToken cancel, Action<long>? bytesSoFar = null)
    {
        var content = new MemoryStream(source.CanSeek ? RequireFits(source.Length) : 0);
        var chunk = new byte[1 << 16];
        while (await source.ReadAsync(chunk, cancel) is > 0 and var count)
        {
            RequireFits(content.Length + count);
            content.Write(chunk, 0, count);
            bytesSoFar?.Invoke(content.Length);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    public static int RequireFits(long bytes) => bytes <= MostBytes
        ? (int)bytes
        : throw new RefusalException(
            $"A file of more than {MostBytes >> 20} MB cannot be kept in the database. Thin its readings, or use `oedolab reduce`.");

    /// <param name="again">Store it even if these very bytes were imported before, as when they were read with a wrong option.</param>
    /// <returns>The new tests' ids, in the order of <see cref="Tests"/>.</returns>
    /// <exception cref="ConflictException">The file was imported before.</exception>
    public IReadOnlyList<long> Store(ImportStore store, Author author, bool again) =>
        !again && store.TestsFrom(Content) is [_, ..] earlier
            ? throw new ConflictException(
                $"This file was imported before, as test {string.Join(", ", earlier)}. To import it once more, "
                + "give --again (in the API, again=true).")
            : store.Add(Name, Content, [.. Tests.Select(test => test.Record)], author);

    private static TestResult Reduce(IReadOnlyList<TestRecord> records, int index)
    {
        try
        {
            return TestReduction.Reduce(records[index]);
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException(FileReduction.Naming(records, index, refusal), refusal);
        }
    }
}
