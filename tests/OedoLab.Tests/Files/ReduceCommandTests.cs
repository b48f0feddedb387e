using System.Text.Json.Nodes;
using UglyToad.PdfPig;

namespace OedoLab.Tests.Files;

public sealed class ReduceCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_bad_file_among_many_does_not_stop_the_others()
    {
        string[] paths = [folder.Write("a.csv", SampleFiles.Stage()), folder.Write("b.csv", "dear sir"), folder.PathOf("c.csv"),
            folder.Write("d.csv", SampleFiles.Curve)];

        var run = await OedoLabProcess.RunAsync(["reduce", .. paths, "--json", "--pdf", folder.PathOf("out.pdf")]);

        var json = JsonNode.Parse(run.Output)!;
        Assert.Equal(1, run.ExitCode);
        Assert.Equal([paths[0], paths[3]], json["tests"]!.AsArray().Select(test => (string?)test!["source"]));
        Assert.Equal([paths[1], paths[2]], json["errors"]!.AsArray().Select(error => (string?)error!["source"]));
        Assert.Equal(SampleFiles.T90S, (double)json["tests"]![0]!["stages"]![0]!["rootTime"]!["t90S"]!, 0.03 * SampleFiles.T90S);
        using var sheet = PdfDocument.Open(folder.PathOf("out.pdf"));
        Assert.True(sheet.NumberOfPages >= 2);
    }

    [Fact]
    public async Task Options_override_the_file_and_reach_the_results()
    {
        var path = folder.Write("a.csv", "Height (mm),25\n" + SampleFiles.Stage("a,b"));

        var run = await OedoLabProcess.RunAsync(
            "reduce", path, "--json", "--height", "20", "--e0", "1", "--stress", "100", "--temperature", "15", "--standard", "astm",
                "--drainage", "single",
            "--void-ratio", "end-of-primary", "--particle-density", "assumed:2.65", "--columns", "time=a,reading=2", "--time-unit", "s",
                "--reading-unit", "mm");

        var test = JsonNode.Parse(run.Output)!["tests"]![0]!;
        var stage = test["stages"]![0]!;
        Assert.Equal(0.95, (double)stage["voidRatio"]!, 5e-6); // 1 − 2 × 0.5/20; d100 is drawn on readings rounded to 0.0001 mm
        Assert.Equal((100, 15, true),
            ((double)stage["stressKPa"]!, (double)stage["temperatureC"]!, (bool)test["specimen"]!["particleDensityIsAssumed"]!));
        Assert.Equal("""{"standard":"astm","drainage":"single","voidRatioBasis":"end-of-primary"}""", test["conventions"]!.ToJsonString());
    }

    [Fact]
    public async Task The_command_names_the_flag_that_settles_an_assumption_and_the_results_do_not()
    {
        var run = await OedoLabProcess.RunAsync("reduce", folder.Write("a.csv", "stress,e\n50,1.1\n100,1\n200,0.9"), "--json");

        Assert.Contains("taken as kPa. Settle it with --stress-unit.", run.Errors);
        Assert.DoesNotContain("--", run.Output);
    }

    [Fact]
    public async Task The_command_in_a_refusal_reads_the_file_and_its_saved_layout_reads_the_next()
    {
        var (first, next) = (folder.Write("a.csv", SampleFiles.Stage("a,b")), folder.Write("b.csv", SampleFiles.Stage("A,B")));

        var refused = await OedoLabProcess.RunAsync("reduce", first, "--json", "--save-layout", folder.PathOf("logger.json"));
        var pasted = await OedoLabProcess.RunAsync(refused.Errors.TrimEnd().Split('\n')[^1].Trim().Replace("\"", "").Split(' ')[1..]);
        var recognised = await OedoLabProcess.RunAsync("reduce", next, "--json", "--layout", Path.GetDirectoryName(next)!);

        Assert.Equal((1, 0), (refused.ExitCode, pasted.ExitCode));
        var stage = JsonNode.Parse(recognised.Output)!["tests"]![0]!["stages"]![0]!;
        Assert.Equal(SampleFiles.T90S, (double)stage["rootTime"]!["t90S"]!, 0.03 * SampleFiles.T90S);
    }

    [Fact]
    public async Task An_option_need_act_on_only_one_of_several_files()
    {
        string[] paths = [folder.Write("a.csv", SampleFiles.Curve), folder.Write("b.csv", SampleFiles.Stage("time,settlement_mm"))];

        Assert.Equal(0, (await OedoLabProcess.RunAsync(["reduce", .. paths, "--time-unit", "s"])).ExitCode);
    }

    [Theory]
    [InlineData("--time-unit", "min", 1, "--time-unit has no effect")]
    [InlineData("--height", "0", 1, "height is 0")]
    [InlineData("--height", "19,5", 2, "not a number")]
    [InlineData("--hieght", "20", 2, "no option --hieght")]
    [InlineData("--standard", "din", 2, "iso, bs, astm")]
    [InlineData("--time-unit", "weeks", 1, "s, min, h or d")]
    public async Task A_wrong_option_is_named(string flag, string value, int exitCode, string cause)
    {
        var run = await OedoLabProcess.RunAsync("reduce", folder.Write("a.csv", SampleFiles.Curve), flag, value);

        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Errors);
    }

    [Theory]
    [InlineData("a.pdf")]
    [InlineData("link.pdf")]
    [InlineData("other.csv")]
    public async Task An_output_never_replaces_a_record(string output)
    {
        var (input, other) = (folder.Write("a.pdf", SampleFiles.Curve), folder.Write("other.csv", SampleFiles.Stage()));
        File.CreateSymbolicLink(folder.PathOf("link.pdf"), input);

        var run = await OedoLabProcess.RunAsync("reduce", "--pdf", folder.PathOf(output), input);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("another name", run.Errors);
        Assert.Equal((SampleFiles.Curve, SampleFiles.Stage()), (File.ReadAllText(input), File.ReadAllText(other)));
    }

    [Fact]
    public void A_long_file_tells_its_progress_and_a_short_one_is_silent()
    {
        var (time, messages) = (new Microsoft.Extensions.Time.Testing.FakeTimeProvider(), new StringWriter());
        var progress = new OedoLab.Files.ReadingProgress("big.csv", messages, time);

        progress.Report(0.1);
        time.Advance(TimeSpan.FromSeconds(3));
        progress.Report(0.4);
        progress.Report(0.5);
        time.Advance(TimeSpan.FromSeconds(3));
        progress.Report(1);

        Assert.Equal("big.csv: 40 % read", messages.ToString().Trim());
    }
}
