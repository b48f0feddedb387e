using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Sessions;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments;

/// <summary>Reads any number of gauges, on any number of serial and network ports, with one thread.</summary>
internal sealed class GaugeHub : IGaugeConnector, IDisposable
{
    private readonly Lock gate = new();
    private readonly List<Gauge> gauges = [];
    private readonly PortLoop loop;
    private bool disposed;

    public GaugeHub(TimeProvider time)
        : this(time, LineSet.ForThisSystem())
    {
    }

    internal GaugeHub(TimeProvider time, LineSet lines) => loop = new PortLoop(time, lines);

    public IDisposable Connect(GaugeSettings settings, IGaugeListener listener, DeviceStamp? resumeAfter = null)
    {
        var gauge = new Gauge(GaugePlan.From(settings), listener, resumeAfter);
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            gauges.ForEach(other => gauge.Plan.RequireNoClashWith(other.Plan));
            gauges.Add(gauge);
            loop.Add(gauge);
        }

        return new Connection(this, gauge);
    }

    public void Dispose()
    {
        Gauge[] connected;
        lock (gate)
        {
            if (disposed)
            {
                return;
            }

            disposed = true;
            connected = [.. gauges];
            gauges.Clear();
        }

        Array.ForEach(connected, gauge => gauge.Mute());
        loop.Stop();
    }

    private void Disconnect(Gauge gauge)
    {
        gauge.Mute();
        lock (gate)
        {
            if (gauges.Remove(gauge))
            {
                loop.Remove(gauge);
            }
        }
    }

    private sealed class Connection(GaugeHub hub, Gauge gauge) : IDisposable
    {
        public void Dispose() => hub.Disconnect(gauge);
    }
}
