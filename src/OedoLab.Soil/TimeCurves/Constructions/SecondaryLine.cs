using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>The straight part of the log-time curve after primary consolidation, and before any steepening tail.</summary>
internal static class SecondaryLine
{
    // Time factors at which the line may begin. By 5 creep has settled to its slope. By 1.8, which has to do on a slow stage, 1 % of
    // primary is left. At 1.3 it is 3 %, which shortens t50 by up to a tenth and is too much for Cα.
    private const double CleanFrom = 5;
    private const double EarliestForCAlpha = 1.8;
    private const double EarliestForLogTime = 1.3;

    // The line ends this many times as late as it begins: a cycle and a half to outweigh a day's swing, one cycle after a broad
    // wave, a fifth of one where primary leaves no more room, and never less than the last figure.
    private const double MaxTimeRatio = 30;
    private const double UsualTimeRatio = 10;
    private const double ShortTimeRatio = 1.6;
    private const double MinTimeRatio = 1.4;

    private static readonly Finding TooFewReadings = Finding.Note(
        "no-secondary-line",
        "There are too few readings after primary consolidation to draw the secondary line, so there is no log-time cv and no Cα.");

    private static readonly Finding TooEarly = Finding.Warning(
        "secondary-line-early",
        "The secondary line begins before primary consolidation is quite over. So there is no Cα, and a log-time cv may be high.");

    /// <summary>The line for log time; and the same line for Cα, unless it begins too early for that.</summary>
    public static (Outcome<DrawnLine> ForLogTime, Outcome<DrawnLine> ForCAlpha) Draw(StageAnalysis stage, LinePick? pick)
    {
        if (pick is not null)
        {
            Outcome<DrawnLine> picked = DrawnLine.Picked(stage.Curve, pick, againstRootTime: false) is { } line
                ? line
                : Finding.Warning("pick-unusable", "The secondary line chosen by hand must span two readings.");
            return (picked, picked);
        }

        var (scaleS, lateScaleS) = (stage.Shape.Primary?.TimeScaleS ?? 0, stage.Shape.Primary?.LateTimeScaleS ?? 0);
        var toS = stage.Shape.Tail?.FromS ?? stage.Curve.LastS;
        var fromS = Math.Clamp(CleanFrom * lateScaleS, toS / MaxTimeRatio, toS / UsualTimeRatio);
        fromS = Math.Clamp(CleanFrom * scaleS, fromS, toS / ShortTimeRatio);
        fromS = Math.Min(Math.Max(fromS, Math.Max(stage.FromS, EarliestForCAlpha * scaleS)), stage.Curve.LastButOneS(toS));
        if (fromS <= EarliestForLogTime * scaleS || toS < MinTimeRatio * fromS)
        {
            return (TooFewReadings, TooFewReadings);
        }

        var drawn = DrawnLine.Along(stage.Smooth, fromS, toS, againstRootTime: false);

        // A gauge that stopped soon after primary consolidation has shown none of the creep.
        return (drawn, fromS < (stage.EndsStuck ? CleanFrom : EarliestForCAlpha) * scaleS ? TooEarly : drawn);
    }
}
