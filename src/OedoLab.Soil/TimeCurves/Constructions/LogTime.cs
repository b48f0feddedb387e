using OedoLab.Soil.Findings;
using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves.Screening;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>The logarithm-of-time construction (Casagrande and Fadum, 1940).</summary>
internal static class LogTime
{
    private const double TimeFactor = 0.197;

    // The time factor of t1, which puts the pair at 23 and 45 % consolidation.
    private const double PairFrom = 0.04;

    // The greatest slope of the secondary line, as a share of the tangent's. Lines nearer to parallel meet almost anywhere.
    private const double MaxSlopeShare = 0.8;
    private const double MaxPickedSlopeShare = 0.98;

    // Terzaghi's t90 is 4.3 times his t50, and on the most rounded curve it is still this many times.
    private const double MinT90OverT50 = 1.5;

    // A pick that was stored with fewer digits may fall just before the first reading.
    private const double RoundingShare = 0.001;

    // No two lines on a plot meet further than this many log cycles from one second.
    private const double MaxLogTime = 15;

    private static readonly Finding NoInflection = Finding.Note(
        "no-inflection",
        "Against log time creep is nearly as fast as primary consolidation and hides its end, so there is no log-time cv.");

    private static readonly Finding TooLate = Finding.Note(
        "log-time-declined",
        "No log-time cv: d0 needs two times, a factor of 4 apart, before 60 % consolidation, and the readings begin too late.");

    private static readonly Finding OtherWave = Finding.Note(
        "log-time-declined", "No log-time cv: its t50 would lie so near root time's t90 that the two describe different waves.");

    private static readonly Finding Unusable = Finding.Warning(
        "pick-unusable",
        "The log-time lines chosen by hand give no t50: the tangent must be steeper than the secondary line, and t1, "
        + "4 t1 and d50 must lie on the curve.");

    public static Outcome<LogTimeResult> Construct(
        StageAnalysis stage, StagePicks picks, Outcome<DrawnLine> secondary, RootTimeResult? rootTime, CvConversion conversion)
    {
        var isManual = picks.LogTimeT1S is not null || picks.PrimaryLine is not null
            || (picks.SecondaryLine is not null && stage.Shape.Objection is null);
        if (!isManual && stage.Shape.Objection is { } objection)
        {
            return objection;
        }

        if (secondary.Value is not { } creep)
        {
            return secondary.Reason!;
        }

        var tangent = picks.PrimaryLine is { } pick ? DrawnLine.Picked(stage.Curve, pick, againstRootTime: false) : stage.Tangent;
        if (tangent is not { Line.Slope: > 0 } || creep.Line.Slope >= (isManual ? MaxPickedSlopeShare : MaxSlopeShare) * tangent.Line.Slope)
        {
            return isManual ? Unusable : NoInflection;
        }

        if ((picks.LogTimeT1S ?? ChooseT1S(stage)) is not { } t1S
            || t1S < (1 - RoundingShare) * stage.Curve.FirstS || 4 * t1S > stage.Curve.LastS)
        {
            return isManual ? Unusable : TooLate;
        }

        var logT100 = tangent.Line.Meets(creep.Line);
        var (d0, d100) = (ZeroMm(stage, t1S), tangent.Line.At(logT100));
        if (!(d100 > d0 && Math.Abs(logT100) < MaxLogTime) || stage.Smooth.TimeOf((d0 + d100) / 2) is not { } t50S)
        {
            return isManual ? Unusable : TooLate;
        }

        if (!isManual && 4 * stage.FromS > RootTime.StraightAtMostTo / TimeFactor * t50S)
        {
            return TooLate;
        }

        if (!isManual && rootTime is { IsManual: false } && rootTime.T90S <= MinT90OverT50 * t50S)
        {
            return OtherWave;
        }

        if (!isManual && (Gaps.Hide(stage.Series, t50S) || Gaps.Hide(stage.Series, Math.Sqrt(tangent.FromS * tangent.ToS))))
        {
            return Finding.Warning(
                "log-time-declined", "No log-time cv: t50 or the inflection falls in a gap of more than a log cycle between readings.");
        }

        double Settlement(double degree) => stage.Curve.Direction * double.Lerp(d0, d100, degree);
        var pair = Line.Through(Math.Log10(t1S), stage.Smooth.At(t1S), Math.Log10(4 * t1S), stage.Smooth.At(4 * t1S));
        return new LogTimeResult
        {
            T50S = t50S,
            T100S = Math.Pow(10, logT100),
            CvM2PerYear = conversion.CvM2PerYear(TimeFactor, t50S, Settlement(0.5)),
            DrainagePathMm = conversion.DrainagePathMm(Settlement(0.5)),
            D0Mm = Settlement(0),
            D50Mm = Settlement(0.5),
            D90Mm = Settlement(0.9),
            D100Mm = Settlement(1),
            ZeroPair = new DrawnLine(pair, t1S, 4 * t1S, AgainstRootTime: false).Report(stage),
            PrimaryLine = tangent.Report(stage),
            SecondaryLine = creep.Report(stage),
            IsManual = isManual,
            IsRough = creep.Line.Slope > CurveShape.ClearFlattening * tangent.Line.Slope,
        };
    }

    private static double ZeroMm(StageAnalysis stage, double t1S) => (2 * stage.Smooth.At(t1S)) - stage.Smooth.At(4 * t1S);

    // The pair lies on the same parabola as root time's line.
    private static double? ChooseT1S(StageAnalysis stage) =>
        stage.Shape.Primary is { } wave ? Math.Max(stage.FromS, PairFrom * wave.EarlyTimeScaleS) : null;
}
