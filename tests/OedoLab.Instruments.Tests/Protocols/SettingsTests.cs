using System.Text.Json;
using System.Text.Json.Serialization;
using OedoLab.Instruments.Tests.Rig;

namespace OedoLab.Instruments.Tests.Protocols;

public sealed class SettingsTests
{
    private static readonly JsonSerializerOptions Api = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    [Theory]
    [InlineData("'protocol':'morse'", "opto-rs, mitutoyo")]
    [InlineData("'protocol':'text','port':' '", "needs a port")]
    [InlineData("'protocol':'text','pollMs':0", "pollMs is 0")]
    [InlineData("'protocol':'text','column':2", "needs a delimiter")]
    [InlineData("'protocol':'text','delimiter':',','decimalComma':true", "cut numbers apart")]
    [InlineData("'protocol':'text','minRaw':5,'maxRaw':5", "below maxRaw")]
    [InlineData("'protocol':'text','parity':7", "parity")]
    [InlineData(@"'protocol':'text','request':'C\r'", "zeroes")]
    [InlineData(@"'protocol':'text','request':'CR01\r\n'", "zeroes")]
    [InlineData(@"'protocol':'text','request':'R\rC\r'", "single line")]
    [InlineData(@"'protocol':'digimatic','request':'#01 zero\r'", "zeroes")]
    [InlineData("'protocol':'text','request':'1'", "echo")]
    [InlineData(@"'protocol':'starrett','request':'H\r'", "their own")]
    [InlineData("'protocol':'opto-rs','channel':2", "no channels")]
    [InlineData("'protocol':'mitutoyo','address':2", "Only modbus, modbus-tcp and dcon")]
    [InlineData("'protocol':'mitutoyo','channel':10", "from 1 to 9")]
    [InlineData("'protocol':'text','port':'tcp://127.0.0.1'", "tcp://HOST:PORT")]
    [InlineData("'protocol':'text','port':'tcp://127.0.0.1:0'", "1 to 65535")]
    [InlineData("'protocol':'text','port':'tcp://127.0.0.1:70000'", "1 to 65535")]
    [InlineData("'protocol':'text','port':'tcp://:4001'", "not a network address")]
    [InlineData("'protocol':'text','port':'tcp://lab@127.0.0.1:4001'", "not a network address")]
    [InlineData("'protocol':'text','port':'tcp://127.0.0.1:4001/gauge'", "not a network address")]
    [InlineData("'protocol':'modbus-tcp','valueType':'int16'", "on the network")]
    [InlineData("'protocol':'modbus'", "valueType")]
    [InlineData("'protocol':'modbus','valueType':'uint16','function':6", "function is 6")]
    [InlineData("'protocol':'modbus','valueType':'int16','address':0", "address is 0")]
    [InlineData("'protocol':'modbus','valueType':'float32','wordOrder':'cdab','register':65535", "register")]
    public void Settings_that_cannot_work_are_refused_by_name(string members, string words) =>
        Assert.Contains(words, Assert.Throws<GaugeSettingsException>(Read(members).Validate).Message);

    [Theory]
    [InlineData("'protocol':'opto-rs'", "speaks dcon")]
    [InlineData("'protocol':'dcon','channel':1,'baud':19200", "9600 8N1")]
    [InlineData("'protocol':'dcon','address':1,'channel':0", "address 1, channel 0")]
    public void A_gauge_that_clashes_with_one_on_its_port_is_refused_until_that_one_has_gone(string members, string words)
    {
        using var hub = new GaugeHub(TimeProvider.System);
        var first = hub.Connect(Read("'protocol':'dcon'"), new Recorder());

        Assert.Contains(words, Assert.Throws<GaugeSettingsException>(() => hub.Connect(Read(members), new Recorder())).Message);
        first.Dispose();
        hub.Connect(Read(members), new Recorder());
    }

    private static GaugeSettings Read(string members) =>
        JsonSerializer.Deserialize<GaugeSettings>($"{{'port':'/no/such/port',{members}}}".Replace('\'', '"'), Api)!;
}
