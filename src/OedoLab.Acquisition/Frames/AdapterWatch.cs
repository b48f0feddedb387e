using OedoLab.Instruments;

namespace OedoLab.Acquisition.Frames;

/// <summary>Looks up which USB adapter a frame's port leads to, each time that its readings begin. Sampling never waits for it.</summary>
internal sealed class AdapterWatch(PortCatalogue ports)
{
    private readonly Dictionary<long, (long TestId, long ReadingSinceUs)> looked = [];

    public void Look(IEnumerable<FrameRunner> runners)
    {
        IReadOnlyList<PortEntry>? adapters = null;
        foreach (var runner in runners)
        {
            if (runner.Snapshot() is not { Plan: { } plan, Link: { State: GaugeState.Reading } link, Frame: { Gauge: { } gauge } frame }
                || looked.GetValueOrDefault(frame.Id) == (plan.TestId, link.SinceUs))
            {
                continue;
            }

            looked[frame.Id] = (plan.TestId, link.SinceUs);
            adapters ??= ports.List();
            var device = PortCatalogue.DeviceAt(gauge.Port);
            if (adapters.FirstOrDefault(adapter => adapter.Device == device) is { Description: not "" and var description })
            {
                runner.OnAdapter(description, gauge.Port);
            }
        }
    }
}
