using OedoLab.Exchange.Ags;
using OedoLab.Exchange.Importing;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange;

/// <summary>The one way in for files of tests: tables in text or workbooks, logger files, AGS and BRO XML.</summary>
public static class TestFiles
{
    /// <param name="progress">Told the share of the file read so far, from 0 to 1.</param>
    /// <exception cref="RefusalException">The file is missing, or cannot be read without guessing.</exception>
    public static IReadOnlyList<TestRecord> Read(string path, ImportOptions options, Action<double>? progress = null)
    {
        using var file = Open(path);
        return Read(file, path, options, progress);
    }

    /// <param name="content">Left open. Read from its start when it can seek.</param>
    /// <param name="name">Becomes each record's <see cref="TestRecord.Source"/>; the content alone decides the format.</param>
    /// <exception cref="RefusalException">The file cannot be read without guessing.</exception>
    public static IReadOnlyList<TestRecord> Read(Stream content, string name, ImportOptions options, Action<double>? progress = null)
    {
        var reading = FileReading.Of(content, name, options, progress);
        return reading.Refusal is { } refusal ? throw refusal.ToException(FileRefusal.AsOptions) : reading.Records;
    }

    /// <summary>Lays the options over a record that came another way, as <c>Read</c> does over a file's.</summary>
    /// <exception cref="RefusalException">An option does not fit the record.</exception>
    public static TestRecord WithOptions(TestRecord record, ImportOptions options)
    {
        OptionOverlay.Validate(options);
        return OptionOverlay.Apply(record, options);
    }

    /// <summary>The project and sample keys of the oedometer tests that a client's AGS file asks for.</summary>
    /// <exception cref="RefusalException">The file is not AGS, or lists no sample.</exception>
    public static IReadOnlyList<TestIdentity> ReadSchedule(Stream content) => AgsSchedule.Read(SourceFile.From(content, "schedule", null));

    /// <summary>Opens a file even while a logger or a spreadsheet program holds it.</summary>
    /// <exception cref="RefusalException">It is missing or may not be read.</exception>
    public static Stream Open(string path)
    {
        try
        {
            return Directory.Exists(path)
                ? throw new RefusalException("This is a folder. Name the files in it.")
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception missing) when (missing is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new RefusalException($"There is no file \"{path}\". Check its name and folder.", missing);
        }
        catch (Exception locked) when (locked is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException($"The file cannot be opened: {locked.Message} Check its permissions, or read a copy.", locked);
        }
    }
}
