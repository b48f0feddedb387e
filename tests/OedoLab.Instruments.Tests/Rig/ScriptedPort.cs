using System.Text;
using Microsoft.Extensions.Time.Testing;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Sessions;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Tests.Rig;

/// <summary>A port with an Opto-RS gauge or a stream of text, in imaginary time. The test says how opening it goes.</summary>
internal sealed class ScriptedPort : LineSet
{
    private readonly FakeTimeProvider time = new();
    private readonly long started;
    private readonly Port port;
    private readonly bool streams;
    private (double DoneS, Action Finish)? opening;
    private ScriptedLine? line;
    private double closedAtS = double.NegativeInfinity;

    public ScriptedPort(string name, string protocol)
    {
        started = time.GetTimestamp();
        streams = protocol == "text";
        var plan = GaugePlan.From(new GaugeSettings { Port = name, Protocol = protocol });
        port = new Port(plan, time, this);
        port.Add(new Gauge(plan, Heard, null));
    }

    public Recorder Heard { get; } = new();

    public double NowS => time.GetElapsedTime(started).TotalSeconds;

    public double OpeningTakesS { get; set; }

    /// <summary>Meanwhile the port cannot be opened again.</summary>
    public double ClosingTakesS { get; set; }

    public bool Refuses { get; set; }

    /// <summary>New connections are taken, but carry nothing.</summary>
    public bool IsMute { get; set; }

    public int Openings { get; private set; }

    public void GoDeaf() => line!.IsDeaf = true;

    public void HangUp() => line?.Receiver?.Lose();

    public void Freeze(double seconds) => time.Advance(TimeSpan.FromSeconds(seconds));

    public void Run(double seconds, Action? eachStep = null)
    {
        for (var endS = NowS + seconds; NowS < endS; Freeze(0.05))
        {
            if (Moment.Now(time) is var now && now.S >= port.DueS)
            {
                port.Tick(now);
            }

            if (opening is var (doneS, finish) && NowS >= doneS)
            {
                opening = null;
                finish();
            }

            if (line is { IsDeaf: false } && (streams || line.WasAsked))
            {
                line.WasAsked = false;
                line.Receiver?.Receive(Encoding.Latin1.GetBytes("+001.000\r"));
            }

            eachStep?.Invoke();
        }
    }

    public override bool IsBusyWith(string path) => NowS < closedAtS + ClosingTakesS;

    public override void BeginOpen(string path, LineSettings settings, Action<Line> opened, Action<string> failed)
    {
        Openings++;
        opening = (NowS + OpeningTakesS, Refuses || IsBusyWith(path) ? () => failed("Refused.") : () => opened(line = new(path, IsMute)));
    }

    public override void BeginClose(Line closed) => (line, closedAtS) = (null, NowS);

    protected override Line Open(string path, LineSettings settings) => throw new NotSupportedException();

    protected override void Wait(int timeoutMs) => throw new NotSupportedException();

    protected override void Wake() => throw new NotSupportedException();

    protected override void Release()
    {
    }

    private sealed class ScriptedLine(string path, bool isDeaf) : Line(path)
    {
        public bool IsDeaf { get; set; } = isDeaf;

        public bool WasAsked { get; set; }

        public override void Write(byte[] bytes) => WasAsked = true;

        public override void Close()
        {
        }
    }
}
