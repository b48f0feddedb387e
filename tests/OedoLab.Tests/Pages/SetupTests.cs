using System.Net;
using Microsoft.Playwright;
using OedoLab.Instruments;
using OedoLab.Pages.Setup;
using OedoLab.Simulator;
using OedoLab.Storage.Tables;
using OedoLab.Tests.Browser;
using OedoLab.Tests.Service;
using SkiaSharp;

namespace OedoLab.Tests.Pages;

public sealed class SetupTests(RunningService service) : IClassFixture<RunningService>
{
    // Blazor keeps an element's handlers in a property of its own.
    private const string HandlerId = """
        field => Object.values(field[Object.keys(field).find(key => key.startsWith("_blazorEvents"))].handlers)[0].eventHandlerId
        """;

    [Fact]
    public async Task An_admin_calibrates_a_dial_and_enters_the_frame_s_deformation_without_undoing_another_s_change()
    {
        var frame = await AddDialAsync("Calibrated");
        await using var tab = await BrowserTab.SignInAsync(service, Role.Admin, $"/setup/frames/{frame}/calibration");

        string[] fields = ["Gauge 3", "Certificate", "Curve"];
        Task<int[]> HandlersAsync() => Task.WhenAll(fields.Select(label => tab.Field(label).EvaluateAsync<int>(HandlerId)));
        var handlers = await HandlersAsync();

        // The best line has 0.002 mm a division and an offset of 1 µm, which leaves the middle point 2 µm off.
        await tab.FillAsync(("Reference 1", "0"), ("Gauge 1", "0"), ("Reference 2", "5.003"), ("Gauge 2", "2500"), ("Reference 3", "10"));
        await tab.SeesAsync("Point 3 needs both");
        Assert.Equal(handlers, await HandlersAsync()); // keystrokes on their way to a handler that is replaced can be lost
        await tab.FillAsync(("Gauge 3", "5000"), ("Certificate", "C-17"), ("Due again on", "2099-03-31"));
        await tab.SeesAsync("greatest residual is 2.0 µm");
        await Assertions.Expect(tab.Page.GetByRole(AriaRole.Img, new() { Name = "Residuals" })).ToBeVisibleAsync();
        await tab.Button("Save as a new version").ClickAsync();
        await tab.SeesAsync("Version 1, in use");
        await tab.ScreenshotAsync("frame-calibration");
        await tab.Link("Apparatus deformation").ClickAsync();
        await tab.FillAsync(
            ("Stress 1", "400"), ("Loading 1", "0,08"), ("Stress 2", "100"), ("Loading 2", "0,03"), ("Unloading 2", "0,04"));
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("Saved.");
        await tab.ScreenshotAsync("frame-deformation");

        var stored = await service.GetAsync($"frames/{frame}");
        Assert.Equal(0.002, (double)stored["calibration"]!["curve"]!["mmPerUnit"]!, 1e-12);
        Assert.Equal("2099-03-31", (string?)stored["calibration"]!["dueOn"]);
        Assert.Equal([0.03, 0.08], stored["apparatusDeformation"]!["loading"]!.AsArray().Select(row => (double)row!["deformationMm"]!));

        await service.CallAsync("PATCH", $"frames/{frame}", new { apparatusDeformation = (object?)null });
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("This table was changed by someone else");

        await tab.Link("Gauge and lever").ClickAsync();
        foreach (var ratio in new[] { 10, 11 })
        {
            await tab.Field("Lever ratio").FillAsync($"{ratio}");
            await tab.Button("Save").ClickAsync();
            await RunningService.UntilAsync(async () => (double?)(await service.GetAsync($"frames/{frame}"))["lever"]?["ratio"] == ratio);
        }

        await service.CallAsync("PATCH", $"frames/{frame}", new { name = "Renamed" });
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("This frame was changed by someone else");
        Assert.Equal("Renamed", (string?)(await service.GetAsync($"frames/{frame}"))["name"]);
    }

    [Fact]
    public async Task An_admin_names_the_lab_gives_it_a_logo_and_makes_and_revokes_a_token()
    {
        using var picture = new SKBitmap(120, 40);
        picture.Erase(SKColors.SteelBlue);
        await using var tab = await BrowserTab.SignInAsync(service, Role.Admin, "/setup/lab");
        await tab.FillAsync(("Laboratory's name", "آزمایشگاه خاک"), ("Address", "Unit 1\nClay Lane"));
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("Saved.");
        await UploadAsync("not a picture"u8.ToArray());
        await tab.SeesAsync("must be a PNG or JPEG");
        await UploadAsync(picture.Encode(SKEncodedImageFormat.Png, 100).ToArray());
        await tab.SeesAsync("Remove the logo");
        await tab.GoAsync("/setup/lab");
        await Assertions.Expect(tab.Field("Laboratory's name")).ToHaveValueAsync("آزمایشگاه خاک");
        await tab.ScreenshotAsync("setup-lab");
        await service.CallAsync("PATCH", "lab", new { reportPrefix = "SOIL" });
        await tab.Button("Save").ClickAsync();
        await tab.SeesAsync("was changed by someone else");

        await tab.Link("API tokens").ClickAsync();
        await tab.Field("Name").FillAsync("lims");
        await tab.Button("Make a token").ClickAsync();
        var token = await tab.Page.Locator(".secret").TextContentAsync();
        await tab.ScreenshotAsync("setup-tokens");
        Assert.Equal(HttpStatusCode.OK, (await service.SendAsync("GET", "tests", token: token)).StatusCode);
        await tab.Button("Revoke lims").ClickAsync();
        await tab.ConfirmAsync("Revoke");
        Assert.Equal(HttpStatusCode.Unauthorized, (await service.SendAsync("GET", "tests", token: token)).StatusCode);

        Task UploadAsync(byte[] content) =>
            tab.Page.Locator("#logo").SetInputFilesAsync(new FilePayload { Name = "logo.png", MimeType = "image/png", Buffer = content });
    }

    [Theory]
    [InlineData(Role.Technician)]
    [InlineData(Role.Approver)]
    public async Task Anyone_but_an_admin_is_refused_by_the_page_the_action_and_the_API(Role role)
    {
        var frame = await AddDialAsync($"Not for the {role}");
        await using var tab = await BrowserTab.SignInAsync(service, role);
        var before = (await service.GetAsync("audit")).ToJsonString();

        foreach (var path in new[] { "/setup/people", "/setup/tokens", "/setup/frames/new" })
        {
            await tab.GoAsync(path);
            await tab.SeesAsync("This takes an admin");
        }

        foreach (var path in new[] { "lab", $"frames/{frame}", $"frames/{frame}/calibration", $"frames/{frame}/deformation" })
        {
            await tab.GoAsync($"/setup/{path}");
            await Assertions.Expect(tab.Page.Locator("main [type=submit]")).ToBeDisabledAsync();
            await tab.Page.Locator("fieldset").EvaluateAsync("fields => fields.disabled = false");
            await tab.Page.Locator("main [type=submit]").ClickAsync();
            await tab.SeesAsync("This takes an admin");
        }

        Assert.Equal(403, (await tab.Page.APIRequest.DeleteAsync($"/api/frames/{frame}")).Status);
        Assert.Equal(before, (await service.GetAsync("audit")).ToJsonString());
    }

    [Fact]
    public async Task An_admin_probes_and_adds_a_gauge_on_the_network_whose_host_nobody_else_can_choose()
    {
        using var rig = new VirtualFrame(new() { Protocol = "modbus-tcp", Soil = new() { NoiseMm = 0 } }, TimeProvider.System);
        await using var tab = await BrowserTab.SignInAsync(service, Role.Admin, "/setup/frames/new");

        await tab.FillAsync(("Name", "On the network"), ("Port", rig.Port));
        await tab.Button("Probe the port").ClickAsync();
        await tab.SeesAsync("Found modbus-tcp");
        await tab.Page.Locator(".live-value").ShowsAsync("2.000");
        await tab.Page.GetByText("Timing and range", new() { Exact = true }).ClickAsync();
        await tab.ScreenshotAsync("frame-network");
        await tab.Button("Add the frame").ClickAsync();
        await tab.Page.Locator(".page-head .live-value").ShowsAsync("2");

        var page = new Uri(tab.Page.Url).AbsolutePath;
        await using var other = await BrowserTab.SignInAsync(service, Role.Approver, page);
        await other.Page.Locator("fieldset").EvaluateAsync("fields => fields.disabled = false");
        await other.Button("Try these settings").ClickAsync();
        await other.SeesAsync("This takes an admin");
        var patch = new APIRequestContextOptions { DataObject = new { gauge = new { port = rig.Port } } };
        Assert.Equal(403, (await other.Page.APIRequest.PatchAsync(page.Replace("/setup", "/api"), patch)).Status);
    }

    [Fact]
    public void Saving_a_frame_keeps_every_setting_of_its_gauge()
    {
        var full = new GaugeSettings { Port = "", Protocol = "" };
        foreach (var setting in typeof(GaugeSettings).GetProperties())
        {
            var type = Nullable.GetUnderlyingType(setting.PropertyType) ?? setting.PropertyType;
            setting.SetValue(full, type.IsEnum ? Enum.ToObject(type, 1) : Convert.ChangeType(1, type, provider: null));
        }

        using var draft = new GaugeDraft(full);

        Assert.Equal(full, draft.Onto(new GaugeSettings { Port = "", Protocol = "" }));
    }

    private async Task<long> AddDialAsync(string name) => (long)(await service.PostAsync("frames", new { name, dial = new { } }))["id"]!;
}
