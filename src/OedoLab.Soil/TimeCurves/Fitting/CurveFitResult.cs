using OedoLab.Soil.Findings;
using OedoLab.Soil.TimeCurves.Constructions;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.TimeCurves.Fitting;

/// <summary>The whole-curve fit. Times count from the stage's time zero; settlements are gauge movement since its start.</summary>
public sealed record CurveFitResult
{
    /// <summary>0.19673 Hdr²/cv, before any correction for temperature.</summary>
    public required double T50S { get; init; }

    /// <summary>Null when the height is unknown.</summary>
    public required double? CvM2PerYear { get; init; }

    /// <summary>The lower end of the 95 % interval.</summary>
    public required double? CvLowM2PerYear { get; init; }

    public required double? CvHighM2PerYear { get; init; }

    public required double ImmediateMm { get; init; }

    public required double PrimaryMm { get; init; }

    public required double CreepMmPerCycle { get; init; }

    /// <summary>The exponent n of the creep term, log₁₀(1 + (T/onset)ⁿ)/n.</summary>
    public required double CreepSharpness { get; init; }

    /// <summary>The onset of the creep term: 1.1 when creep waits for the end of primary consolidation.</summary>
    public double CreepOnsetTimeFactor { get; init; } = ConsolidationModel.EndOfPrimaryTimeFactor;

    /// <summary>Root mean square, over the fitted span.</summary>
    public required double MisfitMm { get; init; }

    public required double FromS { get; init; }

    public required double ToS { get; init; }

    public double SettlementMm(double timeS) => new ConsolidationModel(
        ImmediateMm, PrimaryMm, CreepMmPerCycle, T50S / Terzaghi.TimeFactor50, new(CreepOnsetTimeFactor, CreepSharpness)).MovementMm(timeS);

    internal static Outcome<CurveFitResult> Of(StageAnalysis stage, CvConversion conversion)
    {
        if (stage.TrustedFit is not { Model: var model } fit)
        {
            return stage.Shape.Objection ?? Finding.Note("curve-fit-declined", stage.Shape.Kind == CurveKind.Unfinished
                ? "No whole-curve cv: the curve has not yet bent far enough from its first parabola to fix one."
                : "No whole-curve cv: Terzaghi's curve with creep does not describe these readings well enough to fix cv within a "
                    + "factor of 2.");
        }

        var direction = stage.Curve.Direction;
        var cv = conversion.CvM2PerYear(1, model.TimeScaleS, direction * (model.ImmediateMm + (model.PrimaryMm / 2)));
        return new CurveFitResult
        {
            T50S = model.T50S,
            CvM2PerYear = cv,
            CvLowM2PerYear = cv / fit.IntervalFactor,
            CvHighM2PerYear = cv * fit.IntervalFactor,
            ImmediateMm = direction * model.ImmediateMm,
            PrimaryMm = direction * model.PrimaryMm,
            CreepMmPerCycle = direction * model.CreepMmPerCycle,
            CreepSharpness = model.Creep.Sharpness,
            CreepOnsetTimeFactor = model.Creep.OnsetTimeFactor,
            MisfitMm = fit.MisfitMm,
            FromS = fit.Span.FromS,
            ToS = fit.Span.ToS,
        };
    }
}
