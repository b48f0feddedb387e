using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Sampling;
using OedoLab.Instruments;

namespace OedoLab.Acquisition.Frames;

/// <summary>What a frame's instruments last said, test or no test. Times are on the lab's clock. Not thread-safe.</summary>
internal sealed class LiveInstruments(LabClock clock)
{
    public LoggerPace Pace { get; } = new();

    public GaugeLink Link { get; private set; } = GaugeLink.Awaited(clock.NowUs);

    /// <summary>What the logger on the line has said of itself, if it is one.</summary>
    public DeviceIdentity? Logger { get; set; }

    public bool IsReading => Link.State == GaugeState.Reading;

    public (GaugeSample Sample, long AtUs)? Latest { get; private set; }

    /// <summary>Until the thermometer's first value, the time is that of connecting it.</summary>
    public (double? Raw, long AtUs) Temperature { get; private set; } = (null, clock.NowUs);

    public void Take(in GaugeSample sample)
    {
        var arrivalUs = clock.ToUs(sample.Timestamp);
        Latest = (sample, arrivalUs);
        if (sample.Device is { } stamp)
        {
            Pace.Observe(stamp, arrivalUs, clock.NowUs);
        }
    }

    public void TakeTemperature(double raw) => Temperature = (raw, clock.NowUs);

    public void TakeState(GaugeState state, string reason) =>
        Link = new GaugeLink(state, reason, state == GaugeState.Reading ? clock.NowUs : Latest?.AtUs ?? Link.SinceUs);

    /// <summary>For new connections: the last values may be another gauge's, and must not open the next test.</summary>
    public void Forget()
    {
        if (IsReading)
        {
            Link = GaugeLink.Awaited(Latest?.AtUs ?? clock.NowUs);
        }

        Latest = null;
        Logger = null;
        Temperature = (null, clock.NowUs);
        Pace.IsSimulator = false;
    }
}
