using System.Globalization;
using System.Text;

namespace OedoLab.Storage.Readings;

/// <summary>Keeps, as plain text in the data folder, the readings and notes that a damaged part of the database cannot take.</summary>
internal static class RescueFile
{
    public static string NameOf(long testId) => $"rescued-test-{testId}.csv";

    /// <summary>The columns are those of the Readings table.</summary>
    public static void Append(string folder, long testId, IEnumerable<LogEntry> readings)
    {
        var path = Path.Combine(folder, NameOf(testId));
        var lines = readings.Select(entry => string.Create(
            CultureInfo.InvariantCulture, $"{(int)entry.Channel},{entry.Reading.TimeUs},{entry.Reading.Raw},{(int)entry.Reading.Unit}"));
        AppendLines(path, File.Exists(path) ? lines : lines.Prepend("Channel,TimeUs,Raw,Unit"));
    }

    public static void Append(string folder, LogNote note) =>
        AppendLines(Path.Combine(folder, $"rescued-test-{note.TestId}.txt"), [$"{note.GetType().Name} {StoredJson.Write<object>(note)}"]);

    private static void AppendLines(string path, IEnumerable<string> lines)
    {
        using var file = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read);
        file.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => $"{line}\n"))));
        file.Flush(flushToDisk: true);
    }
}
