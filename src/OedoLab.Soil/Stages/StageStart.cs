using OedoLab.Soil.Specimens;

namespace OedoLab.Soil.Stages;

/// <summary>What a stage takes over from the one before it.</summary>
/// <param name="GaugeMm">The last sound reading, as recorded; null before the first.</param>
/// <param name="GaugeZeroMm">What the gauge would show for no movement: the test's first reading, plus the jumps corrected since.</param>
/// <param name="ApparatusMm">The frame's deformation under the load so far.</param>
/// <param name="End">At the end of the stage before.</param>
/// <param name="OnCurve">Where that stage stands on the compression curve.</param>
internal sealed record StageStart(double? StressKPa, double? GaugeMm, double GaugeZeroMm, double ApparatusMm, Level End, Level OnCurve)
{
    /// <summary>The gauge had stopped following the soil by the end of the stage before.</summary>
    public bool GaugeIsStuck { get; init; }
}
