using static Microsoft.Playwright.Assertions;

namespace OedoLab.Tests.Review;

[Collection(nameof(ReviewLab))]
public sealed class EntryPageTests(ReviewLab lab)
{
    [Fact]
    public async Task A_test_is_entered_read_by_hand_and_given_its_final_mass()
    {
        var frame = await lab.AddDialFrameAsync();
        await using var tab = await lab.OpenAsync($"/tests/new?frame={frame}");
        var schedule = lab.Service.PathOf("schedule.ags");
        await File.WriteAllTextAsync(schedule, "GROUP,SAMP\nHEADING,LOCA_ID,SAMP_TOP,SAMP_REF\nDATA,BH8,1.00,006\nDATA,BH9,3.50,007\n");
        await tab.Field("Description").FillAsync("Soft grey clay");
        await tab.Field("Client's AGS schedule").SetInputFilesAsync(schedule);
        await tab.Field("Scheduled sample").SelectOptionAsync(new Microsoft.Playwright.SelectOptionValue { Index = 2 });
        await Expect(tab.Field("Sample reference")).ToHaveValueAsync("007");
        await Expect(tab.Field("Description")).ToHaveValueAsync("Soft grey clay");
        (string, string)[] typed =
        [
            ("Borehole", "گمانه ۲"), ("Top of sample", "۴٫۵۰"), ("Height", "20"), ("Diameter", "۷۵"), ("Initial water content", "37"),
            ("Particle density", "2,7"), ("Initial mass", "263,41"),
        ];
        foreach (var (label, text) in typed)
        {
            await tab.Field(label).FillAsync(text);
        }

        await tab.SeesAsync("Is the ring's mass in it?");
        await tab.Field("Mass of the ring").FillAsync("100");
        await Expect(tab.Field("Initial mass")).ToHaveValueAsync("363.41");
        await tab.Field("Initial mass").FillAsync("263,41");

        // 163.41 g at 37 % is 119.28 g of solids, which fill half of the ring's 88.357 cm³.
        await Expect(tab.Page.Locator("[data-figure='Void ratio']")).ToContainTextAsync("1.000");
        await Expect(tab.Page.Locator("[data-figure='Saturation']")).ToContainTextAsync("100");
        await tab.Field("Template").SelectOptionAsync("Soft clay, to 400 kPa");
        await tab.SeesAsync("↓ 25 kPa");
        await tab.ScreenshotAsync("new-test");
        await tab.Button("Begin test").ClickAsync();
        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync("Bench");

        var id = (long)(await lab.Service.GetAsync($"frames/{frame}"))["testId"]!;
        var test = await lab.Service.GetAsync($"tests/{id}");
        Assert.Equal((163.41, "4.50", 9),
            ((double)test["specimen"]!["initialMassG"]!, $"{test["identity"]!["sampleTopM"]}", test["loadPlanKPa"]!.AsArray().Count));

        await lab.Service.PostAsync($"tests/{id}/stages", new { stressKPa = 50 });
        await lab.Service.PostAsync($"tests/{id}/finish");
        await tab.GoAsync($"/tests/{id}/stages/1");
        await tab.Button("Type or paste readings").ClickAsync();
        await tab.Field("Times and readings").FillAsync("min\tmm\n0\t5,00\n0,25\t5,2x");
        await tab.SeesAsync("Line 3");
        await tab.Field("Times and readings").FillAsync("min\tmm\n0\t5,00\n0,25\t5,2\n۱\t۵٫۴\n۲٫۲۵\t۵/۶\n1440\t7,0");
        await Expect(tab.Button("Store 5 readings")).ToBeEnabledAsync();
        await tab.ScreenshotAsync("hand-readings");
        await tab.Button("Store 5 readings").ClickAsync();
        await tab.Button("Withdraw the reading at 60 s").ClickAsync();
        await tab.SeesAsync("4 in all");
        Assert.Equal(
            [(0, 5), (15, 5.2), (135, 5.6), (86400, 7)],
            (await lab.Service.GetAsync($"tests/{id}/stages/1/readings")).AsArray()
                .Select(r => ((double)r!["elapsedS"]!, (double)r["raw"]!)));

        await tab.GoAsync($"/tests/{id}/details");
        await tab.Field("Final mass").FillAsync("154,62");
        await Expect(tab.Page.Locator("[data-figure='Water content']")).ToContainTextAsync("29.6");
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("Saved.");
        await tab.ScreenshotAsync("details");
        await tab.Link("History").ClickAsync();
        await tab.SeesAsync("final mass: none → 154.62 g");

        await tab.GoAsync($"/tests/{id}/details");
        await tab.Field("In compression the gauge").SelectOptionAsync("Falls");
        await tab.Field("Test started on").FillAsync("2026-03-02");
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("Give both the day");
        await tab.Field("Test finished on").FillAsync("2026-03-09");
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("Saved.");
        test = await lab.Service.GetAsync($"tests/{id}");
        Assert.Equal(("falling", "2026-03-09"), ($"{test["compression"]}", $"{test["dates"]!["finishedOn"]}"));
    }
}
