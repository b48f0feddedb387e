namespace OedoLab.Storage;

/// <summary>
/// Lets the reading writer tell a lock held by OedoLab, in this process or in a command such as an import, from another program's.
/// It only chooses how long to wait before an alarm, so a marker that cannot be set or read does no harm.
/// </summary>
internal sealed class WriteMarker(string folder)
{
    private readonly string path = Path.Combine(folder, "writing.lock");

    public bool IsSet => File.Exists(path) && !CanOpenAlone();

    /// <summary>It is set until the result is disposed, or the process ends.</summary>
    public IDisposable? Set() => TryOpen(FileShare.ReadWrite);

    private bool CanOpenAlone()
    {
        using var alone = TryOpen(FileShare.None);
        return alone is not null;
    }

    private FileStream? TryOpen(FileShare share)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, share);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
