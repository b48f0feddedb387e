using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Tests.Rig;
using static System.FormattableString;
using static OedoLab.Instruments.Tests.Rig.Bench;

namespace OedoLab.Instruments.Tests.Sessions;

/// <summary>Inputs are numbered from 0. Input n shows 100 (n + 1), and a little more as it moves.</summary>
public sealed class BusFaultTests
{
    public static TheoryData<string> Protocols => ["dcon", "modbus", "modbus-tcp", "mitutoyo"];

    [Theory]
    [MemberData(nameof(Protocols))]
    public void A_repeated_reply_is_never_another_gauges_reading_whenever_it_comes(string protocol)
    {
        for (var seed = 0; seed < 24; seed++)
        {
            var (random, latencyS, busyUntilS) = (new Random(seed), new[] { 0.004, 0.03, 0.25 }[seed % 3], 0.0);
            var (bench, replies) = (new Bench(Inputs(protocol, 2 + (seed % 4))), new List<Func<string, string>>());
            void Send(string reply, double afterS)
            {
                busyUntilS = Math.Max(busyUntilS, bench.NowS) + afterS;
                bench.Arrive(reply, busyUntilS - bench.NowS);
            }

            // Seldom enough that each repeat finds the session trusting again.
            var repeatAtS = 35.0;
            bench.Device = request =>
            {
                var (input, moved) = (InputOf(protocol, request), (int)(bench.NowS / 5) + random.Next(2));
                var repeats = bench.NowS > repeatAtS;
                if (repeats)
                {
                    Send(replies[^random.Next(1, 4)](request), latencyS * random.NextDouble());
                    repeatAtS += 35;
                }

                replies.Add(to => Answer(protocol, to, input, moved));
                if (!repeats || random.Next(3) > 0)
                {
                    Send(replies[^1](request), latencyS);
                }
            };

            bench.Run(180);

            Assert.All(bench.Heard, (heard, input) => Assert.Equal([input + 1], heard.Values.Select(value => (int)value / 100).Distinct()));
            Assert.All(bench.Heard, heard => Assert.InRange(heard.Samples.Count, 40, 1801));
        }
    }

    [Theory]
    [InlineData("dcon", 2)]
    [InlineData("dcon", 3)]
    [InlineData("dcon", 8)]
    [InlineData("modbus", 3)]
    [InlineData("modbus", 8)]
    public void Replies_that_all_come_later_than_the_timeout_are_never_another_gauges_reading(string protocol, int count)
    {
        var wrong = Enumerable.Range(0, 16).Select(step => 2.51 + (0.59 * step)).Where(delayS =>
        {
            var bench = new Bench(Inputs(protocol, count));
            bench.Device = request => bench.Arrive(Answer(protocol, request, InputOf(protocol, request)), bench.NowS > 5 ? delayS : 0.02);
            bench.Run(200);
            return bench.Heard.Where((heard, input) => heard.Values.Any(value => value != 100 * (input + 1))).Any();
        });

        Assert.Empty(wrong);
    }

    [Fact]
    public void Gauges_that_show_nearly_the_same_value_keep_a_useful_rate_on_a_jittery_line()
    {
        var (bench, random) = (new Bench(Inputs("dcon", 3)), new Random(5));
        bench.Device = _ => bench.Arrive($">+0.000{random.Next(3)}\r", 0.01 + (0.08 * random.NextDouble()));

        bench.Run(120);

        Assert.All(bench.Heard, heard => Assert.InRange(heard.Samples.Count, 100, 1200));
        Assert.All(bench.Heard, heard => Assert.Equal([GaugeState.Reading], heard.States.Select(change => change.State)));
    }

    [Fact]
    public void A_Modbus_TCP_reply_is_taken_once_for_its_own_transaction_however_it_is_split()
    {
        var bench = new Bench(Inputs("modbus-tcp", 1));
        bench.Device = request =>
        {
            var stale = Answer("modbus-tcp", $"\x7f{request[1..]}", 5);
            var bytes = "\0junk" + stale + Answer("modbus-tcp", request, 0) + Answer("modbus-tcp", request, 6);
            bench.Arrive(bytes[..(bench.Sent.Count % bytes.Length)]);
            bench.Arrive(bytes[(bench.Sent.Count % bytes.Length)..], 0.03);
        };

        bench.Run(10);

        // The header and request as the Modbus TCP guide lays them out.
        Assert.Equal([Hex("00 01 00 00 00 06 01 03 00 00 00 01"), Hex("00 02 00 00 00 06 01 03 00 00 00 01")], bench.Sent[..2]);
        Assert.Equal(Enumerable.Repeat(100.0, 100), bench.Heard[0].Values);
    }

    [Theory]
    [InlineData("modbus", 1, 1, 0.5)] // libmodbus as it comes
    [InlineData("modbus", 4, 1, 0.5)]
    [InlineData("modbus", 1, 6, 0.5)]
    [InlineData("modbus", 1, 2, 1)]
    [InlineData("modbus-tcp", 2, 3, 0.5)]
    [InlineData("dcon", 1, 2, 0.4)]
    public void Absent_neighbours_leave_half_their_rate_to_gauges_that_are_deaf_for_a_while_after_each(
        string protocol, int healthy, int absent, double deafS)
    {
        GaugeSettings[] others = [.. Enumerable.Range(9, absent).Select(address => Inputs(protocol, 1)[0] with { Address = address })];
        var (bench, deafUntilS) = (new Bench([.. Inputs(protocol, healthy), .. others]), 0.0);
        bench.Device = request =>
        {
            if (request is not (['\x01', '\x03', ..] or ['#', '0', '1', ..] or [_, _, _, _, _, '\x06', '\x01', ..]))
            {
                deafUntilS = bench.NowS + deafS;
            }
            else if (bench.NowS is < 130 or > 150 && bench.NowS >= deafUntilS)
            {
                bench.Arrive(Answer(protocol, request, InputOf(protocol, request)));
            }
        };

        bench.Run(130);

        // Alone, each would give ten readings a second.
        Assert.All(bench.Heard[..healthy], heard => Assert.InRange(heard.Samples.Count(sample => sample.Timestamp > 30_000), 500, 1001));
        Assert.All(bench.Heard[..healthy], heard => Assert.Equal([GaugeState.Reading], heard.States.Select(change => change.State)));
        Assert.All(bench.Heard[healthy..], heard => Assert.Equal(GaugeState.Silent, heard.State));

        // They are found again after 20 s without power, too.
        bench.Run(80);
        Assert.All(bench.Heard[..healthy], heard => Assert.Equal((3, GaugeState.Reading), (heard.States.Count, heard.State)));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    public void A_gauge_for_which_its_gateway_gets_no_answer_is_silent_and_starves_no_other(double gatewayWaitS)
    {
        var (bench, busyUntilS) = (new Bench([.. Inputs("modbus-tcp", 1), Inputs("modbus-tcp", 1)[0] with { Address = 9 }]), 0.0);
        bench.Device = request =>
        {
            var isAbsent = request[6] == 9;
            busyUntilS = Math.Max(busyUntilS, bench.NowS) + (isAbsent ? gatewayWaitS : 0.02);
            bench.Arrive(isAbsent ? request[..5] + Hex("03 09 83 0B") : Answer("modbus-tcp", request, 0), busyUntilS - bench.NowS);
        };

        bench.Run(100);

        Assert.InRange(bench.Heard[0].Samples.Count, 500, 1001);
        Assert.Equal([GaugeState.Reading, GaugeState.Silent], bench.Heard.Select(heard => heard.States.Single().State));
    }

    [Fact]
    public void A_gateway_that_gives_up_at_once_is_not_flooded()
    {
        var bench = new Bench(Inputs("modbus-tcp", 1));
        bench.Device = request => bench.Arrive(request[..5] + Hex("03 01 83 0B"));

        bench.Run(10);

        Assert.InRange(bench.Sent.Count, 5, 20);
    }

    [Theory]
    [InlineData("modbus", 8)]
    [InlineData("modbus", 32)]
    [InlineData("modbus-tcp", 16)]
    [InlineData("dcon", 8)]
    [InlineData("mitutoyo", 9)]
    public void Every_gauge_on_a_dead_bus_is_soon_silent_and_is_read_again_when_it_returns(string protocol, int count)
    {
        var bench = new Bench(Inputs(protocol, count));
        bench.Device = request =>
            bench.Arrive(bench.NowS is > 40 and < 54 ? "" : Answer(protocol, request, InputOf(protocol, request)), 0.004);

        bench.Run(46.5);
        Assert.All(bench.Heard, heard => Assert.Equal(GaugeState.Silent, heard.State));

        bench.Run(7.5 + Math.Max(5, count / 2.0));
        Assert.All(bench.Heard, heard => Assert.Equal((3, GaugeState.Reading), (heard.States.Count, heard.State)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void Requests_do_not_pile_up_in_a_slow_multiplexer_that_is_switched_on_again(double offFromS)
    {
        var (bench, busyUntilS) = (new Bench(Inputs("mitutoyo", 3)), 0.0);
        bench.Device = request =>
        {
            if (bench.NowS < offFromS || bench.NowS > 60)
            {
                busyUntilS = Math.Max(busyUntilS, bench.NowS) + 2;
                bench.Arrive(Answer("mitutoyo", request, InputOf("mitutoyo", request)), busyUntilS - bench.NowS);
            }
        };

        bench.Run(180);

        Assert.InRange(busyUntilS - bench.NowS, -0.2, 2.1);
        Assert.All(bench.Heard, heard => Assert.Equal(GaugeState.Reading, heard.State));
    }

    [Fact]
    public void A_bus_of_slow_gauges_is_not_called_silent()
    {
        var bench = new Bench(Inputs("mitutoyo", 8));
        bench.Device = request => bench.Arrive(Answer("mitutoyo", request, InputOf("mitutoyo", request)), 2);

        bench.Run(100);

        Assert.All(bench.Heard, heard => Assert.Equal([GaugeState.Reading], heard.States.Select(change => change.State)));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(20)]
    public void A_reply_that_waited_while_the_process_stood_still_is_not_dated_on_arrival_unmarked(double stallS)
    {
        var bench = new Bench([Gauge("opto-rs")]);
        bench.Device = _ => bench.Arrive(Invariant($"+{bench.NowS:000.000}\r"), 0.05);

        bench.Run(5.02);
        bench.Freeze(stallS);
        bench.Run(5);

        Assert.All(
            bench.Heard[0].Samples,
            sample => Assert.InRange((sample.Timestamp / 1000.0) - sample.RawValue, 0, sample.TimeUncertaintyS + 0.1));
        Assert.Equal([GaugeState.Reading], bench.Heard[0].States.Select(change => change.State));
    }

    private static GaugeSettings[] Inputs(string protocol, int count) =>
    [
        .. Enumerable.Range(0, count).Select(input => protocol switch
        {
            "dcon" => Gauge(protocol) with { Channel = input },
            "mitutoyo" => Gauge(protocol) with { Channel = input + 1 },
            _ => Gauge(protocol) with { Port = "tcp://127.0.0.1:1", Register = input, ValueType = ModbusValueType.Int16 },
        }),
    ];

    private static int InputOf(string protocol, string request) =>
        protocol switch { "dcon" => request[3] - '0', "mitutoyo" => request[0] - '1', "modbus" => request[3], _ => request[9] };

    // Over TCP it takes the request's transaction, as it does when a gateway passes on whatever its serial side has heard.
    private static string Answer(string protocol, string request, int input, int moved = 0)
    {
        var value = (100 * (input + 1)) + moved;
        var registers = Hex($"01 03 02 {value:X4}");
        return protocol switch
        {
            "dcon" => $">+{value:0000}.0\r",
            "mitutoyo" => $"0{input + 1}A+{value:0000}.000\r",
            "modbus" => Modbus.Seal(registers),
            _ => request[..5] + Hex("05") + registers,
        };
    }
}
