using System.Text;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Sessions;

/// <summary>Keeps one port open for its gauges. Everything here runs on the loop's thread; opening and closing do not.</summary>
internal sealed class Port : ILineReceiver
{
    private const double TickS = 0.25;

    // An adapter may hand over old bytes just after it is opened.
    private const double SettleS = 0.1;

    // A connection that gave no reading and ended sooner than this was turned away.
    private const double ShortConnectionS = 10;

    private readonly List<Gauge> gauges = [];
    private readonly StallWatch stalls = new();
    private readonly TimeProvider time;
    private readonly LineSet lines;
    private readonly LineSettings settings;
    private readonly bool isNetwork;
    private readonly ISession session;
    private readonly OpenAttempts attempts;
    private readonly DeafLineWatch deafness;
    private string path;
    private Line? line;
    private bool begun;
    private bool isCatchingUp;
    private (double AtS, long Samples) opening;
    private double watchAtS;

    public Port(GaugePlan plan, TimeProvider time, LineSet lines)
    {
        this.time = time;
        this.lines = lines;
        settings = plan.Line;
        path = plan.Port;
        isNetwork = plan.Network is not null;
        session = ISession.For(plan, Send);
        attempts = new OpenAttempts(isNetwork);
        deafness = new DeafLineWatch(isNetwork, gauges);
    }

    public double DueS { get; private set; } = double.NegativeInfinity;

    public bool IsUnused => gauges.Count == 0;

    private long Samples => gauges.Sum(gauge => gauge.Samples);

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
        var stallS = stalls.Check(now.S);
        attempts.Excuse(stallS);

        // What came while the process stood still is read before anything is judged to be late.
        isCatchingUp = stallS > 0 && !isCatchingUp;
        if (isCatchingUp)
        {
            return;
        }

        if (line is null)
        {
            KeepOpening(now);
        }
        else if (now.S < opening.AtS + SettleS)
        {
            DueS = opening.AtS + SettleS;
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
            DueS = now.S;
            deafness.Hear(now.S);
            session.Receive(bytes, now);
        }
    }

    // A connection that is dropped is made again at once, and is a fault only if that fails.
    public void Lose()
    {
        Close();
        var nowS = Moment.Now(time).S;
        if (isNetwork && Samples == opening.Samples && nowS - opening.AtS < ShortConnectionS)
        {
            Fail(PortException.HangsUp(path).Message);
            return;
        }

        attempts.Reset(nowS);
        if (!isNetwork)
        {
            Report(PortException.Missing(path).Message);
        }
    }

    private void KeepOpening(Moment now)
    {
        if (attempts.IsHung(now.S))
        {
            Report(PortException.Hangs(path).Message);
        }
        else if (!attempts.IsPending && now.S < attempts.NextAtS)
        {
            DueS = attempts.NextAtS;
        }
        else if (!attempts.IsPending)
        {
            var mayBeOurs = lines.IsBusyWith(path);
            attempts.Begin(now.S);
            lines.BeginOpen(path, settings, Opened, reason => Fail(reason, mayBeOurs));
        }
    }

    private void Opened(Line opened)
    {
        line = opened;
        attempts.End();

        // From now on follow the adapter, so that another one that takes over its number is not read in its place.
        path = opened.StablePath;
        DueS = Moment.Now(time).S;
        opening = (DueS, Samples);
        deafness.Hear(DueS);
        lines.Attach(opened, this);
        if (IsUnused)
        {
            Close();
        }
    }

    private void Fail(string reason, bool mayBeOurs = false)
    {
        attempts.End();
        if (attempts.Fail(Moment.Now(time).S, mayBeOurs))
        {
            Report(reason);
        }

        DueS = attempts.NextAtS;
    }

    private void Watch(Line open, Moment now)
    {
        if (now.S < watchAtS)
        {
            return;
        }

        watchAtS = now.S + (isNetwork ? TickS : 1);
        gauges.ForEach(gauge => gauge.WatchForStarvation(now.S));
        if (!open.IsStillAt(path))
        {
            Lose();
        }
        else if (deafness.IsDeaf(now.S))
        {
            Close();
            attempts.Reset(now.S);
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
