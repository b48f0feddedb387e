using OedoLab.Soil.Numerics;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves.Fitting;

/// <summary>
/// One account of a curve, as a least-squares problem: the model with one law of creep, and perhaps something that the gauge added.
/// Its two parameters are ln of the time scale and the shape of the creep. The amplitudes are solved directly for each trial of them.
/// </summary>
/// <param name="Weights">About 1 for a reading that counts in full.</param>
/// <param name="NoiseMm">The size of an ordinary residual.</param>
/// <param name="Additions">What the gauge may have added, each at every point and up to an unknown factor.</param>
internal sealed record Explanation(Series Points, double[] Weights, double NoiseMm, Func<double, CreepLaw> Creep, double[][] Additions)
{
    /// <summary>The residuals end with this many that belong to no reading.</summary>
    public const int Priors = 2;

    private const int ModelAmplitudes = 3;

    // What is assumed while a stage is too young to show its creep: 5 ± 15 % of primary a cycle, and a shape of 0 ± 1.5.
    private const double UsualCreepShare = 0.05;
    private const double CreepShareDoubt = 0.15;
    private const double ShapeDoubt = 1.5;

    public int Unknowns => ModelAmplitudes + 2 + Additions.Length;

    /// <param name="timeScalesS">The search starts from the best of these.</param>
    public FittedExplanation Fit(IEnumerable<double> timeScalesS)
    {
        var start = timeScalesS.Select(scaleS => new[] { Math.Log(scaleS), 0 })
            .MinBy(trial => LevenbergMarquardt.SumOfSquares(Solve(trial).Residuals))!;
        var minimum = LevenbergMarquardt.Minimise(trial => Solve(trial).Residuals, start);
        var (amplitudes, residuals) = Solve(minimum.Parameters);
        var model = new ConsolidationModel(
            amplitudes[0], amplitudes[1], amplitudes[2], Math.Exp(minimum.Parameters[0]), Creep(minimum.Parameters[1]));
        return new FittedExplanation(this, model, amplitudes[ModelAmplitudes..], residuals[..^Priors], minimum);
    }

    private (double[] Amplitudes, double[] Residuals) Solve(double[] parameters)
    {
        var (timeScaleS, creep) = (Math.Exp(parameters[0]), Creep(parameters[1]));
        var width = ModelAmplitudes + Additions.Length;
        var rows = new double[(Points.Count + 1) * width];
        var equations = new NormalEquations(width);
        for (var i = 0; i < Points.Count; i++)
        {
            var row = rows.AsSpan(i * width, width);
            var timeFactor = Points.TimesS[i] / timeScaleS;
            (row[0], row[1], row[2]) = (1, Terzaghi.Degree(timeFactor), creep.Cycles(timeFactor));
            for (var k = 0; k < Additions.Length; k++)
            {
                row[ModelAmplitudes + k] = Additions[k][i];
            }

            equations.Add(row, Points.MovementMm[i], Weights[i]);
        }

        var prior = rows.AsSpan(^width..);
        prior[2] = NoiseMm / (CreepShareDoubt * Math.Max(Points.MovementMm[^1] - Points.MovementMm[0], NoiseMm));
        prior[1] = -UsualCreepShare * prior[2];
        equations.Add(prior, 0);

        var amplitudes = equations.Solve() ?? new double[width];
        var residuals = new double[Points.Count + Priors];
        for (var i = 0; i <= Points.Count; i++)
        {
            var fittedMm = 0.0;
            for (var k = 0; k < width; k++)
            {
                fittedMm += amplitudes[k] * rows[(i * width) + k];
            }

            residuals[i] = i < Points.Count ? Math.Sqrt(Weights[i]) * (Points.MovementMm[i] - fittedMm) : fittedMm;
        }

        residuals[^1] = NoiseMm * parameters[1] / ShapeDoubt;
        return (amplitudes, residuals);
    }
}

/// <param name="AdditionsMm">The factor of each of the explanation's additions.</param>
/// <param name="ResidualsMm">Weighted.</param>
internal sealed record FittedExplanation(
    Explanation Explanation, ConsolidationModel Model, double[] AdditionsMm, double[] ResidualsMm, LevenbergMarquardt.Minimum Minimum)
{
    public double SquaresMm2 => Minimum.SumOfSquares;
}
