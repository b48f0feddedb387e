using OedoLab.Instruments.Tests.Rig;

namespace OedoLab.Instruments.Tests.Sessions;

public sealed class PortTests
{
    // Neither is ever opened.
    private const string Serial = "scripted", Network = "tcp://127.0.0.1:1";

    [Theory]
    [InlineData(Serial, "text")]
    [InlineData(Serial, "opto-rs")]
    [InlineData(Network, "text")]
    [InlineData(Network, "opto-rs")]
    public void A_slow_machine_is_no_fault_of_the_port_or_the_gauge(string name, string protocol)
    {
        using var port = new ScriptedPort(name, protocol) { OpeningTakesS = 70 };
        port.Run(1);
        port.Freeze(60);
        port.Run(12);
        for (var stall = 1; stall <= 20; stall++)
        {
            port.Freeze(stall);
            port.Run(2.05);
        }

        Assert.Equal([GaugeState.Reading], port.Heard.States.Select(change => change.State));
        Assert.Equal(1, port.Openings);
    }

    [Fact]
    public void A_port_that_this_process_is_slow_to_close_is_not_called_lost()
    {
        using var port = new ScriptedPort(Serial, "opto-rs") { ClosingTakesS = 6 };
        port.Run(2);
        port.GoDeaf();

        port.Run(20);

        Assert.Equal([GaugeState.Reading, GaugeState.Silent, GaugeState.Reading], port.Heard.States.Select(change => change.State));
    }

    [Fact]
    public void A_driver_that_never_opens_is_named()
    {
        using var port = new ScriptedPort(Serial, "text") { OpeningTakesS = double.PositiveInfinity };

        port.Run(16);

        Assert.Contains("does not respond", port.Heard.States.Single().Reason);
    }

    [Theory]
    [InlineData("text", 0)]
    [InlineData("text", 50)]
    [InlineData("opto-rs", 0)]
    [InlineData("opto-rs", 1000)]
    public void A_half_open_connection_is_replaced_within_five_seconds_of_the_devices_return(string protocol, double muteS)
    {
        using var port = new ScriptedPort(Network, protocol);
        port.Run(5);
        port.GoDeaf();
        port.IsMute = true;
        port.Run(muteS);
        port.IsMute = false;

        port.Run(5);

        Assert.Equal([GaugeState.Reading, GaugeState.Silent, GaugeState.Reading], port.Heard.States.Select(change => change.State));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(600, true)]
    public void A_dropped_connection_is_made_again_within_five_seconds_and_reported_only_if_that_fails(double downS, bool isReported)
    {
        using var port = new ScriptedPort(Network, "opto-rs");
        port.Run(5);
        port.Refuses = true;
        port.HangUp();
        port.Run(downS);
        port.Refuses = false;
        var before = port.Heard.Samples.Count;

        port.Run(2);

        Assert.True(port.Heard.Samples.Count > before);
        Assert.Equal(isReported, port.Heard.States.Any(change => change.State == GaugeState.PortUnavailable));
    }

    [Fact]
    public void A_server_that_hangs_up_on_every_connection_is_named_and_not_flooded()
    {
        using var port = new ScriptedPort(Network, "text");
        port.Run(5);

        port.Run(10, port.HangUp);

        Assert.Contains("closes each connection", port.Heard.States.Last().Reason);
        Assert.InRange(port.Openings, 10, 30);
    }
}
