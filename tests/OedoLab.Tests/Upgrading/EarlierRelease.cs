using System.Text.Json.Nodes;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Tests.Upgrading;

/// <summary>Rewrites what a test's sign-off stored, as if method version 1 had stored it.</summary>
internal static class EarlierRelease
{
    /// <summary>Today's results under that version's number, with the cv of stage 2 and Cc multiplied.</summary>
    public static TestResult Results(TestResult today, double cvFactor = 1, double ccFactor = 1) => today with
    {
        MethodVersion = 1,
        Stages = [.. today.Stages.Select(stage => stage.Number == 2 ? stage with { CvM2PerYear = cvFactor * stage.CvM2PerYear } : stage)],
        Compression = today.Compression! with { Cc = ccFactor * today.Compression.Cc },
    };

    /// <param name="signed">Null to store no figures, as release 0.1.0 did.</param>
    public static void Sign(LabDatabase database, long testId, TestResult? signed) => database.Change(new Author("tester"), change =>
    {
        Signature? Earlier(Signature? signature, int? stage) =>
            signature is null ? null : signature with { Figures = signed is null ? null : SignedFigures.Of(signed, stage) };
        var test = change.Context.Test(testId);
        test.Stages.ForEach(stage => stage.Accepted = Earlier(stage.Accepted, stage.Number));
        test.SignOff = test.SignOff with { Checked = Earlier(test.SignOff.Checked, null) };
    });

    /// <summary>Sheets cannot be changed, so a later one stands in, with a Cc of 0.777 and a last cv of 77.7.</summary>
    public static void Issue(LabDatabase database, long testId) => database.Change(new Author("tester"), change =>
    {
        var last = change.Context.Sheets.Where(row => row.TestId == testId).OrderBy(row => row.Revision).Last();
        var results = JsonNode.Parse(last.ResultsJson)!;
        results["methodVersion"] = 1;
        results["compression"]?["cc"] = 0.777;
        results["stages"]!.AsArray()[^1]!["cvM2PerYear"] = 77.7;
        change.Context.Sheets.Add(new SheetRow
        {
            TestId = testId,
            Revision = last.Revision + 1,
            ReportNumber = $"{last.ReportNumber}a",
            Checked = last.Checked,
            Approved = last.Approved,
            Sha256 = last.Sha256,
            Pdf = last.Pdf,
            ResultsJson = results.ToJsonString(),
        });
    });
}
