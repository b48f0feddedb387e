using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Probing;

/// <summary>Listens to one candidate's settings and judges whether they fit.</summary>
internal sealed class ProbeTrial(GaugeSettings settings) : IGaugeListener
{
    private readonly TaskCompletionSource settled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Protocol protocol = Protocol.Named(settings.Protocol);
    private GaugeSample? latest;
    private int samples;
    private string? complaint;
    private string? portTrouble;

    public GaugeSettings Settings => settings;

    /// <summary>Completes when waiting longer would tell nothing new.</summary>
    public Task Settled => settled.Task;

    // Noise at a wrong baud rate can make one line of digits; the other grammars are too strict for that.
    private bool IsFreeText => protocol.Has(FieldGroups.Columns);

    private int SamplesWanted => IsFreeText ? 2 : 1;

    public void OnSample(in GaugeSample sample)
    {
        latest = sample;
        if (++samples >= SamplesWanted)
        {
            settled.TrySetResult();
        }
    }

    public void OnState(GaugeState state, string reason)
    {
        if (state == GaugeState.PortUnavailable)
        {
            // A server may hang up on a request in another protocol than its own.
            portTrouble = reason == PortException.HangsUp(GaugePlan.From(settings).Port).Message ? null : reason;
            settled.TrySetResult();
        }
        else if (state is GaugeState.Faulty or GaugeState.OutOfRange && reason != Reply.Noise.Reason && !IsFreeText)
        {
            // An error in the protocol's own grammar shows the protocol as well as a value does.
            complaint = reason;
        }
    }

    /// <summary>To be called once the listener is disconnected.</summary>
    public ProbeResult? Result()
    {
        if (portTrouble is not null)
        {
            throw new GaugeSettingsException(portTrouble);
        }

        if (samples >= SamplesWanted)
        {
            return new ProbeResult(settings, latest, Advice());
        }

        return complaint is null ? null : new ProbeResult(settings, null, complaint);
    }

    private string? Advice() => protocol.ProbeAdvice(settings) ?? latest switch
    {
        { IsSignal: true } => "The values are not lengths, but such as volts or counts. The frame needs a calibration.",
        { Unit: null } => "The line does not state mm or inches. Compare with the display, and set unit or a calibration.",
        _ => null,
    };
}
