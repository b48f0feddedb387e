using System.Text.RegularExpressions;

namespace OedoLab.Instruments.Protocols;

/// <summary>Sylvac and Käfer dial gauges on a duplex cable.</summary>
internal static partial class OptoRs
{
    public static Protocol Protocol { get; } = new("opto-rs", "Opto-RS (Sylvac, Käfer)", Dialogue.PolledLines)
    {
        Line = new(4800, 7, LineParity.Even, 2, CablePower.Dtr),
        Plan = plan => plan with { Request = "?\r", Parse = Parse },
        RarerProbes = bare => [[bare with { Baud = 9600 }]],
        SimulatedReply = mm => $"{Number.Signed(mm, "000.000")}\r",
    };

    public static Reply Parse(string line) => line switch
    {
        "ERR3" or "OV" => Reply.OutOfRange,
        "ERR0" => Reply.Error("The gauge reports a sensor error (ERR0). Check its battery and that the plunger is clean."),
        "ERR1" or "ERR2" => Reply.Error($"The gauge did not understand the request ({line}). Check the line settings and the cable."),

        // A lost digit leaves a valid line, so the count of digits is the layout.
        _ when Position().Match(line) is { Success: true } match =>
            Reply.Of(Number.Of(line[0], match.Groups[1].ValueSpan)) with { Layout = match.Groups[1].Length },
        _ => Reply.Noise,
    };

    [GeneratedRegex(@"^[-+ ]([0-9]{1,4}\.[0-9]{1,6}) ?[<=>]?\z")]
    private static partial Regex Position();
}
