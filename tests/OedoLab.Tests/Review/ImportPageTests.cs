using OedoLab.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace OedoLab.Tests.Review;

[Collection(nameof(ReviewLab))]
public sealed class ImportPageTests(ReviewLab lab)
{
    [Fact]
    public async Task A_dropped_file_is_given_its_columns_and_units_and_the_next_is_recognised()
    {
        var rows = new MadeStage { TimesS = MadeStage.HandTimesS }.Readings()
            .Select(reading => $"{reading.ElapsedS / 60:0.####};{900 - (reading.SettlementMm * 100):0.#};{reading.SettlementMm * 50:0.#}");
        await using var tab = await lab.OpenAsync("/import");
        await tab.Field("File to import").WaitForAsync();
        await tab.ScreenshotAsync("import-empty");
        var path = lab.Service.PathOf("bench book.csv");
        await File.WriteAllLinesAsync(path, rows.Prepend("Alpha;Beta;Gamma").Prepend("Frame 3, bench book"));

        var (x, y) = await ReviewSteps.CentreAsync(tab.Field("File to import"));
        var browser = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        foreach (var type in new[] { "dragEnter", "dragOver", "drop" })
        {
            var data = new { items = Array.Empty<object>(), files = new[] { path }, dragOperationsMask = 1 };
            await browser.SendAsync("Input.dispatchDragEvent", new() { ["type"] = type, ["x"] = x, ["y"] = y, ["data"] = data });
        }

        await tab.SeesAsync("Say which is which");
        await Expect(tab.Button("Import")).ToBeDisabledAsync();
        await tab.ScreenshotAsync("import-refused");
        await tab.Button("Header row 2").ClickAsync();
        await tab.SeesAsync("the figures have no headings");
        await tab.Button("Header row 2").ClickAsync();
        await tab.SeesAsync("row 2 has the headings");
        await tab.Field("Column 1").SelectOptionAsync("Time");
        await tab.Field("Column 3").SelectOptionAsync("Reading");
        await tab.Field("Time unit").SelectOptionAsync("min");
        await tab.Field("One division").FillAsync("0,01");
        await tab.Field("Height").FillAsync("20");
        await tab.SeesAsync("reading from \"Gamma\"");
        await tab.Field("Column 2").SelectOptionAsync("Reading");
        await tab.SeesAsync("reading from \"Beta\"");
        await tab.Field("Name for this layout").FillAsync("Bench book");
        await tab.Button("Remember the layout").ClickAsync();
        await tab.Button("Forget “Bench book”").WaitForAsync();
        await tab.ScreenshotAsync("import-read");
        await tab.Button("Import").ClickAsync();

        var stage = await ImportedStageAsync(tab, 1);
        Assert.Equal(300, (double)stage["logTime"]!["t50S"]!, 15.0); // the made t50, to 5 %
        Assert.Equal(0.918, (double)stage["settlementMm"]!, 0.001); // 0.05 + 0.8 + 0.04 log(56.7/1.1)

        await tab.GoAsync("/import");
        await tab.Field("File to import").SetInputFilesAsync(path);
        await tab.SeesAsync("This very file was imported before");
        await tab.SeesAsync("read by the saved layout \"Bench book\"");
        await Expect(tab.Button("Import again")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task A_file_for_each_stage_makes_one_test_in_the_order_that_is_chosen()
    {
        string Write(string name, double share)
        {
            var rows = new MadeStage { TimesS = MadeStage.HandTimesS }.Readings()
                .Select(r => $"{r.ElapsedS},{share * r.SettlementMm:0.000}");
            File.WriteAllLines(lab.Service.PathOf(name), rows.Prepend("Time,Settlement (mm)"));
            return lab.Service.PathOf(name);
        }

        await using var tab = await lab.OpenAsync("/import");
        await tab.Field("File to import").SetInputFilesAsync([Write("first.csv", 0.5), Write("second.csv", 1), Write("last.csv", 2)]);
        await Expect(tab.Page.GetByText("Needs answers")).ToHaveCountAsync(3);
        await tab.ScreenshotAsync("import-many");
        await tab.Field("These files are the stages of one test").CheckAsync();
        await tab.Button("Move last.csv later").WaitForAsync();
        await tab.Button("Take these answers").ClickAsync();
        await tab.Button("Move last.csv later").ClickAsync();
        await tab.Field("Stresses in kPa").FillAsync("50 100 200");
        await tab.Field("Height").FillAsync("20");
        await tab.Field("Initial void ratio").FillAsync("1.1");
        await tab.SeesAsync("\"first.csv\", \"second.csv\", \"last.csv\" were joined");
        await tab.SeesAsync("0.763"); // the last void ratio: 1.1 − 2.1 × 3.5 × 0.918/20
        await tab.ScreenshotAsync("import-joined");
        await tab.Button("Import").ClickAsync();

        Assert.Equal(2 * 0.918, (double)(await ImportedStageAsync(tab, 3))["settlementMm"]!, 0.002);
    }

    private async Task<System.Text.Json.Nodes.JsonNode> ImportedStageAsync(BrowserTab tab, int number)
    {
        await tab.Link("Review stage 1").WaitForAsync();
        return await lab.StageResultAsync(long.Parse(tab.Page.Url.Split('/')[^1], null), number);
    }
}
