using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>Notices a gauge that stands still, with or without noise, while the stage's curve says that the soil must be moving.</summary>
internal sealed class StuckWatch(RunningCurve curve)
{
    // The movement that must be missing: what a sound frame's friction can hide, and the gauge's own noise on top.
    private const double HiddenMm = 0.01;
    private const double MissingInTolerances = 5;

    // A soil slows gradually. A value that has repeated itself so much longer than ever before needs less movement to be missing.
    private const int AbruptInRepeats = 20;
    private const double AbruptShare = 0.5;

    private const long MinStillUs = 10_000_000;
    private const int MinStillSamples = 10;

    /// <summary>Some converters renew their value less often than they are read, and so rest between all their steps.</summary>
    private const int StillInEarlierRests = 4;

    /// <summary>A gauge that flickers between two digits has stood still, so a whole tolerance must count as no movement.</summary>
    private const double BandInTolerances = 1.05;

    private const long ResponseToLoadUs = 60_000_000;

    private (double Mm, double BandMm, long ReportedUs)? stuck;

    public bool IsStuck => stuck is not null;

    /// <summary>It will be called stuck if it stands a little longer.</summary>
    public bool IsSuspected { get; private set; }

    /// <summary>What the curve foretold before an unannounced step. If the gauge has not moved since, it hung at another value.</summary>
    public Forecast? BeforeStep { get; set; }

    /// <summary>After a restart: it was reported stuck from that time, and still is if it has not moved since.</summary>
    public void Resume(long sinceUs)
    {
        if (curve.Points is [_, .., var last] points)
        {
            var bandMm = 2 * Math.Max(BandInTolerances * last.Forecast.ToleranceMm, HiddenMm / 2);
            var then = points[Math.Min(Forecasting.IndexUntil(points, sinceUs) + 1, points.Length - 1)];
            stuck = Math.Abs(last.Mm - then.Mm) <= bandMm ? (last.Mm, bandMm, sinceUs) : null;
        }
    }

    /// <summary>Call it when the curve has a new point. It reports once for each time that the gauge sticks, and each stage.</summary>
    public (long TimeUs, Finding Finding)? Check()
    {
        IsSuspected = false;
        if (curve.Unbroken is not [.., var last] points)
        {
            return null;
        }

        if (stuck is var (mm, heldBandMm, reportedUs) && Math.Abs(last.Mm - mm) <= heldBandMm)
        {
            var loadUs = last.Forecast.LoadUs;
            return loadUs > reportedUs && last.TimeUs - loadUs >= ResponseToLoadUs
                ? Report(last, heldBandMm, loadUs, "The gauge had stopped before this stage, and did not move under its load.")
                : null;
        }

        stuck = null;
        var start = RestStart(points, BandInTolerances * last.Forecast.ToleranceMm);
        var (since, stillUs) = (points[start], last.TimeUs - points[start].TimeUs);
        var forecast = start <= 1 && BeforeStep is { } earlier ? earlier : curve.ForecastAgain(start, last.Forecast.ToleranceMm);
        var toleranceMm = Math.Max(forecast.ToleranceMm, last.Forecast.ToleranceMm);
        var dueMm = Math.Abs(forecast.LeastMm(since.TimeUs, last.TimeUs));
        var isAbrupt = curve.Steps.RepeatUs > AbruptInRepeats * curve.Steps.LongestRepeatUs;
        var minMissingMm = (isAbrupt ? AbruptShare : 1) * (HiddenMm + (MissingInTolerances * toleranceMm));
        IsSuspected = dueMm - Math.Abs(last.Mm - since.Mm) - Forecast.DriftMm(stillUs) > minMissingMm;
        var minStillUs = Math.Max(MinStillUs, MinStillSamples * curve.Steps.SpacingUs);
        if (!IsSuspected || stillUs < Math.Max(minStillUs, StillInEarlierRests * RestLengthUs(points[..start], toleranceMm)))
        {
            return null;
        }

        var message = $"The gauge stopped dead. In the next {Microseconds.InWords(stillUs)} it did not move, "
            + $"while by the stage's curve the soil moved at least {dueMm:0.000} mm.";
        return Report(last, Math.Max(2 * BandInTolerances * toleranceMm, HiddenMm / 2), since.TimeUs, message);
    }

    /// <summary>The first of the points that lead up to the last without leaving its level.</summary>
    private static int RestStart(ReadOnlySpan<CurvePoint> points, double bandMm)
    {
        var start = points.Length - 1;
        while (start > 0 && Math.Abs(points[start - 1].Mm - points[^1].Mm) <= bandMm)
        {
            start--;
        }

        return start;
    }

    private static long RestLengthUs(ReadOnlySpan<CurvePoint> points, double toleranceMm) =>
        points.IsEmpty ? 0 : points[^1].TimeUs - points[RestStart(points, toleranceMm / 2)].TimeUs;

    private (long, Finding) Report(CurvePoint last, double bandMm, long timeUs, string message)
    {
        (stuck, IsSuspected) = ((last.Mm, bandMm, timeUs), false);
        return (timeUs, Finding.Blocking(EventCodes.GaugeStuck, message));
    }
}
