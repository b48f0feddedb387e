using OedoLab.Acquisition.Alarms;
using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Operations;
using OedoLab.Instruments;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Tests.Rig;

/// <summary>A test on a frame of a <see cref="ScriptedLab"/>, with the gauge's values given as functions of time.</summary>
internal sealed class ScriptedTest
{
    public static readonly Author Technician = new("technician", "as scripted");

    private readonly ScriptedLab lab;
    private readonly string port;

    public ScriptedTest(
        ScriptedLab lab, Func<FrameRequest, FrameRequest>? setUp = null, ReadinessRule? readiness = null, string port = "gauge")
    {
        (this.lab, this.port) = (lab, port);
        var request = new FrameRequest { Name = port, Gauge = new FrameGauge { Port = port, Protocol = "text" } };
        FrameId = lab.Get<FrameService>().Add(setUp?.Invoke(request) ?? request, Technician).Id;
        var specimen = new Soil.Specimens.Specimen { HeightMm = 20, DiameterMm = 75, InitialVoidRatio = 1.1 };
        Id = lab.Get<TestService>().Begin(new TestRequest { FrameId = FrameId, Specimen = specimen, Readiness = readiness }, Technician).Id;
    }

    public long FrameId { get; }

    public long Id { get; }

    public IGaugeListener Gauge => lab.Ports[port].Listener;

    public TestRecord Record => Stored().Load(Id);

    public IReadOnlyList<EventView> Events => Flushed<EventService>().List(Id);

    public IReadOnlyList<StageView> Stages => Flushed<TestService>().Get(Id).Stages;

    public IEnumerable<Finding> Blocking =>
        Record.Stages.SelectMany(stage => stage.Findings).Where(finding => finding.Severity == Severity.Blocking);

    /// <summary>Terzaghi's curve after an immediate step of a tenth.</summary>
    public static Func<double, double> Settling(double fromMm, double byMm, double t50S) =>
        seconds => fromMm + (byMm * (0.1 + (0.9 * Terzaghi.Degree(Terzaghi.TimeFactor50 * seconds / t50S))));

    public StageView Start(double stressKPa, StageStart start = StageStart.Now, LoggingMode logging = LoggingMode.LogTime) =>
        lab.Get<StageService>().Start(Id, new StageRequest { StressKPa = stressKPa, Start = start, Logging = logging }, Technician);

    public StageView Arm(double stressKPa) => Start(stressKPa, StageStart.OnMovement);

    public void Hold(double seconds, double value) => Run(seconds, _ => value);

    /// <summary>Sends the function's values, to the gauge's resolution, the first of them one period from now.</summary>
    public void Run(double seconds, Func<double, double> value, double periodS = 0.1, double resolution = 0.001)
    {
        var (gauge, bench) = (Gauge, lab.Get<Bench>());
        for (var count = 1; count <= Math.Round(seconds / periodS); count++)
        {
            lab.Computer.Pass(periodS);
            var shown = Math.Round(Math.Round(value(count * periodS) / resolution) * resolution, 6);
            gauge.OnSample(new GaugeSample(shown, null, lab.Computer.GetTimestamp()));
            if (count % 10 == 0)
            {
                bench.Tick();
            }
        }
    }

    /// <summary>Accepts the one correction that a blocking event offers.</summary>
    public void AcceptOffered() => lab.Get<EventService>().Accept(
        Id, Events.Single(happened => happened is { Severity: Severity.Blocking, Correction: not null }).Id, null, Technician);

    public IReadOnlyList<StageReading> Readings(int stage) => Stored().Readings(Id, stage);

    public IEnumerable<string> Alarms()
    {
        var board = Flushed<AlarmBoard>();
        board.Check();
        return board.Active.Where(alarm => alarm.FrameId == FrameId).Select(alarm => alarm.Code);
    }

    private RecordStore Stored() => Flushed<RecordStore>();

    private T Flushed<T>()
        where T : notnull
    {
        lab.Get<ReadingWriter>().Flush();
        return lab.Get<T>();
    }
}
