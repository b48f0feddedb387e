using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Tests.Rig;

namespace OedoLab.Instruments.Tests.Protocols;

public sealed class ModbusTests
{
    [Fact]
    public void The_CRC_gives_the_catalogued_check_value() => Assert.Equal(0x4B37, Crc16.Of("123456789"));

    [Theory]
    [InlineData(ModbusValueType.Int32, WordOrder.Abcd, "01 02 03 04", 0x01020304)]
    [InlineData(ModbusValueType.Int32, WordOrder.Cdab, "03 04 01 02", 0x01020304)]
    [InlineData(ModbusValueType.Int32, WordOrder.Badc, "02 01 04 03", 0x01020304)]
    [InlineData(ModbusValueType.Int32, WordOrder.Dcba, "04 03 02 01", 0x01020304)]
    [InlineData(ModbusValueType.Float32, WordOrder.Dcba, "00 00 C0 BF", -1.5)]
    [InlineData(ModbusValueType.Int16, WordOrder.Abcd, "FF FE", -2)]
    [InlineData(ModbusValueType.Int16, WordOrder.Cdab, "FF FE", -2)]
    [InlineData(ModbusValueType.Int16, WordOrder.Badc, "FE FF", -2)]
    [InlineData(ModbusValueType.Uint16, WordOrder.Abcd, "FF FE", 65534)]
    [InlineData(ModbusValueType.SignMagnitude, WordOrder.Abcd, "01 01 00 00", -65536)]
    public void Every_type_is_read_in_every_order(ModbusValueType type, WordOrder order, string data, double expected) =>
        Assert.Equal(Reply.Of(expected) with { Sender = 1 }, Parse(data, type, order));

    [Theory]
    [InlineData(ModbusValueType.Int16, "7F FF")]
    [InlineData(ModbusValueType.Int16, "80 00")]
    [InlineData(ModbusValueType.Uint16, "FF FF")]
    [InlineData(ModbusValueType.Int32, "80 00 00 00")]
    [InlineData(ModbusValueType.Float32, "7F C0 00 00")]
    [InlineData(ModbusValueType.Float32, "FF 80 00 00")]
    public void A_saturated_value_is_out_of_range(ModbusValueType type, string data) =>
        Assert.Equal(ReplyKind.OutOfRange, Parse(data, type, WordOrder.Abcd).Kind);

    [Theory]
    [InlineData(0x200, ModbusValueType.Int16)]
    [InlineData(0x400, ModbusValueType.Int32)]
    public void An_echo_is_no_reply_even_at_the_registers_where_it_has_a_replys_form(int firstRegister, ModbusValueType type)
    {
        for (var register = firstRegister; register < firstRegister + 256; register++)
        {
            var (framer, request) = (new ModbusFramer(), Modbus.Request(1, 3, register, type));
            framer.Prepare(request);

            Assert.All(request + "\0", value => Assert.Null(framer.Push((byte)value)));
        }
    }

    private static Reply Parse(string data, ModbusValueType type, WordOrder order) =>
        Modbus.Parse(Modbus.Seal(Bench.Hex($"01 03 {Bench.Hex(data).Length:X2} {data}")), 3, type, order);
}
