using System.Collections.Concurrent;
using Microsoft.Extensions.Time.Testing;
using OedoLab.Instruments.Tests.Rig;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Tests.Transport;

/// <summary>A pseudo-terminal cannot be made to hang, so the hanging is put in between it and the hub.</summary>
public sealed class StuckDriverTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly TaskCompletionSource released = new();

    public void Dispose()
    {
        released.SetResult();
        folder.Dispose();
    }

    [Fact]
    public async Task An_open_or_a_close_that_hangs_stalls_neither_the_other_ports_nor_the_return_of_its_own()
    {
        using var hub = new GaugeHub(TimeProvider.System, new StuckLines(released.Task));
        var (stuck, heard) = (new Recorder(), new Recorder());
        hub.Connect(Settings("never-opens"), stuck);
        hub.Connect(Settings("gauge"), heard);

        for (var plugged = 0; plugged < 2; plugged++)
        {
            await heard.Reaches(GaugeState.PortUnavailable);
            using var gauge = ScriptedGauge.OptoRs(folder.PathOf("gauge"));
            await heard.MoreSamples(2);
        }

        Assert.Empty(stuck.Samples);
    }

    [Fact]
    public async Task A_port_that_stays_silent_is_opened_afresh()
    {
        var (time, lines, heard) = (new FakeTimeProvider(), new StuckLines(released.Task), new Recorder());
        using var hub = new GaugeHub(time, lines);
        using var gauge = new ScriptedGauge(folder.PathOf("gauge"), _ => "");
        hub.Connect(Settings("gauge"), heard);

        await Recorder.Until(() =>
        {
            time.Advance(TimeSpan.FromSeconds(0.1));
            return lines.Attached.Count >= 2;
        });

        Assert.Contains(heard.States, change => change.State == GaugeState.Silent);
    }

    private GaugeSettings Settings(string name) => new() { Port = folder.PathOf(name), Protocol = "opto-rs", PollMs = 20 };

    private sealed class StuckLines(Task released) : BlockingLineSet
    {
        public ConcurrentBag<Line> Attached { get; } = [];

        public override void Attach(Line line, ILineReceiver receiver)
        {
            base.Attach(line, receiver);
            Attached.Add(line);
        }

        protected override Line Open(string path, LineSettings settings)
        {
            if (path.EndsWith("never-opens", StringComparison.Ordinal))
            {
                released.Wait();
            }

            return new StuckLine(path, SerialSetup.Open(path, settings), released);
        }
    }

    private sealed class StuckLine(string path, SerialSetup setup, Task released) : BlockingLine(path, setup)
    {
        public override void Close()
        {
            base.Close();
            released.Wait();
        }
    }
}
