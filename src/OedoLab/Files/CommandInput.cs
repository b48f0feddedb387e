using OedoLab.Exchange;
using OedoLab.Exchange.Grids;

namespace OedoLab.Files;

/// <summary>What a command reads as one file: a path, or several that were joined as the stages of one test.</summary>
internal sealed record CommandInput(string[] Paths)
{
    /// <summary>As the user wrote it.</summary>
    public string Source => Paths is [var only] ? only : BundleName(Paths[0], Paths.Length);

    public static string BundleName(string first, int count) => $"{first} and {count - 1} more.zip";

    /// <exception cref="Soil.RefusalException">A file is missing or may not be read.</exception>
    public Stream Open() => Paths is [var only]
        ? TestFiles.Open(only)
        : new MemoryStream(FileBundle.Pack(Paths.Select(path => (Path.GetFileName(path), BytesOf(path)))), writable: false);

    private static byte[] BytesOf(string path)
    {
        using var file = TestFiles.Open(path);
        return FileImport.ReadAsync(file, CancellationToken.None).GetAwaiter().GetResult();
    }
}
