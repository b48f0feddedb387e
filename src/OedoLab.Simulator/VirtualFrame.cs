using OedoLab.Instruments;
using OedoLab.Instruments.Protocols;
using OedoLab.Instruments.Transport;
using OedoLab.Simulator.Devices;
using OedoLab.Simulator.Specimens;
using OedoLab.Soil;

namespace OedoLab.Simulator;

/// <summary>
/// An oedometer frame with a specimen and a gauge, on a virtual serial line or a TCP port. Before its first load and after each
/// stage it rests: the specimen stands still and the gauge goes on sending. It may be used from any thread.
/// </summary>
internal sealed class VirtualFrame : IDisposable
{
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(20);

    private readonly Lock gate = new();
    private readonly TimeProvider time;
    private readonly long started;
    private readonly GaugeSettings settings;
    private readonly FrameTimeline timeline;
    private readonly Cable cable;
    private readonly ITimer timer;
    private double speed;
    private double realS;

    /// <exception cref="RefusalException">The options cannot work, or the system has no pseudo-terminals.</exception>
    /// <exception cref="GaugeSettingsException">The protocol is unknown.</exception>
    public VirtualFrame(VirtualFrameOptions options, TimeProvider time)
    {
        this.time = time;
        started = time.GetTimestamp();
        speed = Checked(options.Speed, "speed");
        var protocol = Protocol.Named(options.Protocol);
        var valueType = protocol.Has(FieldGroups.Registers) ? ModbusValueType.Float32 : (ModbusValueType?)null;
        settings = new GaugeSettings { Port = "virtual", Protocol = options.Protocol, ValueType = valueType };
        var device = DeviceFor(protocol.Plan(new GaugePlan(settings, protocol)), () => options.GaugeStartMm + SettlementMm);
        ISpecimen specimen = options.Replay is { } record ? new ReplayedSpecimen(record) : new ModelledSpecimen(options.Soil);
        timeline = new FrameTimeline(specimen, (deviceS, settlementMm) => device.Record(deviceS, options.GaugeStartMm + settlementMm));
        cable = new Cable(device, Connector(options, protocol));
        timer = time.CreateTimer(_ => Do(() => { }), null, Step, Step);
    }

    /// <summary>The name to open: the link, if there is one.</summary>
    public string Port => cable.Port;

    /// <summary>The settings that read this frame's gauge, in mm, rising with compression.</summary>
    public GaugeSettings Settings => settings with { Port = Port };

    /// <summary>Seconds of a stage for each real second.</summary>
    public double Speed
    {
        get => Get(() => speed);
        set => Do(() => speed = Checked(value, "speed"));
    }

    /// <summary>Time since the latest load by the frame's own clock. It stops at the end of the stage.</summary>
    public double StageElapsedS => Get(() => timeline.StageElapsedS);

    /// <summary>No stage is under way, and all its samples have gone down the line.</summary>
    public bool IsResting => Get(() => timeline.IsResting && cable.IsDrained);

    /// <summary>What the gauge shows now, less what it showed at the start.</summary>
    public double SettlementMm => Get(timeline.ReadSettlementMm);

    // However fast the stage runs, a sample goes out about five times in a real second.
    private double LongestStepS => speed / 5;

    /// <summary>Starts a stage, cutting short any that is under way. A replay plays its next stage, whatever the stress.</summary>
    /// <exception cref="RefusalException">The stress is impossible, or a replay has no more stages.</exception>
    public void ApplyLoad(double stressKPa) => Do(() => timeline.Load(Checked(stressKPa, "stress")));

    /// <summary>Moves the stage on at once, no further than its end. At rest, sends up to ten seconds of quiet samples.</summary>
    public void Advance(double seconds) => Do(() => Pass(Checked(seconds, "time to advance"), seconds, double.PositiveInfinity));

    /// <summary>Pulls the cable. The stage goes on, and the OedoLab protocol resends it later.</summary>
    public void Unplug() => Do(cable.Unplug);

    public void Plug() => Do(cable.Plug);

    public void Dispose()
    {
        timer.Dispose();
        Unplug();
    }

    private static IDevice DeviceFor(GaugePlan plan, Func<double> positionMm)
    {
        if (plan.Protocol.SimulatedReply is not { } reply)
        {
            return new LoggerDevice();
        }

        var dial = new DialDevice(plan.Request == "" ? null : plan.Request, () => reply(positionMm()));
        return plan.Dialogue == Dialogue.PolledModbusTcp ? new ModbusTcpDevice(dial) : dial;
    }

    private static Func<ICableEnd> Connector(VirtualFrameOptions options, Protocol protocol)
    {
        var link = options.LinkPath ?? (protocol.IsNetworkOnly ? "tcp://127.0.0.1:0" : null);
        if (link is not null && TcpAddress.Of(link, lowestPort: 0) is { } address)
        {
            // Plugged in again, it listens on the port that it was given the first time.
            return () =>
            {
                var end = new TcpCableEnd(address);
                address = TcpAddress.Of(end.Port)!;
                return end;
            };
        }

        var memoryName = link ?? $"{Guid.NewGuid():N}";
        return protocol.IsNetworkOnly
            ? throw new RefusalException($"{protocol.Name} needs a network port. Give the link as tcp://127.0.0.1:PORT, or leave it out.")
            : () => options.InMemory ? new MemoryCableEnd(memoryName) : new PseudoTerminal(link);
    }

    private static double Checked(double value, string name) =>
        double.IsFinite(value) && value >= 0 ? value : throw new RefusalException($"The {name} is {value}. Give a number of 0 or more.");

    private T Get<T>(Func<T> read)
    {
        lock (gate)
        {
            return read();
        }
    }

    // Brings the frame up to the present, makes the change, and sends what follows from it.
    private void Do(Action change)
    {
        lock (gate)
        {
            var passedS = time.GetElapsedTime(started).TotalSeconds - realS;
            realS += passedS;
            Pass(passedS * speed, passedS, LongestStepS);
            change();
            cable.Pump(realS);
        }
    }

    private void Pass(double stageS, double restS, double longestStepS)
    {
        if (timeline.IsResting)
        {
            timeline.Wait(restS);
        }
        else if (stageS > 0)
        {
            timeline.RunStage(stageS, longestStepS);
        }
    }
}
