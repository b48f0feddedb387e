using OedoLab.Exchange.Importing;
using OedoLab.Files;
using OedoLab.Soil;

namespace OedoLab.Pages.Import;

/// <summary>One dropped file, or several that were joined, with what the person has said of it and how it reads so far.</summary>
public sealed class ImportEntry
{
    private int readVersion = -1;

    internal ImportEntry(DroppedFile file, IReadOnlyList<long> earlier, bool isJoined)
    {
        File = file;
        Earlier = earlier;
        IsJoined = isJoined;
        Choices["--join"] = isJoined ? bool.TrueString : null;
    }

    public ImportChoices Choices { get; } = new();

    /// <summary>It is several dropped files.</summary>
    public bool IsJoined { get; }

    /// <summary>The tests already imported from these very bytes.</summary>
    public IReadOnlyList<long> Earlier { get; }

    /// <summary>What stands in the way of importing it.</summary>
    public IReadOnlyList<string> Problems { get; private set; } = [];

    public bool IsStale => readVersion != Choices.Version;

    public bool IsReady => !IsStale && Problems.Count == 0;

    internal DroppedFile File { get; }

    /// <summary>Kept through a failure, so that the choice that caused it can be taken back.</summary>
    internal FileReading? Reading { get; private set; }

    internal IReadOnlyList<Answer> Answers { get; private set; } = [];

    /// <summary>While there are problems, what the likeliest answers would give.</summary>
    internal FileImport? Preview { get; private set; }

    /// <summary>To be read again, as when the lab's layouts have changed.</summary>
    public void Outdate() => readVersion = -1;

    internal async Task ReadAsync(LayoutStore layouts, Action<double> progress)
    {
        var version = Choices.Version;
        try
        {
            var options = layouts.Apply(Choices.Options(), Choices.Layout);
            Reading = await UploadTurn.TakeAsync(() =>
                SourceRecords.Read(new MemoryStream(File.Content, writable: false), File.Name, options, progress));
            Preview = Reading.Records.Count == 0 ? null : await UploadTurn.TakeAsync(() => FileImport.Of(File.Name, File.Content, Reading));
            Problems = Reading.Refusal?.Reasons ?? [.. Reading.IdleOptions.Select(option => option.Message)];
            Answers = Reading.Refusal?.Answers ?? [];
        }
        catch (RefusalException refusal)
        {
            Preview = null;
            Problems = [refusal.Message];
            Answers = [];
        }

        readVersion = version;
    }
}
