using OedoLab.Soil.Records;

namespace OedoLab.Simulator;

internal sealed record VirtualFrameOptions
{
    /// <summary>Only oedolab carries the frame's own clock; with the others, times are true at speed 1 alone.</summary>
    public string Protocol { get; init; } = "oedolab";

    public SoilModel Soil { get; init; } = new();

    /// <summary>When given, each load plays this record's next stage, and <see cref="Soil"/> is not used.</summary>
    public TestRecord? Replay { get; init; }

    /// <summary>Seconds of a stage for each real second. At 0 a stage moves only by <see cref="VirtualFrame.Advance"/>.</summary>
    public double Speed { get; init; } = 1;

    /// <summary>
    /// A symbolic link to make to the port, or tcp://127.0.0.1:PORT to listen there. Without either, a pseudo-terminal's name may
    /// change when it is plugged in again.
    /// </summary>
    public string? LinkPath { get; init; }

    /// <summary>
    /// A line that only this process can open, in place of a pseudo-terminal. It is the default where there are none,
    /// and where OEDOLAB_SIMULATED_LINE is "memory".
    /// </summary>
    public bool InMemory { get; init; } = !OperatingSystem.IsLinux()
        || Environment.GetEnvironmentVariable("OEDOLAB_SIMULATED_LINE") == "memory";

    /// <summary>What the gauge shows before the first load.</summary>
    public double GaugeStartMm { get; init; } = 2;
}
