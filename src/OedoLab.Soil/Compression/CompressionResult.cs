using OedoLab.Soil.Compression.Yield;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression;

/// <summary>The e–log σ′ curve and what it gives. What cannot be determined is null, and a finding of the test says why.</summary>
public sealed record CompressionResult
{
    public double? Cc { get; init; }

    /// <summary>What must be said beside Cc. Each has a finding that says more.</summary>
    public IReadOnlyList<CurveQualifier> CcQualifiers { get; init; } = [];

    public double? Cr { get; init; }

    public double? Cs { get; init; }

    /// <summary>Cc/(1 + e0): the virgin slope as strain, which needs no void ratio.</summary>
    public double? CcStrain { get; init; }

    public double? CrStrain { get; init; }

    public double? CsStrain { get; init; }

    public RecompressionBasis? CrBasis { get; init; }

    public Preconsolidation PreconsolidationKPa { get; init; } = new();

    /// <summary>The method whose σ′p gives OCR and the field curve.</summary>
    public YieldMethod ReportedMethod { get; init; }

    public double? ReportedPreconsolidationKPa { get; init; }

    /// <summary>What must be said beside σ′p.</summary>
    public IReadOnlyList<CurveQualifier> PreconsolidationQualifiers { get; init; } = [];

    /// <summary>From the lowest σ′p of all the methods to the highest.</summary>
    public StressRange? PreconsolidationSpread { get; init; }

    public double? Ocr { get; init; }

    public SampleQuality? SampleQuality { get; init; }

    public FieldCurve? FieldCurve { get; init; }

    /// <summary>The median Cα of the stages on the virgin line, over Cc.</summary>
    public double? CAlphaOverCc { get; init; }

    /// <summary>What the ordinates of the points and lines below measure.</summary>
    public required Ordinate Ordinate { get; init; }

    /// <summary>Before the first load.</summary>
    public double? InitialOrdinate { get; init; }

    /// <summary>In test order. Each starts at the point where the one before it turned.</summary>
    public IReadOnlyList<Branch> Branches { get; init; } = [];

    /// <summary>Straight against log σ′, between the stresses that carry it.</summary>
    public CurveLine? VirginLine { get; init; }

    public CurveLine? RecompressionLine { get; init; }

    /// <summary>The loads that carry every method's line before yield.</summary>
    public StressRange? BeforeBend { get; init; }

    public CurveLine? SwellingLine { get; init; }

    /// <summary>One for each method that gives a σ′p.</summary>
    public IReadOnlyList<YieldConstruction> Constructions { get; init; } = [];
}

/// <summary>Where Cr was measured.</summary>
public enum RecompressionBasis
{
    /// <summary>The mean slope of the first loop of unloading and reloading.</summary>
    Loop,

    /// <summary>The first loading before yield, which sample disturbance steepens.</summary>
    FirstLoading,
}
