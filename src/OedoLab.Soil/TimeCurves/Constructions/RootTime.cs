using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>The square-root-of-time construction (Taylor, 1948).</summary>
internal static class RootTime
{
    /// <summary>The time factor at 20 % consolidation, by which bedding is over.</summary>
    public const double StraightFrom = 0.03;

    /// <summary>At 62 %, where Terzaghi's curve has left its parabola by 1 %.</summary>
    public const double StraightAtMostTo = 0.31;

    // At 55 %: the usual end of the line.
    private const double StraightTo = 0.24;

    // The line should end this many times as late as it begins, to outweigh the gauge's steps, and is no line below the second figure.
    private const double UsualTimeRatio = 3;
    private const double MinTimeRatio = 1.5;

    // A t90 sooner than this after the middle of the wave marks the end of the bedding, and not of primary consolidation.
    // The line is then moved later by as much as t90 falls short, which settles in a few moves.
    private const double MinT90OverT50 = 1.6;
    private const int MaxMoves = 4;

    private const double TimeFactor = 0.848;
    private const double CrossingDegree = 0.9;

    private static readonly Finding NoStraightPart =
        Finding.Note("root-time-declined", "No root-time cv: fewer than two readings lie on the straight part, before 60 % consolidation.");

    private static readonly Finding NoCrossing = Finding.Note(
        "root-time-declined", "No root-time cv: the readings end before the curve crosses the 1.15 line at 90 % consolidation.");

    public static Outcome<RootTimeResult> Construct(StageAnalysis stage, LinePick? pick, CvConversion conversion)
    {
        if (pick is not null)
        {
            return DrawnLine.Picked(stage.Curve, pick, againstRootTime: true) is { Line.Slope: > 0 } picked
                ? Complete(stage, picked, conversion)
                : Finding.Warning("pick-unusable", "The root-time line chosen by hand must span two readings and slope as the curve does.");
        }

        if (stage.Shape.Objection is { } objection)
        {
            return objection;
        }

        var (timeScaleS, earliestT90S) = (stage.Shape.Primary!.EarlyTimeScaleS, MinT90OverT50 * stage.Shape.Primary.T50S);
        for (var move = 0; ; move++)
        {
            var outcome = EarlyLine(stage, timeScaleS) is { Line.Slope: > 0 } line ? Complete(stage, line, conversion) : NoStraightPart;
            if (move == MaxMoves || earliestT90S / outcome.Value?.T90S is not (> 1 and var shortfall))
            {
                return outcome;
            }

            timeScaleS *= shortfall;
        }
    }

    private static DrawnLine? EarlyLine(StageAnalysis stage, double timeScaleS)
    {
        // Of a stage that is cut short, the line takes what there is.
        var scaleS = Math.Min(timeScaleS, stage.Curve.LastS / StraightAtMostTo);
        var fromS = Math.Max(stage.FromS, StraightFrom * scaleS);

        // Where the readings begin late or lie far apart, the line reaches further so as to rest on two of them.
        var secondS = stage.Curve.Points.TimesS[1];
        var toS = Math.Clamp(Math.Max(UsualTimeRatio * fromS, secondS), StraightTo * scaleS, StraightAtMostTo * scaleS);
        fromS = Math.Min(fromS, stage.Curve.LastButOneS(toS));
        return fromS > 0 && toS >= MinTimeRatio * fromS ? DrawnLine.Along(stage.Smooth, fromS, toS, againstRootTime: true) : null;
    }

    private static Outcome<RootTimeResult> Complete(StageAnalysis stage, DrawnLine early, CvConversion conversion)
    {
        var smooth = stage.Smooth;
        var d0 = early.Line.Intercept;
        double SecondLine(double logTime) => d0 + (early.Line.Slope / RootTimeResult.Stretch * Math.Pow(10, logTime / 2));

        // The two lines are too close at first for a crossing there to mean anything.
        var searchFrom = Math.Clamp(Math.Log10(early.ToS / MinTimeRatio), smooth.FirstLogTime, smooth.LastLogTime);
        if (smooth.FirstZeroS(x => smooth.AtLogTime(x) - SecondLine(x), searchFrom) is not { } t90S)
        {
            return NoCrossing;
        }

        if (!early.IsManual && Gaps.Hide(stage.Series, t90S))
        {
            return Finding.Warning("root-time-declined", "No root-time cv: t90 falls in a gap of more than a log cycle between readings.");
        }

        var primaryMm = (SecondLine(Math.Log10(t90S)) - d0) / CrossingDegree;
        double Settlement(double degree) => stage.Curve.Direction * (d0 + (degree * primaryMm));
        return new RootTimeResult
        {
            T90S = t90S,
            CvM2PerYear = conversion.CvM2PerYear(TimeFactor, t90S, Settlement(0.5)),
            DrainagePathMm = conversion.DrainagePathMm(Settlement(0.5)),
            T100S = smooth.FirstZeroS(x => d0 + primaryMm - smooth.AtLogTime(x), Math.Log10(t90S)),
            D0Mm = Settlement(0),
            D50Mm = Settlement(0.5),
            D90Mm = Settlement(CrossingDegree),
            D100Mm = Settlement(1),
            EarlyLine = early.Report(stage),
            IsManual = early.IsManual,
        };
    }
}
