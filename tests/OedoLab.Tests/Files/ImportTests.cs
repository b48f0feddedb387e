using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using OedoLab.Tests.Service;

namespace OedoLab.Tests.Files;

public sealed class ImportTests(RunningService service) : IClassFixture<RunningService>
{
    private const string TwoTests = "Specimen,stress_kpa,settlement_mm\nA,50,0.1\nA,100,0.2\nA,200,0.4\nB,50,1\nB,100,5\nB,200,12\n";

    [Fact]
    public async Task A_file_imported_while_the_service_runs_gives_the_results_of_reduce_and_is_kept()
    {
        var path = service.PathOf("stage.csv");
        var bytes = Encoding.Unicode.GetBytes(SampleFiles.Stage("Zeit [s],Setzung [mm]"));
        await File.WriteAllBytesAsync(path, bytes);

        var run = await OedoLabProcess.RunAsync("import", path, "--data", service.Data, "--height", "20", "--json");
        var reduced = await OedoLabProcess.RunAsync("reduce", path, "--height", "20", "--json");
        var repeated = await OedoLabProcess.RunAsync("import", path, "--data", service.Data);

        var report = JsonNode.Parse(run.Output)!["imports"]![0]!;
        var id = (long)report["tests"]![0]!["id"]!;
        var (stored, direct) = (await service.GetAsync($"tests/{id}/results"), JsonNode.Parse(reduced.Output)!["tests"]![0]!);
        Assert.Equal(direct["stages"]!.ToJsonString(), stored["stages"]!.ToJsonString());
        Assert.Equal(direct["readAs"]!.ToJsonString(), stored["readAs"]!.ToJsonString());
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(bytes)), (string?)report["sha256"]);
        Assert.Equal(bytes, await (await service.SendAsync("GET", $"tests/{id}/original")).Content.ReadAsByteArrayAsync());
        Assert.Equal(1, repeated.ExitCode);
        Assert.Contains($"as test {id}", repeated.Errors);
    }

    [Fact]
    public async Task Joined_files_are_kept_as_one_zip_and_the_lab_remembers_their_layout()
    {
        string[] paths = [service.PathOf("load 10.txt"), service.PathOf("load 5.txt")];
        Array.ForEach(paths, path => File.WriteAllText(path, SampleFiles.Stage("Aika,Painuma")));

        var run = await OedoLabProcess.RunAsync(
        [
            "import", .. paths, "--data", service.Data, "--json", "--join", "--remember", "Frame 2",
            "--columns", "time=1,reading=2", "--time-unit", "s", "--reading-unit", "mm",
        ]);
        var id = (long)JsonNode.Parse(run.Output)!["imports"]![0]!["tests"]![0]!["id"]!;
        var zip = await (await service.SendAsync("GET", $"tests/{id}/original")).Content.ReadAsByteArrayAsync();
        using var recognised = await UploadAsync("imports/preview", new ByteArrayContent(zip));
        using var removed = await service.SendAsync("DELETE", "layouts/frame 2");
        using var forgotten = await UploadAsync("imports/preview", new ByteArrayContent(zip));

        var test = (await BodyAsync(recognised))["tests"]!.AsArray().Single()!;
        Assert.Equal(2, test["stages"]!.AsArray().Count);
        Assert.Contains("\"load 5.txt\", \"load 10.txt\"",
            string.Join(' ', test["readAs"]!["lines"]!.AsArray().Select(line => (string?)line)));
        Assert.EndsWith("columns=time%3D1%2Creading%3D2&timeUnit=s&readingUnit=mm", (string?)(await BodyAsync(forgotten))["detail"]);
    }

    [Fact]
    public async Task An_upload_is_stored_once_unless_asked_again()
    {
        using var first = await UploadAsync("imports?name=../../clay.csv&heightMm=20", new StringContent(TwoTests));
        using var second = await UploadAsync("imports", new StringContent(TwoTests));
        using var third =
            await UploadAsync("imports?again=true", new MultipartFormDataContent { { new StringContent(TwoTests), "file", "form.csv" } });

        Assert.Equal([HttpStatusCode.Created, HttpStatusCode.Conflict, HttpStatusCode.Created],
            new[] { first, second, third }.Select(reply => reply.StatusCode));
        var report = await BodyAsync(first);
        Assert.Equal(("clay.csv", "form.csv"), ((string?)report["source"], (string?)(await BodyAsync(third))["source"]));
        Assert.Equal(60, (double)(await service.GetAsync($"tests/{report["tests"]![1]!["id"]}/results"))["stages"]![2]!["strainPercent"]!,
            1e-9); // 12/20
    }

    [Theory]
    [InlineData("imports?again=true&heightMm=10", HttpStatusCode.BadRequest, "12 mm of movement")]
    [InlineData("imports?again=true&heightMm=10", HttpStatusCode.BadRequest, "(readingUnit, divisionMm)")]
    [InlineData("imports?again=true&heigth=20", HttpStatusCode.BadRequest, "no setting")]
    [InlineData("imports?again=true&drainage=both", HttpStatusCode.BadRequest, "double, single")]
    [InlineData("imports?again=true&timeUnit=min", HttpStatusCode.BadRequest, "timeUnit has no effect")]
    [InlineData("imports?again=true&layout=unheard", HttpStatusCode.NotFound, "no layout named")]
    [InlineData("imports/schedule", HttpStatusCode.BadRequest, "AGS")]
    [InlineData("imports/preview", HttpStatusCode.OK, "\"role\":\"reading\"")]
    public async Task A_refusal_or_a_preview_stores_nothing(string route, HttpStatusCode status, string text)
    {
        var before = (await service.GetAsync("tests")).ToJsonString();

        using var reply = await UploadAsync(route, new StringContent(TwoTests));

        Assert.Equal(status, reply.StatusCode);
        Assert.Contains(text, await reply.Content.ReadAsStringAsync());
        Assert.Equal(before, (await service.GetAsync("tests")).ToJsonString());
    }

    [Fact]
    public async Task A_schedule_gives_identities_that_a_test_accepts()
    {
        using var reply =
            await UploadAsync("imports/schedule", new StringContent("GROUP,SAMP\nHEADING,LOCA_ID,SAMP_TOP,SAMP_REF\nDATA,BH9,3.50,007\n"));
        var frame = await service.PostAsync("frames", new { name = "by hand", dial = new { } });

        var test = await service.PostAsync("tests", new { frameId = (long)frame["id"]!, identity = (await BodyAsync(reply))[0] });

        Assert.Equal("007", (string?)(await service.GetAsync($"tests/{test["id"]}/results"))["identity"]!["sampleReference"]);
    }

    [Fact]
    public async Task An_upload_needs_a_token() => Assert.Equal(
        HttpStatusCode.Unauthorized, (await service.Http.PostAsync(new Uri(service.Address, "/api/imports"), new StringContent(TwoTests)))
            .StatusCode);

    private static async Task<JsonNode> BodyAsync(HttpResponseMessage reply) => JsonNode.Parse(await reply.Content.ReadAsStringAsync())!;

    private async Task<HttpResponseMessage> UploadAsync(string route, HttpContent content)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(service.Address, "/api/" + route)) { Content = content };
        request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", service.Token);
        return await service.Http.SendAsync(request);
    }
}
