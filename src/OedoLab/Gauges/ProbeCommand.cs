using System.CommandLine;
using OedoLab.CommandLine;
using OedoLab.Instruments;
using OedoLab.Instruments.Probing;
using OedoLab.Soil;

namespace OedoLab.Gauges;

/// <summary><c>oedolab probe</c>: finds what is on a port and shows its live values.</summary>
internal static class ProbeCommand
{
    public static Command Create()
    {
        var port = new Argument<string>("PORT") { Description = "A name from `oedolab ports`, or tcp://HOST:PORT" };
        var address = new Option<int>("--address") { Description = "Of a Modbus or DCON device", DefaultValueFactory = _ => 1 };
        var seconds = new Option<double>("--seconds") { Description = "How long to show live values", DefaultValueFactory = _ => 10 };
        var command = new Command("probe", "Finds a gauge's protocol and line settings with read requests only.")
        {
            port, address, seconds,
        };
        command.SetAction(async (parsed, cancel) =>
        {
            var showS = parsed.GetValue(seconds);
            if (showS is not (>= 0 and <= 86400))
            {
                throw new RefusalException($"--seconds is {showS}. Give 0 to 86400.");
            }

            var (name, live) = (PortCatalogue.OfThisMachine.StableNameOf(parsed.GetRequiredValue(port)), new LiveValues());
            try
            {
                await ProbeAsync(name, parsed.GetValue(address), live, showS, cancel);
            }
            catch (OperationCanceledException)
            {
                Console.Error.WriteLine("Stopped.");
            }

            return live.HasRead ? ExitCode.Success : throw new RefusalException($"No value was read from {name}.");
        });
        return command;
    }

    private static async Task ProbeAsync(string port, int address, LiveValues live, double showS, CancellationToken cancel)
    {
        using var hub = new GaugeHub(TimeProvider.System);
        var found = await new GaugeProbe(hub, TimeProvider.System)
            .FindAsync(port, address, what => Console.Error.WriteLine($"Trying {what}"), cancel)
            ?? throw new RefusalException(
                $"Nothing on {port} answered. Check that the gauge is on and its cable in; for Modbus or DCON, give its --address.");
        Console.WriteLine($"Found {GaugeProbe.Describe(found.Settings)}");
        Console.WriteLine(GaugeJson.Of(found.Settings));
        if (found.Advice is not null)
        {
            Console.Error.WriteLine(found.Advice);
        }

        live.HasRead = found.Sample is not null;
        using var connection = hub.Connect(found.Settings, live);
        await live.PrintAsync(TimeSpan.FromSeconds(showS), TimeProvider.System, cancel);
    }
}
