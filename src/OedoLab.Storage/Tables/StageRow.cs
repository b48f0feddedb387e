using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Storage.Tables;

/// <summary>
/// A span of its test's clock. Logged readings belong to the test, so a stage can be split or moved without touching one.
/// </summary>
internal sealed class StageRow
{
    /// <summary>Samples from this long before a load are stored whatever the schedule.</summary>
    public const long LeadInUs = 5_000_000;

    public long Id { get; init; }

    public long TestId { get; init; }

    public required int Number { get; set; }

    public double? StressKPa { get; set; }

    /// <summary>On a lever frame, what gives the stress.</summary>
    public double? HangerMassKg { get; set; }

    public StageKind Kind { get; set; }

    public StageState State { get; set; }

    public LoggingMode Logging { get; init; }

    /// <summary>Time zero on the test's clock; while armed, the time of arming.</summary>
    public long StartUs { get; set; }

    public long? EndUs { get; set; }

    /// <summary>For people to read; no result depends on it.</summary>
    public DateTimeOffset? StartedAt { get; set; }

    /// <summary>Typed or imported; when null, the mean of the temperature channel is used.</summary>
    public double? TemperatureC { get; set; }

    public StagePicks Picks { get; set; } = new();

    /// <summary>Who reviewed its results. Cleared by any change that could alter them.</summary>
    public Signature? Accepted { get; set; }

    public LastEdit? LastEdit { get; set; }

    public ReportedStage? Reported { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The stage as the audit trail shows it.</summary>
    public object Describe() => new { Number, StressKPa, HangerMassKg, Kind, State, Logging, StartUs, EndUs, TemperatureC };

    public void End(long atUs)
    {
        State = StageState.Ended;
        EndUs = atUs;
    }
}

public enum StageState
{
    /// <summary>Waiting for the gauge to move. The stage before it goes on meanwhile.</summary>
    Armed,
    Running,
    Ended,
}

public enum LoggingMode
{
    LogTime,
    EveryReading,
}
