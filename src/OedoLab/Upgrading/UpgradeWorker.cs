using OedoLab.Serving;

namespace OedoLab.Upgrading;

/// <summary>Reviews older signatures once the service has started, one test at a time.</summary>
internal sealed partial class UpgradeWorker(MethodUpgrade upgrade, StartGate start, ILogger<UpgradeWorker> log) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (await start.WaitAsync())
        {
            await Task.Factory.StartNew(() => Try(ReviewAll), stoppingToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        void ReviewAll()
        {
            foreach (var testId in upgrade.Pending().TakeWhile(_ => !stoppingToken.IsCancellationRequested))
            {
                Try(() => upgrade.Review(testId));
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "A test's signed figures could not be compared with today's. Its sign-off will try again.")]
    private static partial void LogFailure(ILogger log, Exception failure);

    // An exception that left this worker would stop the service, and logging with it.
    private void Try(Action work)
    {
        try
        {
            work();
        }
        catch (Exception failure)
        {
            LogFailure(log, failure);
        }
    }
}
