using OedoLab.Storage;
using OedoLab.Storage.Tables;
using OedoLab.Tests.Browser;
using OedoLab.Tests.Upgrading;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace OedoLab.Tests.Review;

[Collection(nameof(ReviewLab))]
public sealed class SignOffPageTests(ReviewLab lab)
{
    [Fact]
    public async Task A_test_is_put_right_checked_issued_and_revised_by_two_people()
    {
        await lab.Service.CallAsync("PATCH", "lab", new { name = "Test laboratory", address = "1 Test Street" });
        var id = lab.Store(MadeStage.TestOf(new MadeStage().Readings()) with
        {
            Identity = new() { ProjectId = "P1", Borehole = "BH1", SampleTopM = 3, Description = "Made clay" },
        });
        var signOff = $"/tests/{id}/sign-off";
        await using var technician = await lab.OpenAsync(signOff);
        await Expect(technician.Button("Mark as checked")).ToBeDisabledAsync();
        await technician.ScreenshotAsync("sign-off-obstacles");

        await technician.Page.Locator("[data-code=field-missing] a").ClickAsync();
        await technician.Field("Client").FillAsync("Harbour board");
        await technician.Button("Save").ClickAsync();
        await technician.SeesAsync("Saved.");
        await technician.Link("Sign-off").ClickAsync();
        await technician.Page.Locator("[data-code=stage-not-accepted] a").ClickAsync();
        await technician.Button("Accept and finish").ClickAsync();
        await technician.Link("Go to sign-off").ClickAsync();
        await technician.Button("Mark as checked").ClickAsync();
        await Expect(technician.Button("Issue the sheet")).ToBeDisabledAsync();
        await technician.GoAsync($"/tests/{id}/stages/1");
        await technician.SeesAsync("This test is checked");
        await Expect(technician.Page.Locator("[data-grip]")).ToHaveCountAsync(0);

        await using var approver = await lab.OpenAsync(signOff, Role.Approver);
        await approver.Button("Issue the sheet").ClickAsync();
        var first = await DownloadAsync(approver, approver.Region("Issued sheets").Locator("a"));
        await approver.Button("Begin a revision").ClickAsync();
        await approver.SeesAsync("Give the reason for the revision");
        await approver.Field("What is wrong").FillAsync("Wrong test");
        await approver.Button("Begin a revision").ClickAsync();
        await approver.Button("Abandon the revision").ClickAsync();
        await approver.Field("What is wrong").FillAsync("Wrong depth");
        await approver.Button("Begin a revision").ClickAsync();

        await approver.Button("Mark as checked").ClickAsync();
        await approver.Button("Issue the sheet").ClickAsync();
        await approver.SeesAsync("another approver must issue it");
        await approver.Button("Take the check back").ClickAsync();
        await approver.Button("Mark as checked").WaitForAsync();
        await technician.GoAsync(signOff);
        await technician.Button("Mark as checked").ClickAsync();
        await technician.Button("Take the check back").WaitForAsync();
        await approver.GoAsync(signOff);
        await approver.Button("Issue the sheet").ClickAsync();

        await approver.SeesAsync("Replaced");
        await approver.ScreenshotAsync("sign-off-issued");
        Assert.Equal(first, await DownloadAsync(approver, approver.Region("Issued sheets").Locator("a").Last));
        await approver.Link("Sheet and exports").ClickAsync();
        using var second = PdfDocument.Open(await DownloadAsync(approver, approver.Link("Issued sheet, PDF")));
        Assert.Contains("Wrong depth", string.Concat(second.GetPages().Select(page => page.Text)));
        await approver.Button("Prepare the project's AGS4").ClickAsync();
        await approver.Link("Whole project, AGS4").WaitForAsync();
        await approver.ScreenshotAsync("sheet");
        foreach (var link in await approver.Page.Locator("main a[download]").AllAsync())
        {
            Assert.NotEmpty(await DownloadAsync(approver, link));
        }

        await approver.Link("Results").ClickAsync();
        await approver.SeesAsync("This test is issued");
        await Expect(approver.Page.Locator("main")).Not.ToContainTextAsync("method version");
        using var database = LabDatabase.Open(lab.Service.Data, TimeProvider.System);
        EarlierRelease.Issue(database, id);
        EarlierRelease.Sign(database, id, null);
        foreach (var path in new[] { $"/tests/{id}", $"/tests/{id}/stages/1", $"/compare?test={id}" })
        {
            await approver.GoAsync(path);
            await approver.SeesAsync($"Test {id} was issued under method version 1");
        }

        await approver.GoAsync($"/tests/{id}/stages/1");
        await approver.SeesAsync("77.7");
        await lab.Service.PostAsync($"tests/{id}/revise?reason=Upgraded");
        foreach (var path in new[] { $"/tests/{id}/stages/1", signOff })
        {
            await approver.GoAsync(path);
            await Expect(approver.Region("Sent back for review")).ToContainTextAsync("77.7");
        }
    }

    private static async Task<byte[]> DownloadAsync(BrowserTab tab, Microsoft.Playwright.ILocator link) =>
        await File.ReadAllBytesAsync(await (await tab.Page.RunAndWaitForDownloadAsync(() => link.ClickAsync())).PathAsync());
}
