using System.Text;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Sessions;

/// <summary>Keeps one port open for its gauges. Everything here runs on the loop's thread; opening and closing do not.</summary>
internal sealed class Port : ILineReceiver
{
    private const double TickS = 0.25;
    private const double RetryS = 0.5;

    // A port that was closed a moment ago may not be free yet, so the first failures are retried quickly and not reported.
    private const int QuickRetries = 4;
    private const double QuickRetryS = 0.05;
    private const double SlowOpenS = 3;

    // An adapter may hand over old bytes just after it is opened.
    private const double SettleS = 0.1;

    // A driver can go deaf without an error. Reopening resets some loggers, so it is done ever more seldom.
    private const double FirstReopenS = 10;
    private const double LastReopenS = 300;

    private readonly List<Gauge> gauges = [];
    private readonly TimeProvider time;
    private readonly LineSet lines;
    private readonly LineSettings settings;
    private readonly ISession session;
    private readonly StallWatch stalls = new();
    private string path;
    private bool isCatchingUp;
    private Line? line;
    private bool begun;
    private double? openingSinceS;
    private int failures;
    private double retryAtS;
    private double openedAtS;
    private double heardAtS;
    private double watchAtS;
    private double reopenAfterS = FirstReopenS;

    public Port(GaugePlan plan, TimeProvider time, LineSet lines)
    {
        this.time = time;
        this.lines = lines;
        settings = plan.Line;
        path = plan.Port;
        session = ISession.For(plan, Send);
    }

    public double DueS { get; private set; } = double.NegativeInfinity;

    public bool IsUnused => gauges.Count == 0;

    public void Add(Gauge gauge)
    {
        gauges.Add(gauge);
        session.Add(gauge, Moment.Now(time));
        DueS = double.NegativeInfinity;
    }

    public void Remove(Gauge gauge)
    {
        gauges.Remove(gauge);
        session.Remove(gauge);
        if (IsUnused)
        {
            Close();
        }
    }

    public void Tick(Moment now)
    {
        DueS = now.S + TickS;

        // What came while the process stood still is read before anything is judged to be late.
        isCatchingUp = stalls.Check(now.S) > 0 && !isCatchingUp;
        if (isCatchingUp)
        {
            return;
        }

        if (line is null)
        {
            KeepOpening(now);
        }
        else if (now.S < openedAtS + SettleS)
        {
            DueS = openedAtS + SettleS;
        }
        else
        {
            if (!begun)
            {
                begun = true;
                session.Begin(now);
            }

            DueS = Math.Min(DueS, session.Tick(now));
            Watch(line, now);
        }
    }

    public void Receive(ReadOnlySpan<byte> bytes)
    {
        if (begun)
        {
            var now = Moment.Now(time);
            heardAtS = DueS = now.S;
            session.Receive(bytes, now);
        }
    }

    public void Lose()
    {
        Close();
        retryAtS = Moment.Now(time).S + QuickRetryS;
        Report(PortException.Missing(path).Message);
    }

    private void KeepOpening(Moment now)
    {
        if (now.S - openingSinceS > SlowOpenS)
        {
            Report($"Port {path} does not respond to being opened. Unplug its adapter and plug it in again.");
        }
        else if (openingSinceS is null && now.S < retryAtS)
        {
            DueS = retryAtS;
        }
        else if (openingSinceS is null)
        {
            openingSinceS = now.S;
            lines.BeginOpen(path, settings, Opened, FailedToOpen);
        }
    }

    private void Opened(Line opened)
    {
        line = opened;
        openingSinceS = null;
        failures = 0;

        // From now on follow the adapter, so that another one that takes over its number is not read in its place.
        path = opened.StablePath;
        DueS = heardAtS = openedAtS = Moment.Now(time).S;
        lines.Attach(opened, this);
        if (IsUnused)
        {
            Close();
        }
    }

    private void FailedToOpen(string reason)
    {
        openingSinceS = null;
        failures = Math.Min(failures + 1, QuickRetries + 1);
        DueS = retryAtS = Moment.Now(time).S + (failures > QuickRetries ? RetryS : QuickRetryS);
        if (failures > QuickRetries)
        {
            Report(reason);
        }
    }

    private void Watch(Line open, Moment now)
    {
        if (now.S < watchAtS)
        {
            return;
        }

        watchAtS = now.S + 1;
        gauges.ForEach(gauge => gauge.WatchForStarvation(now.S));
        if (!open.IsStillAt(path))
        {
            Lose();
        }
        else if (gauges.Exists(gauge => gauge.State == GaugeState.Reading))
        {
            reopenAfterS = FirstReopenS;
        }
        else if (now.S - heardAtS > reopenAfterS && gauges.TrueForAll(gauge => gauge.State == GaugeState.Silent))
        {
            reopenAfterS = Math.Min(2 * reopenAfterS, LastReopenS);
            Close();
        }
    }

    private void Send(string bytes) => line?.Write(Encoding.Latin1.GetBytes(bytes));

    private void Report(string reason) => gauges.ForEach(gauge => gauge.Report(GaugeState.PortUnavailable, reason));

    private void Close()
    {
        if (line is { } open)
        {
            line = null;
            begun = false;
            session.End();
            lines.BeginClose(open);
        }
    }
}
