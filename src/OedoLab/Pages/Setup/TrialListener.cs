using OedoLab.Gauges;
using OedoLab.Instruments;

namespace OedoLab.Pages.Setup;

/// <summary>Keeps the latest word from a gauge that is being tried.</summary>
internal sealed class TrialListener : IGaugeListener
{
    private volatile Heard latest = new(null, "Listening…");

    /// <summary>As sent, with the unit if the line states one; null while the gauge is not being read.</summary>
    public string? Value => latest.Value;

    public string Reason => latest.Reason;

    public void OnSample(in GaugeSample sample) => latest = new(LiveValues.TextOf(sample), "Live. Compare it with the display.");

    public void OnState(GaugeState state, string reason) => latest = state == GaugeState.Reading ? latest : new(null, reason);

    private sealed record Heard(string? Value, string Reason);
}
