using System.Text.Json.Nodes;
using OedoLab.Results;
using OedoLab.Sheets;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Upgrading;

/// <summary>
/// Holds what was accepted or checked under another method version against today's results. Results are worked out outside the write
/// lock, so that logging never waits for them. An issued test is left alone: it keeps its issued figures.
/// </summary>
internal sealed class MethodUpgrade(LabDatabase database)
{
    /// <summary>The tests that have a signature to judge, newest first, since those are the ones that people are working on.</summary>
    /// <param name="withUnknown">Also those that went back only because their signed figures were not known.</param>
    public List<long> Pending(bool withUnknown = false) => database.Read(context =>
        context.Tests.Where(test => test.Status != TestStatus.Issued).OrderByDescending(test => test.Id).Select(test => test.Id).ToList()
            .FindAll(id => OpenSignatures(context, context.Test(id), withUnknown).Count > 0));

    /// <param name="previous">Gives release 0.1.0's results for the record of today's; null when that program is not at hand.</param>
    /// <returns>What became of each signature; empty when there was none to judge.</returns>
    public IReadOnlyList<Verdict> Review(long testId, Func<TestResult, TestResult>? previous = null)
    {
        while (database.Read(context => Gather(context, testId, withUnknown: previous is not null)) is { } found)
        {
            var today = TestReduction.Reduce(found.Record);
            var byPrevious = new Lazy<TestResult?>(() => previous?.Invoke(today));
            var verdicts = found.Open.ConvertAll(open => Verdict.Of(
                open.Stage,
                open.Signature,
                open.Signature.Figures ?? ((open.Issued ?? byPrevious.Value) is { } old ? SignedFigures.Of(old, open.Stage) : null),
                SignedFigures.Of(today, open.Stage)));
            if (database.Change(Author.Service, change => TryStore(change, testId, found.Version, verdicts)))
            {
                return verdicts;
            }
        }

        return [];
    }

    private static List<(int? Stage, Signature Signature)> OpenSignatures(LabContext context, TestRow test, bool withUnknown)
    {
        Signature? Open(Signature? standing, Withdrawal? withdrawal) => standing is not null
            ? (standing.IsCurrent ? null : standing)
            : (withUnknown && withdrawal?.Signature is { Figures: null } unknown ? unknown : null);

        // An edit of a stage ends its withdrawal, but the check's stays to be shown.
        bool IsAsChecked() => test.SignOff.Checked is not null
            || (TestHistory.EditAfter(context, test.Id, "test-checked") is null
                && BoreholeStore.StressFor(context, test) == test.SignOff.Ground);
        List<(int? Stage, Signature? Signature)> all =
        [
            .. test.Stages.Select(stage => ((int?)stage.Number, Open(stage.Accepted, stage.LastEdit?.Withdrawal))),
            (null, Open(test.SignOff.Checked, test.SignOff.Withdrawal) is { } check && IsAsChecked() ? check : null),
        ];
        return test.Status == TestStatus.Issued
            ? []
            : [.. all.Where(each => each.Signature is not null).Select(each => (each.Stage, each.Signature!))];
    }

    private static Gathered? Gather(LabContext context, long testId, bool withUnknown)
    {
        var test = context.Test(testId);
        if (OpenSignatures(context, test, withUnknown) is not [_, ..] open)
        {
            return null;
        }

        // In a revision, the last sheet has the figures of whatever has not been touched since.
        var record = RecordStore.Load(context, test);
        var sheet = SheetDraft.RevisionsOf(context, testId).LastOrDefault();
        var json = sheet is null ? null : SheetService.IssuedResults(context, testId);
        var issued = json is null ? null : ResultJson.Read(json, record);
        bool SheetHas(int? stage, Signature signature) => stage is not null
            ? signature.At <= sheet!.Approved.At
            : TestHistory.EditAfter(context, testId, "test-issued") is null && InSituStressIn(json!) == record.Specimen.InSituStressKPa;
        return new(test.Version, record, open.ConvertAll(each =>
            (each.Stage, each.Signature, issued is not null && SheetHas(each.Stage, each.Signature) ? issued : null)));
    }

    private static double? InSituStressIn(string results) => (double?)JsonNode.Parse(results)?["specimen"]?["inSituStressKPa"];

    // False when the test was changed after it was read.
    private static bool TryStore(AuditedChange change, long testId, long version, List<Verdict> verdicts)
    {
        var test = change.Context.Test(testId);
        if (test.Version != version)
        {
            return false;
        }

        test.Version++;
        foreach (var verdict in verdicts.Where(verdict => verdict.Stage is not null))
        {
            var stage = test.Stage(verdict.Stage!.Value);
            if (verdict.Withdrawal is not null || stage.Accepted is null)
            {
                stage.LastEdit = new(test.Version, change.Author.Name, change.At, verdict.Withdrawal);
            }

            stage.Accepted = verdict.Standing;
            verdict.Audit(change, testId);
        }

        // A check rests on the acceptance of the stages.
        if (verdicts.FindIndex(verdict => verdict.Stage is null) is >= 0 and var index)
        {
            var check = verdicts[index] = verdicts[index].After(verdicts);
            test.Status = check.Standing is null ? TestStatus.Finished : TestStatus.Checked;
            test.SignOff = test.SignOff with { Checked = check.Standing, Withdrawal = check.Withdrawal };
            check.Audit(change, testId);
        }

        return true;
    }

    /// <param name="Open">Each signature to judge, with the issued results where they are the ones that it was given for.</param>
    private sealed record Gathered(long Version, TestRecord Record, List<(int? Stage, Signature Signature, TestResult? Issued)> Open);
}
