using System.Text.Json;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Records;

/// <summary>What lies behind a test's calibrated readings, for the record in its sheet. docs/sheets.md names the members.</summary>
internal static class RecordOrigin
{
    public static JsonElement Of(LabContext context, TestRow test) => StoredJson.ToElement(new
    {
        TestId = test.Id,
        Audit = context.Audit.OrderByDescending(row => row.Id).Select(row => new { row.Id, row.Hash }).First(),
        File = context.SourceFiles.Where(file => file.Id == test.SourceFileId)
            .Select(file => new { file.Name, file.Sha256 }).SingleOrDefault(),
        test.Scale,
        test.Calibration,
        Stages = test.Stages.Select(stage => new
        {
            stage.Number,
            stage.StartUs,
            stage.EndUs,
            stage.StartedAt,
            stage.HangerMassKg,
            Accepted = stage.Accepted?.Stamp,
            Typed = context.HandReadings.Where(row => row.StageId == stage.Id).OrderBy(row => row.Id)
                .Select(row => new { row.ElapsedS, row.Value }).ToList(),
        }),
        Gauge = Columns(new ReadingQuery(context, test.Id)),
        Temperature = Columns(new ReadingQuery(context, test.Id, Channel.Temperature)),
        Events = context.Events.Where(row => row.TestId == test.Id).OrderBy(row => row.Id).ToList(),
    });

    private static object Columns(ReadingQuery channel)
    {
        var readings = channel.Between(long.MinValue, long.MaxValue);
        return new
        {
            TimeUs = readings.Select(reading => reading.TimeUs),
            Raw = readings.Select(reading => reading.Raw),
            Unit = readings.Select(reading => (int)reading.Unit),
        };
    }
}
