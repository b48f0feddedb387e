using OedoLab.Soil.Findings;

namespace OedoLab.Storage.Tables;

/// <summary>How far the revision in hand has come.</summary>
internal sealed record SignOffState
{
    public Signature? Checked { get; init; }

    /// <summary>A check that an upgrade of the methods took back, until the test is checked again.</summary>
    public Withdrawal? Withdrawal { get; init; }

    /// <summary>Why the last issued sheet is being replaced.</summary>
    public string? RevisionReason { get; init; }

    /// <summary>What the borehole's profile gave when the test was checked. It stands whatever becomes of the profile.</summary>
    public BoreholeStress? Ground { get; init; }
}

/// <summary>σ′v0 from a borehole's profile, or null where the profile gives none, with the finding that says so.</summary>
internal sealed record BoreholeStress(double? StressKPa, Finding Finding);
