using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Protocols;

/// <summary>One gauge's settings, checked, with the protocol's defaults filled in.</summary>
internal sealed record GaugePlan(GaugeSettings Settings, Protocol Protocol)
{
    public LineSettings Line { get; init; } = Protocol.Line;

    /// <summary>Null for a serial port.</summary>
    public TcpAddress? Network { get; } = TcpAddress.Of(Settings.Port);

    /// <summary>What tells the gauge from others on its port, in words.</summary>
    public string Place { get; init; } = "";

    /// <summary>One character for each byte; empty when nothing is asked.</summary>
    public string Request { get; init; } = "";

    public Func<string, Reply> Parse { get; init; } = _ => Reply.Noise;

    /// <summary>The address or channel by which its replies are known; null when they carry none.</summary>
    public int? Sender { get; init; }

    public Dialogue Dialogue => Protocol.Dialogue;

    public double PollS => (Settings.PollMs ?? 200) / 1000.0;

    // A Digimatic gauge may take 2 s to begin its answer.
    public double TimeoutS => (Settings.TimeoutMs ?? 2500) / 1000.0;

    public string Port => Network?.ToString() ?? (OperatingSystem.IsWindows() ? PortCatalogue.NameOnWindows(Settings.Port) : Settings.Port);

    public static GaugePlan From(GaugeSettings settings)
    {
        var protocol = Protocol.Named(settings.Protocol);
        SettingChecks.RequireSound(settings, protocol);
        var plan = protocol.Plan(new GaugePlan(settings, protocol));
        return plan with { Line = plan.Line.With(settings) };
    }

    public void RequireNoClashWith(GaugePlan other)
    {
        if (other.Port == Port && Clash(other) is { } clash)
        {
            throw new GaugeSettingsException($"Port {Port} already {clash}");
        }
    }

    private string? Clash(GaugePlan other) => other switch
    {
        _ when other.Settings.Protocol != Settings.Protocol => $"speaks {other.Settings.Protocol}. Gauges on one port need one protocol.",
        { Network: null } when other.Line != Line =>
            $"runs at {other.Line}. Gauges on one port need the same line settings and cablePower.",
        _ when other.Place == Place => $"has a gauge{Place}. Give this one its own port, address, channel, register or column.",
        { Dialogue: Dialogue.Stream } when other.Request != Request => "has a gauge with another request. Give both the same one.",
        _ => null,
    };
}
