namespace OedoLab.Soil.Records;

/// <summary>A technician's decisions laid over a stage's readings. What is left empty is decided automatically.</summary>
public sealed record StagePicks
{
    /// <summary>Readings to leave out, by their recorded times.</summary>
    public IReadOnlyList<TimeRange> Excluded { get; init; } = [];

    /// <summary>The recorded time at which the load really went on. The lines below use times counted from there.</summary>
    public double? TimeZeroS { get; init; }

    /// <summary>Steps of the gauge that were not movement of the soil. A step of 0 confirms that the soil did move then.</summary>
    public IReadOnlyList<DialJump> Jumps { get; init; } = [];

    /// <summary>Root time: the early straight line.</summary>
    public LinePick? RootTimeLine { get; init; }

    /// <summary>Log time: the earlier of the two times, a factor of 4 apart, that give d0.</summary>
    public double? LogTimeT1S { get; init; }

    /// <summary>Log time: the tangent at the inflection.</summary>
    public LinePick? PrimaryLine { get; init; }

    /// <summary>Log time: the line of secondary compression.</summary>
    public LinePick? SecondaryLine { get; init; }

    /// <summary>Where creep is counted from, in place of root time's t100.</summary>
    public double? EndOfPrimaryS { get; init; }

    /// <summary>Whose cv is the stage's result; by default root time's, unless it gives none.</summary>
    public CvMethod? ReportedMethod { get; init; }

    /// <summary>Whether anything here is drawn at times that count from time zero.</summary>
    internal bool HasLines => (RootTimeLine ?? PrimaryLine ?? SecondaryLine) is not null || LogTimeT1S is not null;

    /// <summary>Whether anything here can move a construction.</summary>
    internal bool ChangeTheCurve => Excluded.Count + Jumps.Count > 0 || TimeZeroS is not null || HasLines;
}

public enum CvMethod
{
    RootTime,
    LogTime,
    CurveFit,
}
