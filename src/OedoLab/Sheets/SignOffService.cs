using OedoLab.Acquisition.Upkeep;
using OedoLab.Reports.Proof;
using OedoLab.Results;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;
using OedoLab.Upgrading;

namespace OedoLab.Sheets;

/// <summary>
/// Takes a test from finished to checked to issued, and back. Results are worked out outside the write lock, so that logging never waits
/// for them; a step is then stored only if the test is still the version that was judged.
/// </summary>
internal sealed class SignOffService(LabDatabase database, ReadingSealer sealer, LabCertificate certificate, TimeProvider time)
{
    // Each step first lets it judge the test, so that nothing is signed on the strength of figures that have since moved.
    private readonly MethodUpgrade upgrade = new(database);

    public SignOffView Get(long testId)
    {
        upgrade.Review(testId);
        return database.Read(context =>
        {
            var draft = new SheetDraft(context, testId, time.LocalTimeZone);
            var (test, state) = (draft.Test, draft.Test.SignOff);
            var obstacles = test.Status == TestStatus.Issued ? [] : ObstaclesOf(context, draft, TestReduction.Reduce(draft.Record));
            return new SignOffView(
                test.Status, test.Version, draft.Details.ReportNumber!, state.Checked?.Stamp, state.RevisionReason, obstacles,
                draft.Revisions)
            {
                Returned = state.Withdrawal?.Reason,
            };
        });
    }

    /// <summary>Any role may check. The test cannot be changed from then on.</summary>
    /// <param name="seenVersion">The test's version when the author looked at it; null to take it as it is.</param>
    /// <exception cref="ConflictException">The test is not finished, has changed since it was seen, or has obstacles.</exception>
    public void Check(long testId, Author author, long? seenVersion = null)
    {
        sealer.Close(testId);
        upgrade.Review(testId);
        var (version, ground, figures) = database.Read(context =>
        {
            var draft = new SheetDraft(context, testId, time.LocalTimeZone);
            Require(context, draft.Test, TestStatus.Finished, seenVersion);
            var result = TestReduction.Reduce(draft.Record);
            RequireNone(ObstaclesOf(context, draft, result).Where(each => each.StopsCheck), testId, "checked");
            return (draft.Test.Version, BoreholeStore.StressFor(context, draft.Test), SignedFigures.Of(result));
        });
        database.Change(author, change => Step(
            change, testId, (TestStatus.Finished, TestStatus.Checked), version, "test-checked",
            state => state with { Checked = new(author.Name, change.At, figures), Ground = ground, Withdrawal = null }));
    }

    /// <summary>Withdraws the check, so that the test can be changed again. Any role may.</summary>
    public void ReturnToFinished(long testId, Author author) => database.Change(author, change => Step(
        change, testId, (TestStatus.Checked, TestStatus.Finished), null, "test-returned",
        state => state with { Checked = null, Ground = null }));

    /// <summary>Signs the sheet and keeps its bytes.</summary>
    /// <param name="role">The author's; it takes an approver.</param>
    /// <exception cref="ConflictException">As for <see cref="Check"/>, or the author is the one who checked.</exception>
    public async Task<SheetRevision> IssueAsync(long testId, Author author, Role role, long? seenVersion = null)
    {
        RequireApprover(role, "issue a sheet");
        upgrade.Review(testId);
        var (draft, result, origin) = database.Read(context =>
        {
            var draft = new SheetDraft(context, testId, time.LocalTimeZone);
            Require(context, draft.Test, TestStatus.Checked, seenVersion);
            RequireSecondPerson(context, draft.Test, author);
            var result = TestReduction.Reduce(draft.Record);
            RequireNone(ObstaclesOf(context, draft, result), testId, "issued");
            return (draft, result, RecordOrigin.Of(context, draft.Test));
        });
        var approval = new Stamp(author.Name, time.GetUtcNow());
        using var signer = certificate.OpenForSigning();
        var issued = await SheetIssue.CreateAsync(draft.Record, draft.Approved(draft.Details, approval), signer, origin);
        var sheet = new SheetRow
        {
            TestId = testId,
            Revision = draft.Revisions.Count + 1,
            ReportNumber = draft.Details.ReportNumber!,
            Checked = draft.Test.SignOff.Checked!.Stamp,
            Approved = approval,
            Reason = draft.Test.SignOff.RevisionReason,
            Sha256 = KeptFiles.Hash(issued.Pdf),
            ResultsJson = ResultJson.Serialize(result),
            Pdf = issued.Pdf,
        };
        database.Change(author, change =>
        {
            RequireSecondPerson(change.Context, draft.Test, author);
            change.AddSheet(sheet, signer.Fingerprint);
            Step(change, testId, (TestStatus.Checked, TestStatus.Issued), draft.Test.Version, "test-issued", same => same);
        });
        return new SheetRevision(sheet.Revision, sheet.ReportNumber, sheet.Checked, sheet.Approved, sheet.Reason, sheet.Sha256);
    }

    /// <summary>Opens an issued test for correction. The issued sheet is kept, and the next one names it and the author's reason.</summary>
    /// <param name="role">The author's; it takes an approver.</param>
    public void Revise(long testId, Author author, Role role)
    {
        RequireApprover(role, "begin a revision");
        var reason = string.IsNullOrWhiteSpace(author.Reason)
            ? throw new RefusalException("Give the reason for the revision; it is printed on the new sheet.")
            : author.Reason.Trim();
        database.Change(author, change => Step(
            change, testId, (TestStatus.Issued, TestStatus.Finished), null, "revision-begun", _ => new() { RevisionReason = reason }));
        upgrade.Review(testId);
    }

    /// <summary>Lets the last issued sheet stand again, as long as the test is still what that sheet reports.</summary>
    /// <param name="role">The author's; it takes an approver.</param>
    /// <exception cref="ConflictException">No revision is in hand, it is checked, or the test has been changed since it began.</exception>
    public void AbandonRevision(long testId, Author author, Role role)
    {
        RequireApprover(role, "abandon a revision");
        database.Change(author, change =>
        {
            var test = change.Context.Test(testId);
            if (test.Status == TestStatus.Issued || test.SignOff.RevisionReason is null)
            {
                throw new ConflictException($"Test {testId} is not being revised, so there is nothing to abandon.");
            }

            if (TestHistory.EditAfter(change.Context, testId, "revision-begun") is { } edit)
            {
                throw new ConflictException(
                    $"Test {testId} was changed by {edit.Who} after its revision began. Check it, and issue it again.");
            }

            // The issued figures stand again, and with them the acceptances that today's methods took back.
            test.Stages.ForEach(stage => stage.Accepted ??= stage.LastEdit?.Withdrawal?.Signature);
            var begun = AuditTrail.Of(change.Context, AuditSubject.Test, testId).Last(entry => entry.Action == "revision-begun");
            var asIssued = StoredJson.Read<SignOffState>(begun.Old!.Value.GetProperty("signOff").GetRawText());
            Step(change, testId, (TestStatus.Finished, TestStatus.Issued), null, "revision-abandoned", _ => asIssued);
        });
    }

    private static List<Obstacle> ObstaclesOf(LabContext context, SheetDraft draft, TestResult result) =>
    [
        .. Obstacles.Of(draft.Test, result, draft.Lab),
        .. ReadingSeals.Breaks(context, draft.Test.Id).Select(message => new Obstacle("readings-altered", $"{message} Restore a backup.")),
    ];

    private static void Step(
        AuditedChange change, long testId, (TestStatus From, TestStatus To) step, long? version, string action,
        Func<SignOffState, SignOffState> next)
    {
        var test = change.Context.Test(testId);
        Require(change.Context, test, step.From, version);
        var before = new { test.Status, test.SignOff };
        test.Status = step.To;
        test.SignOff = next(test.SignOff);
        test.Version++;
        change.Record(AuditSubject.Test, testId, action, before, new { test.Status, test.SignOff });
    }

    private static void Require(LabContext context, TestRow test, TestStatus status, long? version)
    {
        if (test.Status != status)
        {
            throw new ConflictException($"Test {test.Id} is {Word(test.Status)}, and this step is for one that is {Word(status)}.");
        }

        if (version is not null && test.Version != version)
        {
            var who = AuditTrail.Of(context, AuditSubject.Test, test.Id)[^1].Who;
            throw new ConflictException($"Test {test.Id} was changed by {who} after you opened it. Look at it again first.");
        }

        static string Word(TestStatus status) => $"{status}".ToLowerInvariant();
    }

    private static void RequireNone(IEnumerable<Obstacle> obstacles, long testId, string outcome)
    {
        if (string.Join(" ", obstacles.Select(obstacle => obstacle.Message)) is { Length: > 0 } listed)
        {
            throw new ConflictException($"Test {testId} cannot be {outcome} yet. {listed}");
        }
    }

    private static void RequireSecondPerson(LabContext context, TestRow test, Author approver)
    {
        if (!LabProfileService.Get(context).OnePersonMayCheckAndApprove
            && new People(context).AreOne(test.SignOff.Checked!.By, approver.Name))
        {
            throw new ConflictException(
                $"You checked test {test.Id}, so another approver must issue it. In a lab of one person, an admin can allow both.");
        }
    }

    private static void RequireApprover(Role role, string deed)
    {
        if (role < Role.Approver)
        {
            throw new RefusalException($"Only an approver may {deed}. Ask one to do it.");
        }
    }
}
