using System.Text;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Sessions;

namespace OedoLab.Instruments.Tests.Rig;

/// <summary>A session on an imaginary line, in imaginary time. A sample's timestamp is in milliseconds.</summary>
internal sealed class Bench
{
    private readonly PriorityQueue<string, (long Ms, int Order)> arrivals = new();
    private readonly ISession session;
    private readonly List<Gauge> connected;
    private long nowMs;
    private double dueS;
    private int order;

    public Bench(GaugeSettings[] gauges, DeviceStamp? resumeAfter = null)
    {
        session = ISession.For(GaugePlan.From(gauges[0]), request =>
        {
            Sent.Add(request);
            Device(request);
        });
        Heard = [.. gauges.Select(_ => new Recorder())];
        connected =
            [.. gauges.Select((settings, index) => new Gauge(GaugePlan.From(settings), Heard[index], index == 0 ? resumeAfter : null))];
        connected.ForEach(gauge => session.Add(gauge, Now));
        session.Begin(Now);
    }

    public Recorder[] Heard { get; }

    public List<string> Sent { get; } = [];

    /// <summary>Hears each request.</summary>
    public Action<string> Device { get; set; } = _ => { };

    public Action? EveryTenthOfASecond { get; set; }

    public double NowS => nowMs / 1000.0;

    private Moment Now => new(nowMs, NowS);

    public static GaugeSettings Gauge(string protocol) => new() { Port = "bench", Protocol = protocol, PollMs = 100 };

    public static string Hex(string pairs) => Encoding.Latin1.GetString(Convert.FromHexString(pairs.Replace(" ", "")));

    public void Arrive(string bytes, double afterS = 0.01) => arrivals.Enqueue(bytes, (nowMs + (long)(afterS * 1000), order++));

    public void Receive(string bytes)
    {
        session.Receive(Encoding.Latin1.GetBytes(bytes), Now);
        dueS = NowS;
    }

    /// <summary>The process stands still, and then reads all that came meanwhile.</summary>
    public void Freeze(double seconds) => nowMs += (long)(seconds * 1000);

    public void Run(double seconds)
    {
        for (var endMs = nowMs + (long)(seconds * 1000); nowMs < endMs; nowMs += 2)
        {
            if (nowMs % 100 == 0)
            {
                EveryTenthOfASecond?.Invoke();
                connected.ForEach(gauge => gauge.WatchForStarvation(NowS));
            }

            while (arrivals.TryPeek(out _, out var due) && due.Ms <= nowMs)
            {
                Receive(arrivals.Dequeue());
            }

            if (NowS >= dueS)
            {
                dueS = Math.Min(session.Tick(Now), NowS + 0.1);
            }
        }
    }
}
