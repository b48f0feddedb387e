namespace OedoLab.Instruments.Protocols;

/// <summary>Modbus RTU reads. No function that writes is implemented, so a gauge cannot be zeroed.</summary>
internal static class Modbus
{
    private const int ExceptionFlag = 0x80;
    private const int NoPathInGateway = 0x0A, NoAnswerBehindGateway = 0x0B;

    public static string Request(int address, int function, int register, ModbusValueType type) =>
        Seal(new string([(char)address, (char)function, (char)(register >> 8), (char)(register & 0xFF), '\0', (char)RegistersIn(type)]));

    public static string Seal(string frame)
    {
        var crc = Crc16.Of(frame);
        return $"{frame}{(char)(crc & 0xFF)}{(char)(crc >> 8)}";
    }

    public static int RegistersIn(ModbusValueType type) => type is ModbusValueType.Int16 or ModbusValueType.Uint16 ? 1 : 2;

    /// <summary>An address, a function, an exception code or a count of bytes with those bytes, and a sound CRC.</summary>
    public static bool IsReply(string frame) => frame switch
    {
        [_, '\x83' or '\x84', _, _, _] => Crc16.Of(frame) == 0,
        [_, '\x03' or '\x04', var count, _, .., _, _] => count == frame.Length - 5 && Crc16.Of(frame) == 0,
        _ => false,
    };

    public static Reply Parse(string frame, int function, ModbusValueType type, WordOrder order)
    {
        if (!IsReply(frame))
        {
            return Reply.Noise;
        }

        var reply = frame[1] switch
        {
            var answered when answered == function + ExceptionFlag => Exception(frame[2]),
            var answered when answered == function && frame[2] == 2 * RegistersIn(type) => Decode(Bits(frame.AsSpan()[3..^2], order), type),
            _ => Reply.Noise,
        };
        return reply with { Sender = frame[0] };
    }

    private static uint Bits(ReadOnlySpan<char> data, WordOrder order)
    {
        // In the index of a byte, bit 0 chooses within the register and bit 1 chooses the register.
        var swap = (order is WordOrder.Badc or WordOrder.Dcba ? 1 : 0) | (order is WordOrder.Cdab or WordOrder.Dcba ? 2 : 0);
        uint bits = 0;
        for (var i = 0; i < data.Length; i++)
        {
            bits = (bits << 8) | data[(i ^ swap) % data.Length];
        }

        return bits;
    }

    // A converter that saturates reports the end of its number range.
    private static Reply Decode(uint bits, ModbusValueType type) => type switch
    {
        ModbusValueType.Int16 => bits is 0x7FFF or 0x8000 ? Reply.OutOfRange : Reply.Of((short)bits),
        ModbusValueType.Uint16 => bits is 0xFFFF ? Reply.OutOfRange : Reply.Of(bits),
        ModbusValueType.Int32 => bits is 0x7FFFFFFF or 0x80000000 ? Reply.OutOfRange : Reply.Of((int)bits),
        ModbusValueType.Float32 => BitConverter.UInt32BitsToSingle(bits) is var value && Math.Abs(value) < 1e30
            ? Reply.Of(value)
            : Reply.OutOfRange,
        _ => (bits >> 24, bits & 0xFFFFFF) switch
        {
            ( > 1, _) => Reply.Error("The value does not start with a sign byte. Check valueType and wordOrder."),
            (_, 0xFFFFFF) => Reply.OutOfRange,
            var (sign, magnitude) => Reply.Of(sign == 1 ? -magnitude : magnitude),
        },
    };

    private static Reply Exception(int code) => code == NoAnswerBehindGateway
        ? Reply.Absent
        : Reply.Error($"The device answers with Modbus exception {code}. " + code switch
        {
            1 => "Try the other function, 3 or 4.",
            2 or 3 => "Check register and valueType against its manual.",
            NoPathInGateway => "It is a gateway that knows no way to this address. Check address and the gateway's settings.",
            _ => "Check the device and its probe.",
        });
}
