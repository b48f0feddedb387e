using System.CommandLine;
using OedoLab.CommandLine;
using OedoLab.Exchange;
using OedoLab.Instruments.Protocols;
using OedoLab.Simulator;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Gauges;

/// <summary><c>oedolab simulate</c>: a virtual frame on a pseudo-terminal or a TCP port.</summary>
internal static class SimulateCommand
{
    private static readonly double?[] UsualLoadsKPa = [25, 50, 100, 200, 400, 800, 200, 50];

    public static Command Create()
    {
        var protocol = new Option<string>("--protocol")
        {
            Description = Protocol.NamesOf(Protocol.All, "or"),
            DefaultValueFactory = _ => "oedolab",
        };
        var replay = new Option<string>("--replay")
        {
            Description = "Play this test's readings in place of the soil model",
            HelpName = "FILE",
        };
        var speed = new Option<double>("--speed")
        {
            Description = "Seconds of the test for each real second",
            DefaultValueFactory = _ => 1,
        };
        var link = new Option<string>("--link")
        {
            Description = "Make a symbolic link to the port, or listen on tcp://127.0.0.1:PORT",
            HelpName = "PATH",
        };
        var loads = new Option<double[]>("--loads")
        {
            Description = $"The soil model's stresses in kPa [default: {string.Join(' ', UsualLoadsKPa)}]",
            AllowMultipleArgumentsPerToken = true,
        };
        var seed = new Option<int>("--seed") { Description = "Chooses the soil model's noise" };
        var notice = new Option<double>("--notice")
        {
            Description = "Real seconds from announcing a load to applying it",
            DefaultValueFactory = _ => 5,
        };
        var wait = new Option<bool>("--wait") { Description = "Wait for Enter before each load" };
        var command = new Command("simulate", "Runs a virtual frame on a pseudo-terminal or a TCP port.")
        {
            protocol, replay, speed, link, loads, seed, notice, wait,
        };
        command.SetAction(async (parsed, cancel) =>
        {
            var options = new VirtualFrameOptions
            {
                Protocol = parsed.GetRequiredValue(protocol),
                Replay = parsed.GetValue(replay) is { } path ? ReadOneTest(path) : null,
                Speed = parsed.GetValue(speed),
                LinkPath = parsed.GetValue(link),
                InMemory = false,
                Soil = new SoilModel { Seed = parsed.GetValue(seed) },
            };
            var stressesKPa = Stresses(options.Replay, parsed.GetValue(loads) ?? []);
            var noticeS = parsed.GetValue(notice);
            Require(options.Speed is > 0 and <= 1e9, $"The speed is {options.Speed}. Give a number above 0, such as 1000.");
            Require(noticeS is >= 0 and <= 86400, $"The notice is {noticeS} s. Give 0 to 86400.");
            using var frame = new VirtualFrame(options, TimeProvider.System);
            if (options is not ({ Protocol: "oedolab" } or { Speed: 1 }))
            {
                Console.Error.WriteLine($"{options.Protocol} carries no clock, so logged times will be {options.Speed} times too short.");
            }

            await new LoadingRun(frame, noticeS, parsed.GetValue(wait), TimeProvider.System).RunAsync(stressesKPa, cancel);
            return ExitCode.Success;
        });
        return command;
    }

    private static double?[] Stresses(TestRecord? replay, double[] givenKPa)
    {
        Require(replay is null || givenKPa.Length == 0, "A replay has its own loads. Leave --loads out.");
        Require(givenKPa.All(kPa => kPa is >= 0 and <= 1e6), "Give each of --loads as a stress of 0 kPa or more.");
        if (replay is not null)
        {
            return [.. replay.Stages.Select(stage => stage.StressKPa)];
        }

        return givenKPa.Length > 0 ? [.. givenKPa.Cast<double?>()] : UsualLoadsKPa;
    }

    private static TestRecord ReadOneTest(string path)
    {
        var tests = TestFiles.Read(path, new ImportOptions());
        Require(tests.Count == 1, $"{path} holds {tests.Count} tests. Replay a file that holds one.");
        return tests[0];
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new RefusalException(message);
        }
    }
}
