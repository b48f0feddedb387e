using OedoLab.Soil.Findings;

namespace OedoLab.Soil.Compression;

/// <summary>A limit of Cc or σ′p that is shown beside the number.</summary>
public enum CurveQualifier
{
    /// <summary>The virgin line rests on the last increment, and the curve may steepen further.</summary>
    LastIncrement,

    /// <summary>The test may have ended before the soil yielded.</summary>
    BeforeYield,

    /// <summary>The virgin line is fitted through a zigzag.</summary>
    Zigzag,

    /// <summary>Cc holds only up to a stress beyond which the curve is much flatter.</summary>
    SteepestPart,

    /// <summary>The source's void ratios are rounded to much of the virgin line's fall.</summary>
    CoarseData,

    /// <summary>The curve is less than twice as steep after its bend as before it.</summary>
    WeakBend,

    /// <summary>The highest σ′p of all the methods is over 1.5 times the lowest.</summary>
    MethodsDiffer,
}

/// <summary>The words that stand beside a number, on pages, sheets and exports alike.</summary>
public static class CurveQualifiers
{
    /// <summary>Null when there are none.</summary>
    public static string? InWords(IReadOnlyList<CurveQualifier>? qualifiers) =>
        qualifiers is [_, ..] ? string.Join(", ", qualifiers.Select(InWords)) : null;

    private static string InWords(CurveQualifier qualifier) => qualifier switch
    {
        CurveQualifier.LastIncrement => "last increment",
        CurveQualifier.BeforeYield => "perhaps before yield",
        CurveQualifier.Zigzag => "through a zigzag",
        CurveQualifier.SteepestPart => "steepest part",
        CurveQualifier.CoarseData => "coarse data",
        CurveQualifier.WeakBend => "weak bend",
        _ => "methods differ",
    };
}

/// <summary>Gathers the qualifiers of Cc and σ′p, so that none comes without its finding.</summary>
internal sealed record CurveDoubts(List<Finding> Findings)
{
    public List<CurveQualifier> Cc { get; } = [];

    public List<CurveQualifier> Yield { get; } = [];

    public void OfCc(CurveQualifier qualifier, Finding finding)
    {
        Cc.Add(qualifier);
        Findings.Add(finding);
    }

    public void OfYield(CurveQualifier qualifier, Finding finding)
    {
        Yield.Add(qualifier);
        Findings.Add(finding);
    }
}
