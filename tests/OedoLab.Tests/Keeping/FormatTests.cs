using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using OedoLab.Reports.Proof;
using OedoLab.Results;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Records;

namespace OedoLab.Tests.Keeping;

/// <summary>Every version must find in db/format-1.db all that db/format-1.json says. Neither file changes once released.</summary>
public sealed class FormatTests
{
    private static readonly string DatabasePath = Repository.PathOf("db/format-1.db");
    private static readonly string ContentsPath = Repository.PathOf("db/format-1.json");

    [Fact]
    public async Task A_database_of_format_1_opens_with_all_that_it_held()
    {
        var writes = Environment.GetEnvironmentVariable("OEDOLAB_WRITE_FORMAT") == "1";
        if (writes)
        {
            File.Delete(DatabasePath);
            await SampleDatabase.WriteAsync(DatabasePath);
        }

        using var folder = new ScratchFolder();
        File.Copy(DatabasePath, folder.PathOf(LabDatabase.FileName));
        using var database = LabDatabase.Open(folder.Root, TimeProvider.System);
        var found = database.Read(Contents);
        if (writes)
        {
            var tables = found.Select(table =>
                $"\"{table.Key}\": [\n{string.Join(",\n", table.Value!.AsArray().Select(StoredJson.Write))}\n]");
            await File.WriteAllTextAsync(ContentsPath, $"{{\n{string.Join(",\n", tables)}\n}}\n");
        }

        var expected = JsonNode.Parse(await File.ReadAllTextAsync(ContentsPath))!.AsObject();
        Assert.All(expected, table => Assert.NotEmpty(table.Value!.AsArray()));
        AssertHolds(expected, found);
        Assert.Empty(AuditCheck.Of(database).Breaks);
        var sheet = database.Read(context => context.Sheets.Single());
        var verification = SheetVerification.Of(sheet.Pdf);
        Assert.Equal(sheet.ReportNumber, verification.Record.Details.ReportNumber);

        // Results that are worked out afresh may differ from method version 1's. Those that were issued stay as they were.
        Assert.True(verification is { Passes: true, IsOfAnotherMethodVersion: true, Record.MethodVersion: 1 });
        AssertHolds(JsonNode.Parse(sheet.ResultsJson), JsonNode.Parse(verification.Record.Results.GetRawText()));
        var readBack = IssuedResult.Of(sheet.ResultsJson, new RecordStore(database).Load(sheet.TestId));
        AssertHolds(JsonNode.Parse(sheet.ResultsJson), JsonNode.Parse(ResultJson.Serialize(readBack)));
    }

    /// <summary>Every column of every table as the model reads it, then the readings, then the records built from them.</summary>
    private static JsonObject Contents(LabContext context)
    {
        JsonObject contents = [];
        var set = typeof(DbContext).GetMethod(nameof(DbContext.Set), [])!;
        foreach (var table in context.Model.GetEntityTypes().OrderBy(table => table.GetTableName()))
        {
            var rows = ((IEnumerable<object>)set.MakeGenericMethod(table.ClrType).Invoke(context, null)!).ToList();
            contents[table.GetTableName()!] = ToNode(rows.Select(row =>
                table.GetProperties().Where(column => column.PropertyInfo is not null)
                    .ToDictionary(column => column.Name, column => Abridged(column.PropertyInfo!.GetValue(row)))));
        }

        var tests = context.Tests.OrderBy(test => test.Id).Select(test => test.Id).ToList();
        contents["Readings"] = ToNode(tests.SelectMany(_ => Enum.GetValues<Channel>(), (testId, channel) =>
            new { testId, channel, Rows = new ReadingQuery(context, testId, channel).Between(long.MinValue, long.MaxValue) }));

        // Findings are left out, since a later version may notice more or word it otherwise.
        contents["Records"] = ToNode(tests.Select(id => RecordStore.Load(context, context.Test(id))).Select(record => new
        {
            record.Specimen,
            Stages = record.Stages.Select(stage => new { stage.Number, stage.StressKPa, stage.TemperatureC, stage.Readings }),
        }));
        return contents;
    }

    private static object? Abridged(object? value) => value switch
    {
        byte[] bytes => $"SHA-256 {KeptFiles.Hash(bytes)}",
        string { Length: > 2000 } text => Abridged(System.Text.Encoding.UTF8.GetBytes(text)),
        _ => value,
    };

    private static JsonNode ToNode(object value) => JsonNode.Parse(StoredJson.Write(value))!;

    /// <summary>A later version may add members, but must lose and change none.</summary>
    private static void AssertHolds(JsonNode? expected, JsonNode? found)
    {
        switch (expected, found)
        {
            case (JsonObject members, JsonObject):
                Assert.All(members, member => AssertHolds(member.Value, found[member.Key]));
                break;
            case (JsonArray items, JsonArray others) when items.Count == others.Count:
                Assert.All(items.Zip(others), pair => AssertHolds(pair.First, pair.Second));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(expected, found), $"{(expected ?? found)?.GetPath()} was {expected} and is now {found}.");
                break;
        }
    }
}
