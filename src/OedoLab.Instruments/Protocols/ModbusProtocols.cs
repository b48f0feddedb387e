using OedoLab.Instruments.Transport;
using static OedoLab.Instruments.Protocols.SettingChecks;

namespace OedoLab.Instruments.Protocols;

/// <summary>Modbus on a serial line and on a network. Both are planned and parsed as RTU; see <see cref="ModbusTcpFramer"/>.</summary>
internal static class ModbusProtocols
{
    public static Protocol Rtu { get; } = new("modbus", "Modbus RTU", Dialogue.PolledModbus)
    {
        Fields = FieldGroups.Address | FieldGroups.Registers,
        Plan = plan => Plan(plan, Within(plan.Settings.Address, "address", 1, 247)),
        NeedsCalibration = true,
        UsualProbes = bare => [[bare with { ValueType = ModbusValueType.SignMagnitude }], .. OneAndTwoRegisters(bare)],
        RarerProbes = bare =>
        [
            .. LineSettings.FastBauds.Select(baud => BothFunctions(bare with { Baud = baud })),
            BothFunctions(bare with { Baud = 9600, Parity = LineParity.Even }),
            BothFunctions(bare with { Baud = 19200, Parity = LineParity.Even }),
        ],
        ProbeAdvice = _ => "A Modbus reply does not say what it means. Take register, valueType and the scale from the manual.",
        SimulatedReply = mm => Modbus.Seal("\x01\x03\x04" + string.Concat(FloatBytes((float)mm))),
    };

    public static Protocol Tcp { get; } = Rtu with
    {
        Name = "modbus-tcp",
        Label = "Modbus TCP",
        Dialogue = Dialogue.PolledModbusTcp,

        // A device that is on the network itself may want unit 0 or 255.
        Plan = plan => Plan(plan, Within(plan.Settings.Address, "address", 0, 255)),
        UsualProbes = OneAndTwoRegisters,
        RarerProbes = bare => [BothFunctions(bare with { Address = 255 })],
    };

    private static GaugePlan Plan(GaugePlan plan, int? givenAddress)
    {
        var settings = plan.Settings;
        var type = settings.ValueType ?? throw new GaugeSettingsException(
            "A Modbus gauge needs a valueType from its manual: int16, uint16, int32, float32 or sign-magnitude.");
        var address = givenAddress ?? 1;
        var register = Within(settings.Register, "register", 0, 65536 - Modbus.RegistersIn(type)) ?? 0;
        var function = Within(settings.Function, "function", 3, 4) ?? 3;
        return plan with
        {
            Line = type == ModbusValueType.SignMagnitude ? new LineSettings(38400, StopBits: 2) : plan.Line,
            Place = $" at address {address}, function {function}, register {register}",
            Request = Modbus.Request(address, function, register, type),
            Parse = frame => Modbus.Parse(frame, function, type, settings.WordOrder ?? WordOrder.Abcd),
            Sender = address,
        };
    }

    // Some devices refuse to give half of a value.
    private static GaugeSettings[][] OneAndTwoRegisters(GaugeSettings bare) =>
        [BothFunctions(bare), BothFunctions(bare, ModbusValueType.Float32)];

    private static GaugeSettings[] BothFunctions(GaugeSettings bare, ModbusValueType type = ModbusValueType.Int16) =>
        [bare with { ValueType = type }, bare with { ValueType = type, Function = 4 }];

    private static IEnumerable<char> FloatBytes(float value) =>
        Enumerable.Range(0, 4).Select(index => (char)((BitConverter.SingleToUInt32Bits(value) >> (24 - (8 * index))) & 0xFF));
}
