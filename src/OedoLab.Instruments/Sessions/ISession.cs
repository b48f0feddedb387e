using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>The conversation on one port. It touches neither port nor clock, and outlives a pulled cable.</summary>
internal interface ISession
{
    /// <param name="send">Takes one character for each byte.</param>
    static ISession For(GaugePlan plan, Action<string> send) => plan.Dialogue switch
    {
        Dialogue.Stream => new StreamSession(send),
        Dialogue.Logger => new LoggerSession(send),
        Dialogue.PolledModbus => new PolledSession(new ModbusFramer(), send, plan.Line.TurnaroundS, BusSchedule.ModbusQuietS),
        Dialogue.PolledModbusTcp => new PolledSession(new ModbusTcpFramer(), send, turnaroundS: 0, BusSchedule.ModbusQuietS),
        _ => new PolledSession(new LineFramer(), send, plan.Line.TurnaroundS, BusSchedule.BriefS),
    };

    void Add(Gauge gauge, Moment now);

    void Remove(Gauge gauge);

    /// <summary>The port has been opened, or opened again.</summary>
    void Begin(Moment now);

    /// <summary>The port has been closed or lost.</summary>
    void End()
    {
    }

    void Receive(ReadOnlySpan<byte> bytes, Moment now);

    /// <summary>Does what is due. Called after every <see cref="Receive"/> and at least four times a second.</summary>
    /// <returns>When it wants to be called next, in the seconds of <see cref="Moment.S"/>.</returns>
    double Tick(Moment now);
}
