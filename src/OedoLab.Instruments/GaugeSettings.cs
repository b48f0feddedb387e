namespace OedoLab.Instruments;

/// <summary>How to reach one gauge. What is null takes the protocol's own default.</summary>
public record GaugeSettings
{
    /// <summary>A serial port's name, or tcp://HOST:PORT.</summary>
    public required string Port { get; init; }

    /// <summary>The name of one of the protocols in docs/instruments.md, such as opto-rs or modbus-tcp.</summary>
    public required string Protocol { get; init; }

    /// <summary>Time between requests; for a gauge that sends unasked, the time to expect between its lines.</summary>
    public int? PollMs { get; init; }

    /// <summary>How long the gauge may take to answer.</summary>
    public int? TimeoutMs { get; init; }

    /// <summary>Applies where the line does not state its unit.</summary>
    public GaugeUnit Unit { get; init; }

    public int? Address { get; init; }

    public int? Channel { get; init; }

    /// <summary>Modbus: the address on the wire, so register 40001 is 0.</summary>
    public int? Register { get; init; }

    public ModbusValueType? ValueType { get; init; }

    /// <summary>Modbus: 3 reads holding registers, 4 input registers.</summary>
    public int? Function { get; init; }

    public WordOrder? WordOrder { get; init; }

    /// <summary>DCON: the module is set to use checksums.</summary>
    public bool? Checksum { get; init; }

    /// <summary>Text: what separates columns. A space stands for any run of blanks.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Text: counts from 1, after the <see cref="Prefix"/>.</summary>
    public int? Column { get; init; }

    /// <summary>Text: only lines that start with this are read.</summary>
    public string? Prefix { get; init; }

    /// <summary>Text: numbers are written as 1,234 in place of 1.234.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Text and Digimatic: sent every <see cref="PollMs"/> to a device that does not send unasked.</summary>
    public string? Request { get; init; }

    /// <summary>A raw value at or below this means out of range.</summary>
    public double? MinRaw { get; init; }

    /// <summary>A raw value at or above this means out of range.</summary>
    public double? MaxRaw { get; init; }

    public int? Baud { get; init; }

    public int? DataBits { get; init; }

    public LineParity? Parity { get; init; }

    public int? StopBits { get; init; }

    public CablePower? CablePower { get; init; }

    /// <summary>Checks the settings without touching the port.</summary>
    /// <exception cref="GaugeSettingsException">They cannot work.</exception>
    internal void Validate() => Protocols.GaugePlan.From(this);
}
