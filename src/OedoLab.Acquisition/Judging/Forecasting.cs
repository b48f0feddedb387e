using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>Makes the <see cref="Forecast"/> at the last point of a curve, from the stretches just before it. Nothing is fitted.</summary>
internal static class Forecasting
{
    /// <summary>The pace is that of the last sixth of the stage: recent, yet long enough to span a dial's sticking.</summary>
    private const double PaceShare = 1.0 / 6;

    /// <summary>A coarse gauge needs longer to show a pace.</summary>
    private const double MaxPaceShare = 0.5;

    /// <summary>In tolerances. A movement so large is not the gauge's own.</summary>
    private const double Visible = 3;

    /// <summary>Over fewer points than these, noise can pass for a speed.</summary>
    private const int MinSteps = 3;

    /// <summary>The first part of the stage, whose movement may be the immediate step and says nothing of speed.</summary>
    private const double ImmediateShare = 1.0 / 16;

    /// <summary>Of the mean speed since then. Terzaghi's curve has two thirds of it at most, and a steady ramp all of it.</summary>
    private const double SlowingShare = 0.8;

    /// <summary>In tolerances. A stretch that has moved so far gives its speed to a few per cent.</summary>
    private const double WellMeasured = 40;

    /// <summary>Two stretches are compared, and the start of the stage stays out of both.</summary>
    private const double MaxStretchShare = 1.0 / 3;

    /// <summary>A sound plunger may move in jerks of this size, however finely it is read.</summary>
    private const double FrictionMm = 0.002;

    private const int ScatterPoints = 24;

    /// <summary>Scatter is 0.56 standard deviations, so this is three of the difference between two points.</summary>
    private const double ToleranceInScatter = 7.5;

    /// <param name="points">The first is the gauge at the load.</param>
    /// <param name="unbrokenFrom">The index from which no movement is missing between the points.</param>
    public static Forecast AtEndOf(ReadOnlySpan<CurvePoint> points, int unbrokenFrom, double minToleranceMm)
    {
        var (load, last) = (points[0], points[^1]);
        if (unbrokenFrom == points.Length - 1)
        {
            return points[^2].Forecast;
        }

        var elapsedUs = last.TimeUs - load.TimeUs;
        var toleranceMm = Math.Max(minToleranceMm, ToleranceInScatter * ScatterMm(points[1..]));
        var from = PaceStart(points, unbrokenFrom, toleranceMm);
        var early = points[Math.Max(IndexUntil(points, load.TimeUs + (long)(ImmediateShare * elapsedUs)), points.Length > 2 ? 1 : 0)];
        var (movedMm, latelyMm) = (last.Mm - load.Mm, last.Mm - from.Mm);
        var hasLostSpeed = Math.Abs(latelyMm) / Seconds(from, last) < SlowingShare * Math.Abs(last.Mm - early.Mm) / Seconds(early, last);
        var forecast = new Forecast
        {
            LoadUs = load.TimeUs,
            AtUs = last.TimeUs,
            MovedMm = movedMm,
            ToleranceMm = toleranceMm,
            IsSlowing = Math.Abs(movedMm) > Visible * toleranceMm && (hasLostSpeed || Math.Abs(latelyMm) <= toleranceMm),
        };

        // Noise may hide some of the latest movement, but no more than the whole stage's mean speed would have given.
        var atMeanSpeedMm = (Math.Abs(movedMm) + toleranceMm) * Seconds(from, last) / Seconds(load, last);
        var unseenMm = Math.Min(toleranceMm, atMeanSpeedMm);
        var progress = forecast.Progress(last.TimeUs) - forecast.Progress(from.TimeUs);
        forecast = forecast with { Pace = new((latelyMm - unseenMm) / progress, (latelyMm + unseenMm) / progress) };
        return forecast.IsSlowing ? WithDecay(forecast, points[unbrokenFrom..]) : forecast;
    }

    /// <summary>The last point at or before the time, or else the first.</summary>
    public static int IndexUntil(ReadOnlySpan<CurvePoint> points, long timeUs)
    {
        var index = points.BinarySearch(new TimeKey(timeUs));
        return index >= 0 ? index : Math.Max(~index - 1, 0);
    }

    private static CurvePoint PaceStart(ReadOnlySpan<CurvePoint> points, int unbrokenFrom, double toleranceMm)
    {
        var (last, elapsedUs) = (points[^1], points[^1].TimeUs - points[0].TimeUs);
        var index = Math.Min(IndexUntil(points, last.TimeUs - (long)(PaceShare * elapsedUs)), points.Length - 1 - MinSteps);
        var earliest = Math.Max(IndexUntil(points, last.TimeUs - (long)(MaxPaceShare * elapsedUs)), 1);
        while (index > earliest && Math.Abs(last.Mm - points[index].Mm) < Visible * toleranceMm)
        {
            index--;
        }

        return points[Math.Max(index, unbrokenFrom)];
    }

    /// <summary>Compares the latest stretch with the one before, giving the noise the benefit of the doubt.</summary>
    private static Forecast WithDecay(Forecast forecast, ReadOnlySpan<CurvePoint> points)
    {
        var (last, toleranceMm) = (points[^1], Math.Max(forecast.ToleranceMm, FrictionMm));
        var earliestUs = last.TimeUs - (long)(MaxStretchShare * (last.TimeUs - forecast.LoadUs));
        var start = points.Length - 1 - MinSteps;
        if (start < 1 || points[start].TimeUs < earliestUs)
        {
            return forecast;
        }

        while (start > 1 && points[start - 1].TimeUs >= earliestUs && Math.Abs(last.Mm - points[start].Mm) < WellMeasured * toleranceMm)
        {
            start--;
        }

        var (middle, halfway) = (points[start], points[(start + points.Length - 1) / 2]);
        var first = points[IndexUntil(points, middle.TimeUs - (last.TimeUs - middle.TimeUs))];
        var sign = Math.Sign(last.Mm - middle.Mm);
        var (earlierSpeed, laterSpeed) = (Speed(first, middle, toleranceMm / 2), Speed(middle, last, -toleranceMm / 2));
        var endsInJump = Speed(halfway, last, -toleranceMm) > Speed(middle, halfway, toleranceMm);
        if (laterSpeed <= 0 || earlierSpeed <= laterSpeed || endsInJump || Speed(halfway, last, 0) <= 0)
        {
            return forecast;
        }

        // A soil that is about to turn back slows ever faster, which the halves of the latest stretch show first.
        var ofStretches = Math.Log(earlierSpeed / laterSpeed) / (Seconds(first, last) / 2);
        var ofHalves = Math.Log(Math.Max(Speed(middle, halfway, 0) / Speed(halfway, last, 0), 1)) / (Seconds(middle, last) / 2);
        var ofParabola = 0.5 / Microseconds.ToSeconds(last.TimeUs - forecast.LoadUs);
        var decayPerS = Math.Max(Math.Max(ofStretches, ofHalves), ofParabola);
        var remainingMm = laterSpeed * Seconds(middle, last) / (Math.Exp(decayPerS * Seconds(middle, last)) - 1);
        return forecast with { RemainingMm = sign * remainingMm, DecayPerS = decayPerS };

        double Speed(CurvePoint from, CurvePoint to, double addedMm) => ((sign * (to.Mm - from.Mm)) + addedMm) / Seconds(from, to);
    }

    /// <summary>The mean by which the latest points stand out beyond both neighbours. A gauge that moves one way has none.</summary>
    private static double ScatterMm(ReadOnlySpan<CurvePoint> points)
    {
        var (count, sumMm) = (Math.Min(points.Length - 2, ScatterPoints), 0.0);
        for (var back = 0; back < count; back++)
        {
            var (beforeMm, mm, afterMm) = (points[^(back + 3)].Mm, points[^(back + 2)].Mm, points[^(back + 1)].Mm);
            sumMm += Math.Abs(mm - Math.Clamp(mm, Math.Min(beforeMm, afterMm), Math.Max(beforeMm, afterMm)));
        }

        return count > 0 ? sumMm / count : 0;
    }

    private static double Seconds(in CurvePoint from, in CurvePoint to) => Microseconds.ToSeconds(to.TimeUs - from.TimeUs);

    private readonly record struct TimeKey(long TimeUs) : IComparable<CurvePoint>
    {
        public int CompareTo(CurvePoint other) => TimeUs.CompareTo(other.TimeUs);
    }
}
