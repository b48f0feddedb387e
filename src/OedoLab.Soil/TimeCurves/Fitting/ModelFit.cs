using MathNet.Numerics.Distributions;
using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves.Screening;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.TimeCurves.Fitting;

/// <summary>
/// The fit of <see cref="ConsolidationModel"/> to a wave of primary consolidation. Creep after it and creep during it, each with and
/// without a daily swing, are fitted side by side. The likeliest is reported, and all that the readings allow widen its interval.
/// </summary>
/// <param name="Span">The times of the readings that were fitted.</param>
/// <param name="MisfitMm">Root mean square of the weighted residuals.</param>
/// <param name="IntervalFactor">The 95 % interval of the time scale, and so of cv, reaches this factor either side.</param>
internal sealed record ModelFit(ConsolidationModel Model, TimeRange Span, double MisfitMm, double IntervalFactor)
{
    // Time factors at which a reading has half its weight. Before 10 % bedding matters more than cv; long after the end only creep does.
    private const double EarlyTimeFactor = 0.008;
    private const double LateTimeFactor = 60;
    private const double MinWeight = 0.01;

    // Odds against the less usual explanations, as −2 ln, beyond Schwarz's charge for each further unknown.
    private const double EarlyCreepCharge = 4;
    private const double SwingCharge = 6;

    // A daily swing is tried once this many points cover a sixth of a day; before that it is no more than a little creep.
    private const double DayS = 86400;
    private const int MinPointsForSwing = 20;

    // Standard deviations of ln cv that no readings can narrow. Creep that keeps pace with primary consolidation slows it without
    // changing its shape; this share of the creep in one log cycle is allowed for. And no specimen's height is known to better than
    // a quarter of a per cent.
    private const double HiddenCreepShare = 0.2;
    private const double MinUncertainty = 0.005;

    private const double UpperQuantile = 0.975;

    // At 50 % consolidation an error of 1 % of primary moves t50 by 4 %.
    private const double MisfitLever = 4;
    private const double MaxCorrelation = 0.95;

    // An interval wider than this factor, or a misfit above this share of primary, means that the model does not describe the curve.
    private const double MaxIntervalFactor = 2;
    private const double MaxMisfitShare = 0.05;

    public bool IsTight => IntervalFactor < MaxIntervalFactor && MisfitMm < MaxMisfitShare * Model.PrimaryMm;

    /// <param name="tailFromS">Where creep begins to quicken, which the model cannot follow.</param>
    /// <returns>Null when the wave has too few readings, or the model finds no primary consolidation in it.</returns>
    public static ModelFit? Of(StageCurve curve, PrimaryWave wave, double fromS, double? tailFromS)
    {
        // A stage that has only just begun must still leave its first readings to fit.
        var scaleS = Math.Min(wave.EarlyTimeScaleS, curve.LastS);
        var (t, usualWeight) = (curve.Points.TimesS, Sorted.Median([.. curve.Weights]));
        double Weight(int i) => curve.Weights[i] / usualWeight
            / (1 + Math.Pow(EarlyTimeFactor * scaleS / t[i], 2)) / (1 + Math.Pow(t[i] / (LateTimeFactor * scaleS), 2));
        int[] used = [.. Enumerable.Range(0, t.Length).Where(i => t[i] >= fromS && !(t[i] > tailFromS) && Weight(i) > MinWeight)];
        if (used.Length < StageAnalysis.MinReadings)
        {
            return null;
        }

        var points = new Series(Array.ConvertAll(used, i => t[i]), Array.ConvertAll(used, i => curve.Points.MovementMm[i]));
        var plain = new Explanation(points, Array.ConvertAll(used, Weight), curve.Noise.ScatterMm, CreepLaw.AfterPrimary, []);
        var first = plain.Fit([wave.EarlyTimeScaleS]);
        List<(FittedExplanation Fit, double Charge)> rivals = [(first, 0)];
        void Try(Explanation rival, double charge) => rivals.Add((rival.Fit([first.Model.TimeScaleS]), charge));
        Try(plain with { Creep = CreepLaw.DuringPrimary }, EarlyCreepCharge);
        if (points.Count >= MinPointsForSwing && points.TimesS[^1] > DayS / 6)
        {
            double[] Swing(Func<double, double> wave) => Array.ConvertAll(points.TimesS, timeS => wave(Math.Tau * timeS / DayS));
            var swinging = plain with { Additions = [Swing(Math.Sin), Swing(angle => 1 - Math.Cos(angle))] };
            Try(swinging, SwingCharge);
            Try(swinging with { Creep = CreepLaw.DuringPrimary }, SwingCharge + EarlyCreepCharge);
        }

        rivals.RemoveAll(rival => !(rival.Fit.Model is { PrimaryMm: > 0, TimeScaleS: > 0 } && double.IsFinite(rival.Fit.SquaresMm2)));
        return rivals.Count == 0 ? null : Likeliest(rivals, curve.Noise);
    }

    private static ModelFit Likeliest(List<(FittedExplanation Fit, double Charge)> rivals, GaugeNoise noise)
    {
        var closest = rivals.MinBy(rival => rival.Fit.SquaresMm2).Fit;
        var readings = closest.Explanation.Weights.Sum();
        var independent = Math.Max(closest.Explanation.Unknowns, readings / Repetition(Correlation(closest)));
        double Cost((FittedExplanation Fit, double Charge) rival) => rival.Charge
            + (independent * Math.Log(rival.Fit.SquaresMm2)) + (rival.Fit.Explanation.Unknowns * Math.Log(independent));
        var winner = rivals.MinBy(Cost);
        var (best, model) = (winner.Fit, winner.Fit.Model);

        var odds = rivals.ConvertAll(rival => Math.Exp((Cost(winner) - Cost(rival)) / 2));
        var rivalVariance =
            rivals.Select((rival, i) => odds[i] * Math.Pow(Math.Log(rival.Fit.Model.T50S / model.T50S), 2)).Sum() / odds.Sum();
        var hiddenVariance = Math.Pow(HiddenCreepShare * model.CreepMmPerCycle / model.PrimaryMm, 2) + Math.Pow(MinUncertainty, 2);
        var reach = double.Hypot(OwnReach(best, noise), Normal.InvCDF(0, 1, UpperQuantile) * Math.Sqrt(rivalVariance + hiddenVariance));
        var times = best.Explanation.Points.TimesS;
        var misfitMm = Math.Sqrt(LevenbergMarquardt.SumOfSquares(best.ResidualsMm) / readings);
        return new ModelFit(model, new TimeRange(times[0], times[^1]), misfitMm, Math.Exp(reach));
    }

    // The half-width of ln cv, were this explanation the true one.
    private static double OwnReach(FittedExplanation fit, GaugeNoise noise)
    {
        var freedom = Math.Max(2, fit.Explanation.Weights.Sum() - fit.Explanation.Unknowns);
        var varianceMm2 = Math.Max(fit.SquaresMm2 / freedom, noise.ResolutionMm * noise.ResolutionMm / 12);
        var correlation = Correlation(fit);
        var sampling = varianceMm2 * fit.Minimum.Curvature.Variance(0) * Repetition(correlation);

        // The share of the misfit that runs on from one reading to the next is the model's fault.
        var modelError = MisfitLever * correlation * Math.Sqrt(varianceMm2) / fit.Model.PrimaryMm;
        return StudentT.InvCDF(0, 1, freedom, UpperQuantile) * Math.Sqrt(sampling + (modelError * modelError));
    }

    private static double Correlation(FittedExplanation fit) =>
        Math.Clamp(fit.ResidualsMm.Zip(fit.ResidualsMm.Skip(1), (a, b) => a * b).Sum() / fit.SquaresMm2, 0, MaxCorrelation);

    // How many residuals that follow one another count as one independent one.
    private static double Repetition(double correlation) => (1 + correlation) / (1 - correlation);
}
