using System.Text;
using OedoLab.Acquisition.Operations;
using OedoLab.Exports;
using OedoLab.Sheets;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;
using OedoLab.Tests.Sheets;
using OedoLab.Upgrading;
using static OedoLab.Tests.Sheets.SigningLab;

namespace OedoLab.Tests.Upgrading;

/// <summary>A new method version must not silently change what someone signed. Each case starts with a checked test.</summary>
public sealed class MethodUpgradeTests : IDisposable
{
    private readonly SigningLab lab = new();
    private readonly MethodUpgrade upgrade;
    private readonly long id;
    private readonly TestResult today;

    public MethodUpgradeTests()
    {
        upgrade = new(lab.Database);
        id = lab.Imported(100, 200);
        lab.SignOff.Check(id, Technician);
        today = lab.Sheets.Result(id);
    }

    private TestView Test => lab.Get<TestService>().Get(id);

    private bool[] Accepted => [.. Test.Stages.Select(stage => stage.Accepted is not null)];

    public void Dispose() => lab.Dispose();

    [Fact]
    public void What_is_signed_today_keeps_its_figures_and_needs_no_review()
    {
        var stored = lab.Database.Read(context => context.Test(id));

        Assert.Contains(new(2, "cvM2PerYear", today.Stages[1].CvM2PerYear), stored.Stages[1].Accepted!.Figures!.Values);
        Assert.Contains(new(null, "cc", today.Compression!.Cc), stored.SignOff.Checked!.Figures!.Values);
        Assert.Empty(upgrade.Pending(withUnknown: true));
    }

    [Fact]
    public void Figures_that_move_by_under_one_per_cent_stand_and_are_judged_once()
    {
        EarlierRelease.Sign(lab.Database, id, EarlierRelease.Results(today, cvFactor: 1.009, ccFactor: 0.991));
        Assert.Equal([id], upgrade.Pending());

        upgrade.Review(id);

        Assert.Equal(TestStatus.Checked, Test.Status);
        Assert.Equal([true, true], Accepted);
        Assert.Empty(upgrade.Pending());
    }

    [Fact]
    public void A_stage_that_moves_goes_back_with_both_values_and_takes_the_check_with_it()
    {
        EarlierRelease.Sign(lab.Database, id, EarlierRelease.Results(today, cvFactor: 1.011));

        upgrade.Review(id);

        var cv = today.Stages[1].CvM2PerYear;
        Assert.Equal([true, false], Accepted);
        Assert.Equal([new FigureChange(2, "cvM2PerYear", 1.011 * cv, cv)], Test.Stages[1].Returned!.Figures);
        Assert.Equal((TestStatus.Finished, "technician"), (Test.Status, lab.SignOff.Get(id).Returned?.Withdrawn.By));
        var entry = Assert.Single(new AuditTrail(lab.Database).OfTest(id), each => each.Action == Verdict.StageReturned);
        Assert.Equal(1.011 * cv, entry.Old!.Value.GetProperty("values").GetProperty("cvM2PerYear").GetDouble());
        Assert.Empty(AuditCheck.Of(lab.Database).Breaks);

        lab.AcceptAll(id);
        lab.SignOff.Check(id, Technician);
        Assert.Null(Test.Stages[1].Returned ?? lab.SignOff.Get(id).Returned);
    }

    [Fact]
    public async Task A_check_whose_Cc_has_moved_cannot_be_issued_even_before_the_service_has_come_to_it()
    {
        EarlierRelease.Sign(lab.Database, id, EarlierRelease.Results(today, ccFactor: 1.05));

        await Assert.ThrowsAsync<ConflictException>(() => lab.IssueAsync(id));

        Assert.Equal([true, true], Accepted);
        Assert.Equal("cc", Assert.Single(lab.SignOff.Get(id).Returned!.Figures).Name);
    }

    [Fact]
    public void Without_the_signed_figures_all_goes_back_until_the_previous_program_shows_that_nothing_moved()
    {
        var accepted = Test.Stages[0].Accepted;
        EarlierRelease.Sign(lab.Database, id, null);

        upgrade.Review(id);

        Assert.Equal([false, false], Accepted);
        Assert.False(lab.SignOff.Get(id).Returned!.SignedFiguresAreKnown);
        Assert.Contains(new(1, "cvM2PerYear", null, today.Stages[0].CvM2PerYear), Test.Stages[0].Returned!.Figures);
        Assert.Empty(upgrade.Pending());

        upgrade.Review(Assert.Single(upgrade.Pending(withUnknown: true)), result => EarlierRelease.Results(result));

        Assert.Equal((TestStatus.Checked, accepted), (Test.Status, Test.Stages[0].Accepted));
        Assert.Empty(upgrade.Pending(withUnknown: true));
    }

    [Fact]
    public void What_was_edited_after_it_went_back_does_not_stand_again()
    {
        EarlierRelease.Sign(lab.Database, id, null);
        upgrade.Review(id);
        lab.Get<StageService>().Update(id, 2, stage => stage with { TemperatureC = 25 }, Technician);

        upgrade.Review(id, result => EarlierRelease.Results(result));

        Assert.Equal([true, false], Accepted);
        Assert.Equal(TestStatus.Finished, Test.Status);
    }

    [Fact]
    public void An_edit_made_while_the_previous_program_runs_is_not_overwritten()
    {
        lab.SignOff.ReturnToFinished(id, Technician);
        EarlierRelease.Sign(lab.Database, id, null);
        var edits = new Queue<double>([25]);

        upgrade.Review(id, result =>
        {
            if (edits.TryDequeue(out var celsius))
            {
                lab.Get<StageService>().Update(id, 2, stage => stage with { TemperatureC = celsius }, Technician);
            }

            return EarlierRelease.Results(result);
        });

        Assert.Equal([true, false], Accepted);
    }

    [Fact]
    public async Task An_issued_test_is_left_alone_and_exports_its_issued_figures_as_final()
    {
        await IssueEarlierAsync();
        var exports = new ExportService(lab.Database, lab.Sheets, lab.Get<LabProfileService>(), lab.Computer);

        Assert.Empty(upgrade.Review(id));

        Assert.All([exports.Ags(id), exports.ProjectAgs("P1")], file =>
            Assert.All(["\"Final", "\"0.777\"", "OED-0001-1a"],
                text => Assert.Contains(text, Encoding.ASCII.GetString(file.Content.Span))));
        Assert.Matches("Issued.*,77.7,", Encoding.UTF8.GetString(exports.Stages(id).Content.Span));
        Assert.False(exports.Workbook(id).Content.IsEmpty);
        Assert.All(exports.Plots(id), plot => Assert.Contains("<svg", Encoding.UTF8.GetString(plot.Draw(PlotFormat.Svg))));
        var (issued, fresh) = (lab.Sheets.Result(id).Stages[1], today.Stages[1]);
        Assert.Equal(fresh.Curve[^1], issued.Curve[^1]);
        Near.Percent(fresh.Creep!.Points[^1].Strain, issued.Creep!.Points[^1].Strain, 5);
    }

    [Fact]
    public async Task A_revision_takes_the_signed_figures_from_the_sheet_and_can_still_be_abandoned()
    {
        await IssueEarlierAsync();

        lab.SignOff.Revise(id, Approver with { Reason = "Wrong depth" }, Role.Approver);

        Assert.Equal([true, false], Accepted);
        Assert.Equal(77.7, Assert.Single(Test.Stages[1].Returned!.Figures).SignedValue);

        lab.SignOff.AbandonRevision(id, Approver, Role.Approver);

        Assert.Equal([true, true], Accepted);
        Assert.Equal(0.777, lab.Sheets.Result(id).Compression!.Cc);
    }

    private async Task IssueEarlierAsync()
    {
        await lab.IssueAsync(id);
        EarlierRelease.Issue(lab.Database, id);
        EarlierRelease.Sign(lab.Database, id, null);
    }
}
