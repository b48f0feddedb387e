using OedoLab.Exchange;
using OedoLab.Exchange.Importing;
using OedoLab.Reports.Proof;
using OedoLab.Soil;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Files;

/// <summary>The records in a file of any kind: those that <see cref="TestFiles"/> reads, and the one inside an issued sheet.</summary>
internal static class SourceRecords
{
    /// <exception cref="RefusalException">The file is of no known kind, or is a sheet that fails verification.</exception>
    public static FileReading Read(Stream content, string name, ImportOptions options, Action<double>? progress) =>
        PdfIn(content) is { } pdf
            ? new FileReading([TestFiles.WithOptions(OfSheet(pdf, name), options)]) { IdleOptions = IdleOptions.Of(options, kind: null) }
            : FileReading.Of(content, name, options, progress);

    private static byte[]? PdfIn(Stream content)
    {
        var head = new byte[5];
        if (!content.CanSeek || content.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == 0 || !head.SequenceEqual("%PDF-"u8))
        {
            return null;
        }

        var pdf = new byte[FileImport.RequireFits(content.Length)];
        content.Position = 0;
        content.ReadExactly(pdf);
        return pdf;
    }

    private static TestRecord OfSheet(byte[] pdf, string name)
    {
        var sheet = SheetVerification.Of(pdf);
        if (!sheet.Passes)
        {
            throw new RefusalException("The sheet's results are not those that its record gives. `oedolab verify` lists the differences.");
        }

        var number = Printable.Of(sheet.Record.Details.ReportNumber ?? "with no number");
        var origin = $"The record is that of report {number}, signed with the certificate whose fingerprint is {sheet.Fingerprint}.";
        List<Finding> findings = [.. sheet.Record.Test.Findings, Finding.Note("from-issued-sheet", origin)];
        if (sheet.Differences.Count > 0)
        {
            findings.Add(Finding.Warning(
                "other-method-version",
                $"The sheet was made by method version {sheet.Record.MethodVersion}; these results differ from it."));
        }

        return sheet.Record.Test with
        {
            Source = name,
            Findings = findings,
            ReadAs = new SourceReport
            {
                Format = "Issued sheet",
                Movement = sheet.Record.Test.ReadAs?.Movement ?? SourceMovement.AsGiven,
                Lines = ["The signature is valid and covers the whole file. Compare its fingerprint with the laboratory's."],
            },
        };
    }
}
