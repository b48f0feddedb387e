using OedoLab.Soil.Findings;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Stages;

/// <summary>Judges a stage in which the gauge does not move at all. Its own curve says nothing, but the stages before it do.</summary>
internal static class StillGauge
{
    // A specimen that has compressed by this much is past any swelling pressure, so each further load must move the gauge.
    private const double SureCompressionMm = 0.2;

    public static Finding? Judge(StageAnalysis? stage, double? stressKPa, StageStart start)
    {
        if (stage?.Shape.Kind != CurveKind.Still || !(stressKPa >= start.StressKPa))
        {
            return null;
        }

        if (start.GaugeIsStuck)
        {
            return Finding.Blocking(
                "gauge-stuck",
                "The gauge stopped in an earlier stage and does not move in this one, so settlement and void ratio are wrong.");
        }

        var neverMoves = Math.Abs(stage.Curve.Points.MovementMm[^1]) <= stage.Curve.Noise.BeyondDoubtMm;
        return neverMoves && stressKPa > start.StressKPa && start.End.CompressionMm > SureCompressionMm
            ? Finding.Warning("gauge-stuck", "The load rose and the gauge did not move. It may be stuck, or the load may not have gone on.")
            : null;
    }
}
