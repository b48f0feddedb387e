using System.Text.Json.Serialization;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Ground.Indices;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;
using OedoLab.Soil.Stages;

namespace OedoLab.Soil;

/// <summary>All that a test gives. What cannot be determined is null, and a finding says why.</summary>
public sealed record TestResult([property: JsonIgnore] TestRecord Record)
{
    public string Source => Record.Source;

    /// <inheritdoc cref="TestReduction.MethodVersion"/>
    public int MethodVersion { get; internal init; } = TestReduction.MethodVersion;

    public bool IsSimulated => Record.IsSimulated;

    public TestIdentity Identity => Record.Identity;

    public SourceReport? ReadAs => Record.ReadAs;

    public TestConventions Conventions => Record.Conventions;

    public Specimen Specimen => Record.Specimen;

    public required PhaseRelations Initial { get; init; }

    /// <summary>At the end of the last stage.</summary>
    public required PhaseRelations Final { get; init; }

    /// <summary>The load that held the specimen's height on flooding.</summary>
    public double? SwellingPressureKPa { get; init; }

    public required IReadOnlyList<StageResult> Stages { get; init; }

    public CompressionResult? Compression { get; init; }

    /// <summary>What the specimen's index properties suggest; null when it has none.</summary>
    public CcEstimates? CcEstimates { get; init; }

    /// <summary>About the test as a whole; each stage has its own.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }
}
