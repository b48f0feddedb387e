using OedoLab.Instruments.Tests.Rig;
using static OedoLab.Instruments.Tests.Rig.Bench;

namespace OedoLab.Instruments.Tests.Protocols;

/// <summary>
/// Requests and replies as the makers' manuals and public drivers print them, or built from their grammars.
/// The Modbus CRCs and DCON checksums were not made by the code under test.
/// </summary>
public sealed class TranscriptTests
{
    private static readonly GaugeSettings SignMagnitude = Gauge("modbus") with { ValueType = ModbusValueType.SignMagnitude };
    private static readonly GaugeSettings Float = Gauge("modbus") with { ValueType = ModbusValueType.Float32 };
    private static readonly string ReadTwo = Hex("01 03 00 00 00 02 C4 0B");

    private static readonly Dictionary<string, Transcript> Transcripts = new()
    {
        ["opto-rs"] = new(
            Gauge("opto-rs"), "?\r",
            [("+001.234\r", 1.234), ("-001.234\r", -1.234), (" 001.234\r", 1.234), ("+0.04860\r", 0.0486), ("+0123.456=\r", 123.456)],
            ["ERR0\r", "ERR1\r", "ERR2\r", "ERR3\r", "OV\r", "SY233.1\r", "01.234\r", "+001.\r", "+001.2+001.234\r", "+0\01.234\r"]),
        ["mitutoyo"] = new(
            Gauge("mitutoyo"), "1\r",
            [("01A+0000.123\r", 0.123), ("01A+00036.26\r", 36.26), ("01A-001.2340\r", -1.234), ("01A+0000.1234\r", 0.1234)],
            ["911\r", "912\r", "01A-00\r", "01A+000.123\r", "0000.123\r", "02A+0000.123\r"]),
        ["mitutoyo channel 3"] = new(
            Gauge("mitutoyo") with { Channel = 3 }, "3\r", [("03A-000.0018\r", -0.0018)], ["01A+0000.123\r", "931\r"]),
        ["digimatic"] = new(
            Gauge("digimatic"), "",
            [
                ("FFFF001234520\r\n", 123.45, GaugeUnit.Mm), ("FFFF001234531\r\n", 12.345, GaugeUnit.In),
                ("FFFF801234544\r\n", -1.2345, GaugeUnit.Mm), ("FFFF801234532 -12.345 in\n", -12.345, GaugeUnit.Mm),
                ("FFFF001234537\n", 12.345, GaugeUnit.In), ("FFFF00001233F\n", 0.123),
                ("8F00000012330\r\n", 0.123, GaugeUnit.Mm), ("8F01823456751\r\n", -12.34567, GaugeUnit.In),
            ],
            [
                "6FFF001234541\r\n", "7FFF801234541\r\n", "0FFF001234530\r\n", "FFFF00123452\r\n", "FFFF0012A4520\r\n", "FFFF401234520\r\n",
                "8FFF001234530\r\n",
            ]),
        ["starrett"] = new(
            Gauge("starrett"), "R\r",
            [("+ 2.1380, MM\r\n", 2.138, GaugeUnit.Mm), ("-  0.0485, IN\r\n", -0.0485, GaugeUnit.In)],
            ["NOT FOUND\r\n", "SUCCESS\r\n", "2.1380, MM\r\n", "+ 2.1380, M\r\n"]),
        ["dcon"] = new(
            Gauge("dcon") with { Address = 0x12 }, "#120\r",
            [(">+1.4567\r", 1.4567), (">-025.13\r", -25.13), (">+0.0000\r", 0)],
            [">+999999\r", ">-000000\r", ">+9999.9\r", "?12\r", ">       \r", ">+1.456\r", ">7FFF\r", ">+1.45679E\r", "!45050600\r"]),
        ["dcon checksum"] = new(
            Gauge("dcon") with { Checksum = true }, "#010B4\r", [(">+1.45679E\r", 1.4567)], [">+1.45689E\r", ">+1.4567\r"]),
        ["modbus sign-magnitude"] = new(
            SignMagnitude, ReadTwo,
            [(Hex("01 03 04 00 00 00 00 FA 33"), 0), (Hex("01 03 04 01 00 12 39 37 7D"), -4665), (Hex("01 03 04 00 00 12 39 36 81"), 4665)],
            [
                Hex("01 83 02 C0 F1"), Hex("01 03 04 01 00 12 38 37 7D"), Hex("01 03 04 41 45 85 1F DC 82"),
                Hex("01 04 04 FF FF ED C7 F7 62"),
            ]),
        ["modbus float"] = new(Float, ReadTwo, [(Hex("01 03 04 41 45 85 1F DC 82"), 12.345f)], [Hex("01 03 04 41 45 85")]),
        ["modbus float cdab"] = new(Float with { WordOrder = WordOrder.Cdab }, ReadTwo, [(Hex("01 03 04 85 1F 41 45 13 5A"), 12.345f)], []),
        ["modbus input registers"] = new(
            Gauge("modbus") with { ValueType = ModbusValueType.Int32, Function = 4, Register = 0x37 }, Hex("01 04 00 37 00 02 C0 05"),
            [(Hex("01 04 04 FF FF ED C7 F7 62"), -4665)], [Hex("01 84 02 C2 C1")]),
        ["text"] = new(
            Gauge("text"), "",
            [
                ("-4.665\r\n", -4.665), ("  12345\n", 12345), ("+1.5E-03\r", 0.0015), ("2.31V\n", 2.31),
                ("- 0.25 mm\n", -0.25, GaugeUnit.Mm), ("0.1234 in\n", 0.1234, GaugeUnit.In),
            ],
            [
                "ADS1115 ready\r\n", "\xff\xfe" + "7\0\r\n", "NAN\n", "-inf\n", "9.9E37\n", "1e999\n", "1,234\n", "1.2.3\n", "12.\n",
                "1.2 3.4\n", "-----\n", "16 bit\n", "ERROR | 5\n", new string('1', 600) + "\n",
            ]),
        ["text columns"] = new(
            Gauge("text") with { Delimiter = ",", Column = 3 }, "",
            [("\"2004-11-11 15:03:45\",0,13.7,24.92\r\n", 13.7)],
            ["\"TIMESTAMP\",\"RECORD\",\"LVDT\",\"T\"\r\n", "\"2004-11-11 15:03:45\",0,\"NAN\",24.92\r\n", "1,2\r\n"]),
        ["text decimal comma"] = new(
            Gauge("text") with { Delimiter = ";", Column = 2, DecimalComma = true }, "", [("7;-1,25\n", -1.25)], ["7;1.250\n"]),
        ["text prefix"] = new(
            Gauge("text") with { Prefix = "AIN1:", Delimiter = " " }, "", [("AIN1: 12345  2.31V\r\n", 12345)], ["AIN0: 999  0.19V\r\n"]),
        ["text on request"] = new(
            Gauge("text") with { Request = "1\r", Delimiter = " " }, "1\r", [("0.5 in\r", 0.5, GaugeUnit.In)], ["1\r"]),
    };

    public static TheoryData<string> Names => [.. Transcripts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Good_replies_are_read_however_they_are_split_and_whether_or_not_the_request_is_echoed(string name)
    {
        var transcript = Transcripts[name];
        foreach (var (good, echo) in transcript.Good.SelectMany(good => new[] { (good, ""), (good, transcript.Request) }))
        {
            var bytes = echo + good.Bytes;
            for (var cut = 0; cut < bytes.Length; cut++)
            {
                var bench = transcript.Play(() => [bytes[..cut], bytes[cut..]], seconds: 0.45);

                Assert.InRange(bench.Heard[0].Samples.Count, 3, 5);
                Assert.All(bench.Heard[0].Samples, sample => Assert.Equal((good.Value, good.Unit), (sample.RawValue, sample.Unit)));
                Assert.All(bench.Sent, request => Assert.Equal(transcript.Request, request));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_bad_reply_is_never_a_reading_even_when_it_repeats_and_reading_resumes_after_it(string name)
    {
        var transcript = Transcripts[name];
        foreach (var bad in transcript.Bad)
        {
            var reply = bad;
            var bench = transcript.Play(() => [reply], seconds: 6);
            Assert.Empty(bench.Heard[0].Samples);
            Assert.NotNull(bench.Heard[0].State);

            reply = transcript.Good[0].Bytes;
            bench.Run(5);
            Assert.Equal([transcript.Good[0].Value], bench.Heard[0].Values.Distinct());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Seeded_random_bytes_between_good_replies_change_no_reading(string name)
    {
        var (transcript, random) = (Transcripts[name], new Random(7));
        string Garbage() => new([.. Enumerable.Range(0, random.Next(8, 700)).Select(_ => (char)random.Next(256))]);

        // A text line has no redundancy: a lone digit between two line ends is a number, so those are left out.
        string Noise() => name.StartsWith("text", StringComparison.Ordinal) ? Garbage().Replace('\r', '\0').Replace('\n', '\0') : Garbage();
        var bench = transcript.Play(() => [random.Next(4) == 0 ? Noise() : transcript.Good[0].Bytes], seconds: 120);

        Assert.Equal([transcript.Good[0].Value], bench.Heard[0].Values.Distinct());
        Assert.InRange(bench.Heard[0].Samples.Count, 300, 1200);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void No_mutation_of_a_reply_throws_or_gives_a_value_that_is_not_finite(string name)
    {
        var (transcript, random) = (Transcripts[name], new Random(11));
        var parse = Instruments.Protocols.GaugePlan.From(transcript.Settings).Parse;
        string[] seeds = [.. transcript.Good.Select(good => good.Bytes), .. transcript.Bad];
        for (var i = 0; i < 5000; i++)
        {
            var line = seeds[random.Next(seeds.Length)].TrimEnd('\r', '\n');
            var at = random.Next(line.Length + 1);
            line = line[..at] + new string(random.GetItems("0123456789+-., eE\0\xff".AsSpan(), random.Next(3)))
                + line[random.Next(at, line.Length + 1)..];

            Assert.True(double.IsFinite(parse(line).Value), line);
        }
    }

    [Theory]
    [InlineData(">+9999")]
    [InlineData(">-0000")]
    [InlineData(">+999999")]
    [InlineData(">-000000")]
    [InlineData(">-9999.9")]
    public void A_DCON_range_marker_of_any_length_means_out_of_range(string marker)
    {
        var bench = Transcripts["dcon"].Play(() => [marker + "\r"], seconds: 1);

        Assert.Equal(GaugeState.OutOfRange, bench.Heard[0].State);
    }

    private sealed record Good(string Bytes, double Value, GaugeUnit? Unit)
    {
        public static implicit operator Good((string Bytes, double Value) row) => new(row.Bytes, row.Value, null);

        public static implicit operator Good((string Bytes, double Value, GaugeUnit Unit) row) => new(row.Bytes, row.Value, row.Unit);
    }

    private sealed record Transcript(GaugeSettings Settings, string Request, Good[] Good, string[] Bad)
    {
        /// <summary>Answers each request, or without one speaks ten times a second, in the given pieces.</summary>
        public Bench Play(Func<string[]> pieces, double seconds)
        {
            var bench = new Bench([Settings]);
            void Speak()
            {
                foreach (var (index, piece) in pieces().Index())
                {
                    bench.Arrive(piece, 0.01 + (0.016 * index));
                }
            }

            bench.Device = _ => Speak();
            bench.EveryTenthOfASecond = Request == "" ? Speak : null;
            bench.Run(seconds);
            return bench;
        }
    }
}
