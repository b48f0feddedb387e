using System.IO.Compression;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Workbooks;
using OedoLab.Soil;

namespace OedoLab.Exchange.Grids;

/// <summary>Several files in a zip, read as the sheets of one. A test made of a file for each stage is kept in this form.</summary>
internal static class FileBundle
{
    /// <summary>Fixed, so that the same files always make the same bytes and a second import of them is noticed.</summary>
    private static readonly DateTimeOffset EntryTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static byte[] Pack(IEnumerable<(string Name, byte[] Content)> files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var (index, (name, content)) in files.Index())
            {
                // Files of one name, from different folders, each get a folder here too.
                var entry = zip.CreateEntry(names.Add(name) ? name : $"{index + 1}/{name}", CompressionLevel.NoCompression);
                entry.LastWriteTime = EntryTime;
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Office documents are zips too, and open with a list of their parts.</summary>
    public static bool Is(SourceFile file)
    {
        try
        {
            using var zip = new ZipArchive(file.Content, ZipArchiveMode.Read, leaveOpen: true);
            return !zip.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "mimetype" or ['x', 'l', '/', ..]);
        }
        catch (InvalidDataException)
        {
            return false;
        }
        finally
        {
            file.Content.Position = 0;
        }
    }

    public static Grid Read(SourceFile file, string? encoding)
    {
        using var zip = new ZipArchive(file.Content, ZipArchiveMode.Read, leaveOpen: true);
        ZipLimits.RequireFits(zip);
        if (zip.Entries.Count(IsUsersFile) is 0 or > ImportLimits.Tables)
        {
            throw new RefusalException($"A zip must hold from 1 to {ImportLimits.Tables:N0} files.");
        }

        var grids = zip.Entries.Where(IsUsersFile).Select(entry => GridOf(entry, encoding)).ToList();
        var notes = new ImportNotes("Several files");
        grids.ForEach(grid => notes.Add(grid.Notes));
        return new Grid([.. grids.SelectMany(grid => grid.Sheets)], notes) { Separator = grids.Max(grid => grid.Separator) };
    }

    /// <summary>Not a folder, nor one of the hidden files that macOS adds.</summary>
    private static bool IsUsersFile(ZipArchiveEntry entry) => entry.Name is [not '.', ..];

    private static Grid GridOf(ZipArchiveEntry entry, string? encoding)
    {
        try
        {
            using var packed = entry.Open();
            var file = SourceFile.From(packed, entry.FullName, progress: null);
            return FileKinds.Of(file) switch
            {
                FileKind.Table => TextGrid.Read(file, encoding, entry.FullName),
                FileKind.Workbook => Renamed(WorkbookGrid.Read(file), entry.FullName),
                _ => throw new RefusalException("Only tables and workbooks can be read together. Read this file by itself."),
            };
        }
        catch (Exception refusal) when (refusal is RefusalException or InvalidDataException)
        {
            throw new RefusalException($"{Phrases.Quote(entry.FullName)}: {refusal.Message}", refusal);
        }
    }

    private static Grid Renamed(Grid workbook, string file)
    {
        var used = workbook.Sheets.Where(sheet => !sheet.IsHidden && sheet.Outline.Count > 0).ToList();
        return workbook with
        {
            Sheets = used.ConvertAll(sheet => new Sheet(used.Count == 1 ? file : $"{file}/{sheet.Name}", sheet.Rows) { Noun = "file" }),
        };
    }
}
