using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves.Fitting;

/// <summary>
/// Hand readings lie too far apart to check one another, so each inner one is tried against the model as misread, and each interval
/// as knocked. One is accepted only when it explains nearly all of the misfit.
/// </summary>
internal static class MisreadingSearch
{
    // Fewer readings than this fit almost any explanation.
    private const int MinReadings = 10;

    // The misfit must fall fivefold.
    private const double MinGainInSquares = 25;

    // No soil is taken to follow the model more closely than this share of its movement.
    private const double ModelErrorShare = 0.001;

    /// <returns>At most one anomaly.</returns>
    public static List<Anomaly> In(Series series, GaugeNoise noise)
    {
        if (series.Count > GaugeNoise.EnoughReadings || new StageCurve(series, noise) is not { Points.Count: >= MinReadings } curve)
        {
            return [];
        }

        // A bad reading inflates the estimate of the scatter, so the gauge's step stands in for it.
        var (points, spreadMm) = (curve.Points, curve.Points.SpreadMm());
        var noiseMm = Math.Max(noise.ResolutionMm, Math.Max(ModelErrorShare * spreadMm, noise.ScatterMm / MinGainInSquares));
        var sound = new Explanation(points, [.. points.TimesS.Select(_ => 1.0)], noiseMm, CreepLaw.AfterPrimary, []);
        var plain = sound.Fit(points.TimesS);
        if (plain.SquaresMm2 <= points.Count * noiseMm * noiseMm)
        {
            return [];
        }

        (int First, int End, FittedExplanation Fit) Offset(int first, int end)
        {
            double[] offset = [.. points.TimesS.Select((_, i) => i >= first && i < end ? 1.0 : 0)];
            return (first, end, (sound with { Additions = [offset] }).Fit(points.TimesS));
        }

        var inner = Enumerable.Range(1, points.Count - 2);
        var (first, end, best) = inner.Select(i => Offset(i, i + 1)).Concat(inner.Skip(1).Select(i => Offset(i, points.Count)))
            .MinBy(trial => trial.Fit.SquaresMm2);
        var sizeMm = curve.Direction * best.AdditionsMm[0];
        var matters = Math.Abs(sizeMm) >= Math.Max(JumpSearch.MinShare * spreadMm, 4 * noiseMm);
        if (!matters || best.SquaresMm2 * MinGainInSquares > plain.SquaresMm2)
        {
            return [];
        }

        return [end == points.Count ? Anomaly.Jump(points, first, sizeMm) : Anomaly.Over(AnomalyKind.Spike, points, first, first)];
    }
}
