using OedoLab.Soil;

namespace OedoLab.Exchange.Importing;

/// <summary>A file's bytes, seekable and within the size limit, with its first part at hand for telling what it is.</summary>
internal sealed record SourceFile(Stream Content, string Name, byte[] Head, Action<double>? Progress)
{
    private const int HeadBytes = 128 << 10;

    private double shareLeft = 1;

    public static SourceFile From(Stream content, string name, Action<double>? progress)
    {
        content = content.CanSeek ? content : Buffer(content);
        RequireAtMost(content.Length, ImportLimits.FileBytes);
        var head = new byte[Math.Min(content.Length, HeadBytes)];
        content.Position = 0;
        content.ReadExactly(head);
        content.Position = 0;
        return new SourceFile(content, name, head, progress);
    }

    public void RequireDocumentSize() => RequireAtMost(Content.Length, ImportLimits.DocumentBytes);

    /// <summary>Goes back to the start. Each pass over the file takes half of the progress that is left.</summary>
    public void Rewind()
    {
        shareLeft /= Content.Position > 0 ? 2 : 1;
        Content.Position = 0;
    }

    public void ReportProgress() => Progress?.Invoke(1 - (shareLeft * (1 - (Math.Min(1, (double)Content.Position / Content.Length) / 2))));

    private static MemoryStream Buffer(Stream pipe)
    {
        var copy = new MemoryStream();
        var chunk = new byte[1 << 16];
        while (pipe.Read(chunk) is > 0 and var count)
        {
            RequireAtMost(copy.Length + count, ImportLimits.FileBytes);
            copy.Write(chunk, 0, count);
        }

        return copy;
    }

    private static void RequireAtMost(long bytes, long limit)
    {
        if (bytes > limit)
        {
            throw new RefusalException(
                $"The file is larger than {limit >> 20} MB, the limit for its kind. Split it, or thin its readings.");
        }
    }
}
