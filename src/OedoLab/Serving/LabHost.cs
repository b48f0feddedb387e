using System.Net.Sockets;
using OedoLab.Access;
using OedoLab.Acquisition;
using OedoLab.Api;
using OedoLab.Demo;
using OedoLab.Instruments;
using OedoLab.Operating;
using OedoLab.Pages;
using OedoLab.Sheets;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;

namespace OedoLab.Serving;

/// <summary>Puts the service together and runs it until it is told to stop.</summary>
internal static class LabHost
{
    public static async Task RunAsync(string folder, ListenAddresses addresses, bool isDemo, CancellationToken stopping)
    {
        using var claim = DataFolder.Claim(folder);
        var reserve = new DiskReserve(folder);
        if (!isDemo)
        {
            reserve.Prepare();
        }

        using var database = LabDatabase.Open(folder, TimeProvider.System);
        ReadingWriter writer;
        await using (var app = Build(database, addresses, isDemo))
        {
            writer = app.Services.GetRequiredService<ReadingWriter>();
            await StartAsync(app, addresses, stopping);
            await GreetAsync(app, addresses, database.Folder, isDemo);
            await app.WaitForShutdownAsync(stopping);
            if (writer.Fault is not null)
            {
                reserve.Release();
            }
        }

        // Disposing the host closed the ports and gave the writer its last tries.
        if (writer.Waiting > 0)
        {
            throw new RefusalException($"{writer.Waiting} readings and notes could not be stored, and are lost. {writer.Fault}");
        }
    }

    private static async Task GreetAsync(WebApplication app, ListenAddresses addresses, string folder, bool isDemo)
    {
        await Console.Error.WriteLineAsync($"OedoLab{(isDemo ? "'s demo" : "")} is listening on {string.Join(" and ", app.Urls)}");
        await Console.Error.WriteLineAsync($"Data folder: {folder}. Press Ctrl+C to stop.");
        if (addresses.ShowPasswords)
        {
            await Console.Error.WriteLineAsync("Plain HTTP shows passwords and tokens to the network. docs/people.md explains HTTPS.");
        }
    }

    private static async Task StartAsync(WebApplication app, ListenAddresses addresses, CancellationToken stopping)
    {
        try
        {
            await app.StartAsync(stopping);
        }
        catch (Exception failure)
        {
            await app.StopAsync(CancellationToken.None);
            if (failure is not (IOException or SocketException or InvalidOperationException))
            {
                throw;
            }

            var cause = failure.GetBaseException().Message.TrimEnd('.');
            throw new RefusalException(
                $"OedoLab cannot listen on {string.Join(" and ", addresses.All)}: {cause}. Try other --urls.", failure);
        }
    }

    private static WebApplication Build(LabDatabase database, ListenAddresses addresses, bool isDemo)
    {
        // The working directory is anywhere at all when the program runs as a tool or a service.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrel((host, kestrel) => kestrel.Configure(host.Configuration.GetSection("Kestrel")));
        builder.WebHost.UseUrls([.. addresses.All.Select(address => address.ToString())]);
        var settings = isDemo ? LabSettings.OfDemo : LabSettings.Load(builder.Configuration, database.Folder);
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace).SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical) // a failure to start is told in plain words instead
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);

        builder.Services
            .AddSingleton(TimeProvider.System)
            .AddSingleton(database)
            .AddSingleton<StartGate>()
            .AddSingleton<AuditTrail>()
            .AddSingleton<ImportStore>()
            .AddSingleton<Files.LayoutStore>()
            .AddSingleton<Exports.ExportService>()
            .AddSingleton<Ground.StoredTests>()
            .AddSingleton<Upgrading.MethodUpgrade>()
            .AddSingleton<IGaugeConnector, GaugeHub>()
            .AddAcquisition(settings.Alarms, settings.Backups)
            .AddSheets(settings.Signing)
            .AddHostedService<Upgrading.UpgradeWorker>()
            .AddAccess(database)
            .AddApi()
            .AddApiDescription()
            .AddPages();
        builder.AddOperating(database.Folder, isDemo);
        if (isDemo)
        {
            builder.Services.AddDemo(database.Folder, TimeProvider.System);
        }

        var app = builder.Build();
        app.Use(ApiProblems.CatchAsync);
        app.Use(BrowserPolicy.ApplyAsync);
        app.UseKnownHosts().UseRouting().Use(app.Services.GetRequiredService<StartGate>().HoldRequestAsync).UseAuthentication();
        if (isDemo)
        {
            app.UseDemo();
        }

        app.UseAuthorization().UseAntiforgery().Use(RequestOrigin.RefuseOtherSitesAsync);
        app.MapOperating();
        app.MapApi();
        app.MapOpenApi(ApiDescription.Route);
        app.MapPages();
        return app;
    }
}
