using OedoLab.Storage;
using OedoLab.Tests.Service;

namespace OedoLab.Tests.Upgrading;

/// <summary>The database of format 1 has an issued test, and a logged one whose two stages release 0.1.0 accepted.</summary>
public sealed class UpgradeCommandTests
{
    [Fact]
    public async Task The_service_sends_old_acceptances_back_and_the_command_takes_only_the_previous_release()
    {
        await using var service = new RunningService();
        Directory.CreateDirectory(service.Data);
        File.Copy(Repository.PathOf("db/format-1.db"), Path.Combine(service.Data, LabDatabase.FileName));

        await service.InitializeAsync();

        await RunningService.UntilAsync(async () => (await service.GetAsync("tests/2"))["stages"]![0]!["accepted"] is null);
        var returned = (await service.GetAsync("tests/2"))["stages"]![0]!["returned"]!;
        Assert.False((bool)returned["signedFiguresAreKnown"]!);
        Assert.Contains("\"Final", await (await service.SendAsync("GET", "tests/1/export.ags")).Content.ReadAsStringAsync());

        var itself = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "oedolab.exe" : "oedolab");
        foreach (var (program, cause) in new[] { (service.PathOf("missing"), "cannot be run"), (itself, "has method version") })
        {
            var run = await OedoLabProcess.RunAsync("upgrade", "--data", service.Data, "--previous", program);
            Assert.Equal(1, run.ExitCode);
            Assert.Contains(cause, run.Errors);
        }
    }
}
