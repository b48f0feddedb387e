using System.Text.Json;
using OedoLab.Reports.Proof;
using OedoLab.Soil;

namespace OedoLab.Reports.Tests.Held;

/// <summary>Every release must verify format-1.pdf, and read all of its record and results. The file never changes.</summary>
public sealed class HeldSheetTests
{
    private static readonly string SheetPath = Repository.PathOf("tests/OedoLab.Reports.Tests/Held/format-1.pdf");

    [Fact]
    public async Task A_sheet_of_format_1_verifies_and_loses_nothing_of_its_record()
    {
        if (Environment.GetEnvironmentVariable("OEDOLAB_WRITE_FORMAT") == "1")
        {
            await File.WriteAllBytesAsync(SheetPath, await FullSheet.IssueAsync());
        }

        var pdf = await File.ReadAllBytesAsync(SheetPath);

        var verification = SheetVerification.Of(pdf);

        // Results that are worked out afresh may differ from method version 1's, but the record must still give some.
        Assert.True(verification is { Passes: true, IsOfAnotherMethodVersion: true, Record.MethodVersion: 1 });
        Assert.NotNull(TestReduction.Reduce(verification.Record.Test).Compression?.ReportedPreconsolidationKPa);
        AssertKeeps(
            JsonElement.Parse(PdfAttachment.Read(pdf, SheetRecord.FileName)),
            JsonSerializer.SerializeToElement(verification.Record, SheetRecord.Json));
    }

    /// <summary>A member that was renamed is passed over in reading, and would be missing here.</summary>
    private static void AssertKeeps(JsonElement held, JsonElement read)
    {
        switch (held.ValueKind)
        {
            case JsonValueKind.Object:
                Assert.All(held.EnumerateObject(), member => AssertKeeps(member.Value, read.GetProperty(member.Name)));
                break;
            case JsonValueKind.Array:
                Assert.Equal(held.GetArrayLength(), read.GetArrayLength());
                Assert.All(held.EnumerateArray().Zip(read.EnumerateArray()), pair => AssertKeeps(pair.First, pair.Second));
                break;
            default:
                Assert.True(JsonElement.DeepEquals(held, read), $"{held} was read as {read}.");
                break;
        }
    }
}
