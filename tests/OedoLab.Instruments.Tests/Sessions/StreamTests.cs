using OedoLab.Instruments.Tests.Rig;
using static OedoLab.Instruments.Tests.Rig.Bench;

namespace OedoLab.Instruments.Tests.Sessions;

public sealed class StreamTests
{
    [Fact]
    public void The_first_line_may_be_half_of_one_and_is_dropped() => Assert.Equal([-4.665], Hear((0.1, "665\r\n-4.665\r\n")).Values);

    [Fact]
    public void The_two_ends_of_a_break_in_the_cable_are_neither_joined_nor_read() =>
        Assert.Equal([12.1, 12.9], Hear((0.1, "\n12.1\n12."), (1.6, "8\n12.9\n")).Values);

    [Fact]
    public void A_cable_put_back_in_the_middle_of_a_line_gives_no_reading_from_it()
    {
        var heard = Hear((0.1, "\n12.1\n"), (0.2, "12.2\n"), (9, ".8\n"), (9.1, "12.9\n"));

        Assert.Equal([12.1, 12.2, 12.9], heard.Values);
        Assert.Equal([GaugeState.Reading, GaugeState.Silent, GaugeState.Reading], heard.States.Select(change => change.State));
    }

    [Fact]
    public void A_slow_stream_is_read_once_its_pace_is_known()
    {
        var heard = Hear([.. Enumerable.Range(1, 8).Select(n => (n * 10.0, $"{n}\r\n"))]);

        Assert.Equal([2, 3, 4, 5, 6, 7, 8], heard.Values);
        Assert.Equal(GaugeState.Reading, heard.State);
    }

    [Fact]
    public void Columns_go_to_their_own_gauges_and_a_banner_with_numbers_in_them_goes_to_none()
    {
        var bench = new Bench([.. Enumerable.Range(2, 2).Select(column => Gauge("text") with { Delimiter = " ", Column = column })]);

        bench.Receive("\nVersion 2 1\n100  1.5 20.1\n200\t1.6 20.2\nGain 16 8\n300 1.7 OVER\n");

        Assert.Equal([1.5, 1.6, 1.7], bench.Heard[0].Values);
        Assert.Equal([20.1, 20.2], bench.Heard[1].Values);
    }

    [Fact]
    public void A_slow_bridge_is_asked_no_faster_than_it_answers()
    {
        var bench = new Bench([Gauge("digimatic") with { Request = "r" }]);
        bench.Device = _ => bench.Arrive("FFFF000012330\r\n", 2);

        bench.Run(21);

        Assert.Equal((11, 9), (bench.Sent.Count, bench.Heard[0].Samples.Count));
    }

    [Fact]
    public void A_unit_that_is_no_length_marks_a_signal() =>
        Assert.Equal([false, false, true, true], Hear((0.1, "\n1.2\n1.2 mm\n1.2V\n12 mA\n")).Samples.Select(sample => sample.IsSignal));

    private static Recorder Hear(params (double AtS, string Bytes)[] arrivals)
    {
        var bench = new Bench([Gauge("text")]);
        Array.ForEach(arrivals, arrival => bench.Arrive(arrival.Bytes, arrival.AtS));
        bench.Run(arrivals[^1].AtS + 1.1);
        return bench.Heard[0];
    }
}
