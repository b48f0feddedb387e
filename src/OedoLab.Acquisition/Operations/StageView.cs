using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Operations;

/// <summary>A stored stage, without its readings.</summary>
public sealed record StageView : StageDetails
{
    internal StageView(StageRow stage)
        : base(Of(stage))
    {
        Number = stage.Number;
        State = stage.State;
        Logging = stage.Logging;
        HangerMassKg = stage.HangerMassKg;
        StartedAt = stage.StartedAt;
        DurationS = stage.EndUs is { } endUs ? Microseconds.ToSeconds(endUs - stage.StartUs) : null;
        Version = stage.LastEdit?.Version ?? 0;
        Accepted = stage.Accepted?.Stamp;
        Returned = stage.Accepted is null ? stage.LastEdit?.Withdrawal?.Reason : null;
    }

    public int Number { get; }

    /// <summary>Rises when the stage, or anything on which its results depend, is changed.</summary>
    public long Version { get; }

    /// <summary>Null until someone has reviewed its present results.</summary>
    public Stamp? Accepted { get; }

    /// <summary>Why an upgrade of the methods took its acceptance back; null once it is changed or accepted again.</summary>
    public ReturnForReview? Returned { get; }

    public StageState State { get; }

    public LoggingMode Logging { get; }

    public double? HangerMassKg { get; }

    public DateTimeOffset? StartedAt { get; }

    /// <summary>Null until the stage ends.</summary>
    public double? DurationS { get; }
}
