using OedoLab.Exchange.Exports.Tables;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Text;
using OedoLab.Soil;

namespace OedoLab.Exchange.Importing;

internal enum FileKind
{
    Table,
    Workbook,

    /// <summary>A zip of other files, such as one for each stage.</summary>
    Bundle,
    Ags,
    Xml,
    ExportedReadings,
}

/// <summary>Tells a file's kind from its first bytes, since instruments write text under the name .xls and the like.</summary>
internal static class FileKinds
{
    public static FileKind Of(SourceFile file)
    {
        var head = file.Head;
        if (head is [0x50, 0x4B, 3, 4, ..])
        {
            return FileBundle.Is(file) ? FileKind.Bundle : FileKind.Workbook;
        }

        // A compound file, or the bare records of the oldest xls.
        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..])
        {
            return FileKind.Workbook;
        }

        var text = (TextEncodings.Unicode(head) ?? System.Text.Encoding.Latin1).GetString(head, 0, Math.Min(head.Length, 8192));
        var start = text.TrimStart('\uFEFF', ' ', '\t', '\r', '\n');
        if (start.Length == 0)
        {
            throw new RefusalException("The file is empty. Export or copy it again.");
        }

        if (start.StartsWith("%PDF", StringComparison.Ordinal) || text.Count(c => c is > '\0' and < '\t' or > '\r' and < '\u001A') > 8
            || start.All(c => c == '\0'))
        {
            throw new RefusalException("This is not a table, a workbook, AGS or BRO XML. Export the readings as CSV or xlsx.");
        }

        return start.Split('\n', '\r') switch
        {
            [['<', ..], ..] => FileKind.Xml,
            var lines when lines.Any(ReadingsFile.IsOwnComment) => FileKind.ExportedReadings,
            var lines when lines.Any(OpensAgsGroup) => FileKind.Ags,
            _ => FileKind.Table,
        };
    }

    private static bool OpensAgsGroup(string line) => line.Replace("\"", "").Trim('\uFEFF', ' ', ',') is
        ['G', 'R', 'O', 'U', 'P', ',', >= 'A' and <= 'Z', >= 'A' and <= 'Z', >= 'A' and <= 'Z', _]
        or ['*', '*', >= 'A' and <= 'Z', >= 'A' and <= 'Z', >= 'A' and <= 'Z', >= 'A' and <= 'Z'];
}
