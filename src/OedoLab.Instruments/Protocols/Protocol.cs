using OedoLab.Instruments.Transport;

namespace OedoLab.Instruments.Protocols;

/// <summary>All that OedoLab knows of one protocol. The set-up page, the probe and the simulator take their lists from these.</summary>
/// <param name="Name">As in a gauge's settings.</param>
/// <param name="Label">As on the set-up page.</param>
internal sealed record Protocol(string Name, string Label, Dialogue Dialogue)
{
    public static IReadOnlyList<Protocol> All { get; } =
    [
        OptoRs.Protocol, Mitutoyo.Protocol, Digimatic.Protocol, Starrett.Protocol, TextFormat.Protocol,
        ModbusProtocols.Rtu, ModbusProtocols.Tcp, Dcon.Protocol, Logger.LoggerWire.Protocol,
    ];

    /// <summary>The settings that it takes beside those of every protocol.</summary>
    public FieldGroups Fields { get; init; }

    /// <summary>As its devices leave the factory.</summary>
    public LineSettings Line { get; init; } = new(9600);

    /// <summary>Checks the settings named in <see cref="Fields"/>, and gives the plan its request and parser.</summary>
    public required Func<GaugePlan, GaugePlan> Plan { get; init; }

    /// <summary>Its values are counts or volts, never lengths.</summary>
    public bool NeedsCalibration { get; init; }

    /// <summary>What a probe tries first, made from the bare settings. Those in one group can share the port, and do.</summary>
    public Func<GaugeSettings, IEnumerable<GaugeSettings[]>> UsualProbes { get; init; } = bare => [[bare]];

    /// <summary>What a probe tries when the usual settings of every protocol have failed.</summary>
    public Func<GaugeSettings, IEnumerable<GaugeSettings[]>> RarerProbes { get; init; } = _ => [];

    /// <summary>What the user must still check when a probe has read a value with these settings; null when nothing.</summary>
    public Func<GaugeSettings, string?> ProbeAdvice { get; init; } = _ => null;

    /// <summary>How a simulated gauge writes a position in mm. Null where the simulator has a whole device for the protocol.</summary>
    public Func<double, string>? SimulatedReply { get; init; }

    public bool IsNetworkOnly => Dialogue == Dialogue.PolledModbusTcp;

    public static Protocol? Find(string? name) => All.FirstOrDefault(protocol => protocol.Name == name);

    /// <exception cref="GaugeSettingsException">There is none of that name.</exception>
    public static Protocol Named(string name) =>
        Find(name) ?? throw new GaugeSettingsException($"There is no protocol \"{name}\". Use one of: {NamesOf(All, "or")}.");

    /// <summary>Such as "text and digimatic".</summary>
    public static string NamesOf(IEnumerable<Protocol> protocols, string conjunction) =>
        protocols.Select(protocol => protocol.Name).ToArray() switch
        {
            [var only] => only,
            var names => $"{string.Join(", ", names[..^1])} {conjunction} {names[^1]}",
        };

    public bool Has(FieldGroups field) => Fields.HasFlag(field);
}

[Flags]
internal enum FieldGroups
{
    None = 0,
    Address = 1,
    Channel = 2,
    Checksum = 4,

    /// <summary>Register, function, value type and word order.</summary>
    Registers = 8,

    /// <summary>Column, delimiter, prefix and decimal comma.</summary>
    Columns = 16,
    Request = 32,
}

/// <summary>Who speaks when. A probe tries them in this order, since a request without a line end can spoil the line after it.</summary>
internal enum Dialogue
{
    /// <summary>Every line is offered to every gauge on the port.</summary>
    Stream,
    PolledModbusTcp,

    /// <summary>The OedoLab wire protocol.</summary>
    Logger,

    /// <summary>One request at a time, answered by a line.</summary>
    PolledLines,
    PolledModbus,
}
