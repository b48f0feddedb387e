namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>Casagrande's construction. Times count from the stage's time zero; settlements are gauge movement since its start.</summary>
public sealed record LogTimeResult
{
    public required double T50S { get; init; }

    /// <summary>Where the two lines meet.</summary>
    public required double T100S { get; init; }

    /// <summary>Null when the height is unknown.</summary>
    public required double? CvM2PerYear { get; init; }

    public required double? DrainagePathMm { get; init; }

    public required double D0Mm { get; init; }

    public required double D50Mm { get; init; }

    public required double D90Mm { get; init; }

    public required double D100Mm { get; init; }

    /// <summary>The curve at t1 and at 4 t1. d0 lies as far before the first as the second lies after it.</summary>
    public required ConstructionLine ZeroPair { get; init; }

    /// <summary>The tangent at the inflection, straight against log t.</summary>
    public required ConstructionLine PrimaryLine { get; init; }

    public required ConstructionLine SecondaryLine { get; init; }

    public required bool IsManual { get; init; }

    /// <summary>The secondary line is more than half as steep as the tangent, so a small change to either moves t50 a long way.</summary>
    public bool IsRough { get; init; }
}
