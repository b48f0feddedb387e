using System.Threading.Channels;
using OedoLab.Storage;

namespace OedoLab.Acquisition.Alarms;

/// <summary>Sends alarms on. Each destination has its own bounded queue, so one that is down holds up nothing else.</summary>
internal sealed class AlarmSender
{
    private static readonly TimeSpan[] RetryDelays = [.. new[] { 1, 10, 60, 300, 900 }.Select(seconds => TimeSpan.FromSeconds(seconds))];

    private readonly List<Destination> destinations = [];
    private readonly TimeProvider time;

    public AlarmSender(AlarmSettings settings, TimeProvider time)
    {
        this.time = time;
        if (settings.WebhookUrl is { } webhook)
        {
            destinations.Add(new Destination(
                "webhook", (notice, stopping) => AlarmDelivery.PostAsync(webhook, settings.WebhookFormat, notice, stopping)));
        }

        if (settings.Email is { } email)
        {
            destinations.Add(new Destination("email", (notice, stopping) => AlarmDelivery.MailAsync(email, notice, stopping)));
        }
    }

    /// <summary>The destinations whose last attempt failed.</summary>
    internal IEnumerable<DeliveryOutcome> Failures =>
        destinations.Select(each => each.Outcome).Where(outcome => outcome.Failure is not null);

    /// <summary>Sends a trial alarm to each destination, once.</summary>
    public async Task<IReadOnlyList<DeliveryOutcome>> TryOutAsync(CancellationToken cancellation)
    {
        if (destinations.Count == 0)
        {
            throw new ConflictException(
                "Alarms go nowhere yet. Set Alarms:WebhookUrl or Alarms:Email in the data folder's appsettings.json.");
        }

        var notice = new AlarmNotice(
            AlarmChange.Raised, new Alarm("trial", "This is a trial; nothing is wrong.") { Since = time.GetUtcNow() });
        await Task.WhenAll(destinations.Select(destination => destination.TrySendAsync(notice, cancellation)));
        return destinations.ConvertAll(destination => destination.Outcome);
    }

    internal void Post(AlarmNotice notice) => destinations.ForEach(destination => destination.Queue.Writer.TryWrite(notice));

    internal Task RunAsync(CancellationToken stopping) => Task.WhenAll(destinations.Select(async destination =>
    {
        await foreach (var notice in destination.Queue.Reader.ReadAllAsync(stopping))
        {
            for (var retries = 0; !await destination.TrySendAsync(notice, stopping) && retries < RetryDelays.Length; retries++)
            {
                await Task.Delay(RetryDelays[retries], time, stopping);
            }
        }
    }));

    private sealed class Destination(string name, Func<AlarmNotice, CancellationToken, Task> send)
    {
        public Channel<AlarmNotice> Queue { get; } =
            Channel.CreateBounded<AlarmNotice>(new BoundedChannelOptions(200) { FullMode = BoundedChannelFullMode.DropOldest });

        public DeliveryOutcome Outcome { get; private set; } = new(name, null);

        public async Task<bool> TrySendAsync(AlarmNotice notice, CancellationToken stopping)
        {
            try
            {
                await send(notice, stopping);
                Outcome = Outcome with { Failure = null };
                return true;
            }
            catch (Exception failure) when (!stopping.IsCancellationRequested)
            {
                Outcome = Outcome with { Failure = failure.Message };
                return false;
            }
        }
    }
}

/// <param name="Destination">webhook or email.</param>
/// <param name="Failure">Null when the notice was taken.</param>
internal sealed record DeliveryOutcome(string Destination, string? Failure);
