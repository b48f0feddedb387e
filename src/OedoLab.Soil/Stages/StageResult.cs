using System.Text.Json.Serialization;
using OedoLab.Soil.Creep;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Constructions;
using OedoLab.Soil.TimeCurves.Fitting;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Stages;

/// <summary>All that one stage gives. What cannot be determined is null, and a finding says why.</summary>
public sealed record StageResult
{
    public required int Number { get; init; }

    public StageKind Kind { get; init; }

    public bool IsRunning { get; init; }

    public double? StartStressKPa { get; init; }

    public double? StressKPa { get; init; }

    public int ReadingCount { get; init; }

    public double? DurationS { get; init; }

    /// <summary>The specimen's compression over this stage, the frame's own deformation taken off.</summary>
    public double? SettlementMm { get; init; }

    /// <summary>The frame's share of this stage's gauge movement; null when the frame has no table.</summary>
    public double? ApparatusMm { get; init; }

    /// <summary>At the end of the stage.</summary>
    public double? HeightMm { get; init; }

    /// <summary>Since the start of the test, on its initial height, at the same moment as <see cref="VoidRatio"/>.</summary>
    public double? StrainPercent { get; init; }

    public double? StartVoidRatio { get; init; }

    /// <summary>At the end of the stage or of primary consolidation, as the test's conventions say.</summary>
    public double? VoidRatio { get; init; }

    public double? EndOfStageVoidRatio { get; init; }

    public double? EndOfPrimaryVoidRatio { get; init; }

    public double? AvPerKPa { get; init; }

    /// <summary>On 1 + e at the start of the increment.</summary>
    public double? MvM2PerMN { get; init; }

    public double? EoedMPa { get; init; }

    /// <summary>On flooding under constant load, on the height before it: collapse is positive and swell negative.</summary>
    public double? FloodingStrainPercent { get; init; }

    /// <summary>By <see cref="CvMethod"/>.</summary>
    public double? CvM2PerYear { get; init; }

    public CvMethod? CvMethod { get; init; }

    /// <summary>The reported cv was drawn automatically on a curve that makes no clear S.</summary>
    internal bool CvIsRough => CvMethod switch
    {
        Records.CvMethod.RootTime => RootTime is { IsManual: false } && (Shape == CurveKind.Faint || LogTime is { IsRough: true }),
        Records.CvMethod.LogTime => LogTime is { IsRough: true },
        _ => false,
    };

    /// <summary>k = cv mv γw.</summary>
    public double? PermeabilityMPerS { get; init; }

    public double? TemperatureC { get; init; }

    /// <summary>Already applied to every cv and to k; null when none was.</summary>
    public double? TemperatureFactor { get; init; }

    /// <summary>The recorded time at which the load took effect. The constructions' times count from it.</summary>
    public double TimeZeroS { get; init; }

    public CurveKind Shape { get; init; }

    public RootTimeResult? RootTime { get; init; }

    public LogTimeResult? LogTime { get; init; }

    public CurveFitResult? CurveFit { get; init; }

    public CrossChecks? CrossChecks { get; init; }

    /// <summary>What the constructions give without the technician's picks; null when there are none.</summary>
    public AutomaticConstructions? Automatic { get; init; }

    public SecondaryCompression? Secondary { get; init; }

    public CompressionRatios? CompressionRatios { get; init; }

    public StageProgress? Progress { get; init; }

    /// <summary>The generalised Maxwell model, by least squares.</summary>
    public MaxwellParameters? Maxwell { get; init; }

    public CreepResult? Creep { get; init; }

    /// <summary>The first 100 spikes and a sample of a stuck gauge's readings, by recorded time, from the stage's start.</summary>
    public IReadOnlyList<Reading> IgnoredReadings { get; init; } = [];

    /// <summary>Steps of the gauge that await a technician's decision.</summary>
    public IReadOnlyList<DialJump> SuspectedJumps { get; init; } = [];

    /// <summary>The source's own figures, beside ours.</summary>
    public ReportedStage? Reported { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The points that the constructions were drawn on: time from time zero, and gauge movement from the stage's start.</summary>
    [JsonIgnore]
    public IReadOnlyList<Reading> Curve { get; init; } = [];
}

public sealed record AutomaticConstructions(double TimeZeroS, RootTimeResult? RootTime, LogTimeResult? LogTime);
