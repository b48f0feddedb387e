using System.IO.Compression;
using OedoLab.Exchange.Importing;
using OedoLab.Soil;

namespace OedoLab.Exchange.Workbooks;

/// <summary>Refuses an xlsx that would unpack to more than the limit, or whose XML is nested too deep.</summary>
internal static class ZipLimits
{
    /// <returns>The unpacked size in bytes. No entry is ever unpacked beyond the size that it declares.</returns>
    public static long Check(Stream content)
    {
        long bytes;
        using (var zip = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true))
        {
            bytes = RequireFits(zip);
            foreach (var entry in zip.Entries.Where(entry => entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
            {
                using var part = entry.Open();
                BoundedXml.Check(part);
            }
        }

        content.Position = 0;
        return bytes;
    }

    /// <returns>The unpacked size in bytes.</returns>
    public static long RequireFits(ZipArchive zip) =>
        zip.Entries.Sum(entry => Math.Min(entry.Length, ImportLimits.UnzippedBytes + 1)) is <= ImportLimits.UnzippedBytes and var bytes
            ? bytes
            : throw new RefusalException(
                $"The file unpacks to more than the limit of {ImportLimits.UnzippedBytes >> 20} MB. Save the readings as CSV.");
}
