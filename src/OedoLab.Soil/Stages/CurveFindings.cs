using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Screening;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Stages;

/// <summary>What a technician would remark on a stage's time curve, beyond the reasons for which a method declined.</summary>
internal static class CurveFindings
{
    // Below this many steps of the gauge, one step moves t50 by more than about 5 %.
    private const double FewSteps = 60;

    private const double LooseIntervalFactor = 1.5;

    // The place of primary consolidation is open when its standard deviation is above a factor of 2.5.
    private const double OpenWaveCycles = 0.4;

    // Shares of t50. cv can be out by 10 % when the load's moment is open by the first, or when it takes the second to go on.
    // A loading shorter than the third moves nothing that is printed.
    private const double OpenMomentShare = 0.05;
    private const double SlowLoadingShare = 0.3;
    private const double HarmlessLoadingShare = 0.01;

    // Shares of the movement: before d0, and coming back.
    private const double MaxInitialShare = 0.5;
    private const double MaxReversalShare = 0.25;

    // Cα is rough on a line that ends less than this many times as late as it begins, or that moves fewer steps of the gauge.
    private const double MinSecondaryTimeRatio = 2.5;
    private const double MinSecondarySteps = 4;

    public static IEnumerable<Finding> Of(StageAnalysis stage, StageResult result) => new[]
    {
        LateLoad(stage.TimeZero, result),
        SlowLoad(stage.TimeZero, result),
        Gaps.Report(stage.Series, T50S(result) is { } t50S ? new TimeRange(t50S / 4, 5 * t50S) : null),
        stage.EndsStuck ? null : Unfinished(stage, result),
        Tail(stage),
        SecondWave(stage, result),
        LooseFit(stage, result),
        MostlyInitial(result),
        RoughSecondary(stage, result),
        Reversal(stage),
        Coarse(stage, result),
        CvChoice.Disagreement(result),
        Rounded(stage, result),
    }.OfType<Finding>();

    private static double? T50S(StageResult result) => result.RootTime?.ImpliedT50S ?? result.LogTime?.T50S ?? result.CurveFit?.T50S;

    private static Finding? LateLoad(TimeZero zero, StageResult result)
    {
        if (zero is not { PickedS: null, Late: { } load })
        {
            return null;
        }

        var message = $"The gauge stood still until {Figures.Duration(load.FromS)}: the load went on then, and time counts from there.";
        return load.ToS - load.FromS > OpenMomentShare * T50S(result)
            ? Finding.Warning("load-late", $"{message} It may have been as late as {Figures.Duration(load.ToS)}, so cv is less certain.")
            : Finding.Note("load-late", message);
    }

    private static Finding? SlowLoad(TimeZero zero, StageResult result)
    {
        if (T50S(result) is not { } t50S || zero.LoadingS <= HarmlessLoadingShare * t50S)
        {
            return null;
        }

        var message = $"For {Figures.Duration(zero.LoadingS)} the gauge moves as if the load were still going on";
        return zero.LoadingS > SlowLoadingShare * t50S
            ? Finding.Warning("load-slow", $"{message}, or the porous discs held the water back. cv is less certain.")
            : Finding.Note("load-slow", $"{message}. Time is counted from {Figures.Duration(result.TimeZeroS)}.");
    }

    private static Finding? Unfinished(StageAnalysis stage, StageResult result)
    {
        var progress = result.Progress;
        if (progress is null ? stage.Shape.Kind != CurveKind.Unfinished : progress.EndOfPrimaryS <= result.DurationS)
        {
            return null;
        }

        var reached = progress is null
            ? ""
            : $" It had reached about {100 * progress.Degree:0} %, and would end at {Figures.Duration(progress.EndOfPrimaryS)}.";
        return result.IsRunning
            ? Finding.Note("primary-not-finished", $"Primary consolidation was under way at the latest reading.{reached}")
            : Finding.Warning("primary-not-finished",
                $"The stage ended before primary consolidation did, so its settlement and mv are too small.{reached}");
    }

    private static Finding? Tail(StageAnalysis stage) => stage.Shape is { Tail: { } tail }
        ? Finding.Note(
            "steepening-tail",
            $"After {Figures.Duration(tail.FromS)} the curve steepens again, to {Figures.Significant(tail.FinalMmPerCycle, 2)} mm "
            + "a log cycle. That is taken as creep, not as primary consolidation; Cα is from the flatter part before it.")
        : null;

    private static Finding? SecondWave(StageAnalysis stage, StageResult result) =>
        stage.Shape.Second is { } wave && T50S(result) is not null
            ? Finding.Warning(
                "second-wave",
                $"The curve makes a second S around {Figures.Duration(wave.T50S)}, as it would if load had been added. "
                + "The first is taken as primary consolidation.")
            : null;

    private static Finding? LooseFit(StageAnalysis stage, StageResult result) =>
        stage.TrustedFit is { IntervalFactor: > LooseIntervalFactor } fit
            ? new Finding(
                "wide-interval",
                result.CvMethod == CvMethod.CurveFit ? Severity.Warning : Severity.Note,
                $"The whole-curve fit fixes its cv only within a factor of {fit.IntervalFactor:0.0} either way.")
            : null;

    private static Finding? MostlyInitial(StageResult result) => result.CompressionRatios is { Initial: > MaxInitialShare and var share }
        ? Finding.Warning(
            "mostly-initial",
            $"{100 * share:0} % of the movement comes before d0. It may be the apparatus, or a primary consolidation too quick for the "
            + "readings: then the cv given is that of creep.")
        : null;

    private static Finding? RoughSecondary(StageAnalysis stage, StageResult result) => result.Secondary?.Line switch
    {
        { } line when line.ToS < MinSecondaryTimeRatio * line.FromS => Finding.Warning(
            "c-alpha-rough", "The secondary line spans less than 0.4 of a log cycle, so Cα may be far out."),
        { } line when Math.Abs(line.ToMm - line.FromMm) < MinSecondarySteps * stage.Curve.Noise.EffectiveStepMm => Finding.Note(
            "c-alpha-rough", "The gauge moves less than 4 steps along the secondary line, so Cα is only known to be small."),
        _ => null,
    };

    private static Finding? Reversal(StageAnalysis stage)
    {
        var mm = stage.Curve.AsReadings().Select(reading => reading.SettlementMm).Prepend(0).ToList();
        var furthestMm = mm.MaxBy(Math.Abs);
        var backMm = Math.Abs(furthestMm - mm[^1]);
        return backMm > Math.Max(MaxReversalShare * Math.Abs(furthestMm), stage.Curve.Noise.BeyondDoubtMm)
            ? Finding.Warning(
                "movement-reverses",
                $"The gauge goes to {Figures.Fixed(furthestMm, 3)} mm and then {Figures.Fixed(backMm, 3)} mm back. "
                + "The soil may have swelled, the load changed, or the readings be differences rather than totals.")
            : null;
    }

    private static Finding? Coarse(StageAnalysis stage, StageResult result)
    {
        var primaryMm = (result.RootTime?.D100Mm - result.RootTime?.D0Mm) ?? (result.LogTime?.D100Mm - result.LogTime?.D0Mm)
            ?? result.CurveFit?.PrimaryMm;

        // Among few readings the curve's own bends pass for noise, so only the gauge's step is held against them.
        var noise = stage.Curve.Noise;
        var stepMm = stage.Curve.Points.Count < GaugeNoise.EnoughReadings ? noise.ResolutionMm : noise.EffectiveStepMm;
        var steps = Math.Abs(primaryMm ?? stage.Curve.Points.SpreadMm()) / stepMm;
        return steps < FewSteps && stage.Shape.Kind != CurveKind.Still
            ? new Finding(
                "near-resolution",
                primaryMm is null && result.Secondary is null ? Severity.Note : Severity.Warning,
                $"The {(primaryMm is null ? "" : "primary ")}movement is only {steps:0} times the gauge's step or noise "
                + $"({Figures.Significant(stepMm, 1)} mm), so the time curve's results are rough.")
            : null;
    }

    private static Finding? Rounded(StageAnalysis stage, StageResult result) => result switch
    {
        { RootTime.IsManual: false, LogTime: null } when stage.Shape.Kind == CurveKind.Faint => Finding.Warning(
            "root-time-only", "Only the root-time construction can be drawn. The curve is so rounded that its cv is rough."),
        { RootTime.IsManual: false } when stage.Shape.Primary?.UncertaintyCycles > OpenWaveCycles => Finding.Warning(
            "primary-unclear", "The curve is so rounded that primary consolidation could lie well before or after where it is drawn. "
            + "cv is rough."),
        { LogTime.IsRough: true } => Finding.Note(
            "log-time-rough", "The secondary line is more than half as steep as the tangent, so the log-time cv is rough."),
        _ => null,
    };
}
