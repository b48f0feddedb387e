using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>
/// A straight line on a time plot, given by its two ends: it rests on the readings between their times.
/// Times count from the stage's time zero, and settlements from its start.
/// </summary>
public sealed record ConstructionLine(double FromS, double FromMm, double ToS, double ToMm, int ReadingCount);

/// <summary>A line in the axes of <see cref="StageCurve"/>, and the times that it rests on.</summary>
internal sealed record DrawnLine(Line Line, double FromS, double ToS, bool AgainstRootTime, bool IsManual = false)
{
    /// <summary>Along the smooth curve, so that the line does not leap when a reading crosses one of its ends.</summary>
    public static DrawnLine Along(SmoothCurve smooth, double fromS, double toS, bool againstRootTime) =>
        new(smooth.LineAlong(fromS, toS, againstRootTime), fromS, toS, againstRootTime);

    /// <returns>Null when the pick has no length, or spans fewer than two readings.</returns>
    public static DrawnLine? Picked(StageCurve curve, LinePick pick, bool againstRootTime)
    {
        if (!(pick.ToS > pick.FromS) || pick.FromS < 0 || (pick.FromS == 0 && !againstRootTime && pick.FromMm is not null))
        {
            return null;
        }

        if (pick is { FromMm: { } fromMm, ToMm: { } toMm })
        {
            var (from, to) = (Abscissa(pick.FromS, againstRootTime), Abscissa(pick.ToS, againstRootTime));
            var line = Line.Through(from, curve.Direction * fromMm, to, curve.Direction * toMm);
            return double.IsFinite(line.Intercept + line.Slope)
                ? new DrawnLine(line, pick.FromS, pick.ToS, againstRootTime, IsManual: true)
                : null;
        }

        var points = curve.Points.Between(pick.FromS, pick.ToS);
        return curve.Points.TimesS[points] is [var fromS, .., var toS]
            ? new DrawnLine(curve.LineThrough(points, againstRootTime), fromS, toS, againstRootTime, IsManual: true)
            : null;
    }

    public double At(double timeS) => Line.At(Abscissa(timeS, AgainstRootTime));

    public ConstructionLine Report(StageAnalysis stage)
    {
        var readings = stage.Series.Between(FromS, ToS);
        var direction = stage.Curve.Direction;
        return new ConstructionLine(FromS, direction * At(FromS), ToS, direction * At(ToS), readings.End.Value - readings.Start.Value);
    }

    private static double Abscissa(double timeS, bool againstRootTime) => againstRootTime ? Math.Sqrt(timeS) : Math.Log10(timeS);
}
