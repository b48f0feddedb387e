using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>
/// Tells a gauge that has stopped from a soil that has finished. No soil slows down faster than one decaying exponential, so the
/// exponential through the curve before a flat stretch gives the least that the soil can have moved during it.
/// </summary>
internal static class StuckGaugeSearch
{
    // A stretch is flat while it keeps within this many steps of the gauge, or of its noise. Two equal readings happen on any dial.
    private const double FlatSteps = 1.5;
    private const int MinPoints = 3;

    // The soil must have moved more than fits inside a flat stretch.
    private const double MissedSteps = (2 * FlatSteps) + 1;

    // A gauge that scatters by this many steps, twice what its rounding does, repeats a value so often once in 100,000 times.
    private const double NoisySteps = 0.6;
    private const int DeadReadings = 20;

    // Hand readings are too few for that. Among them, one value held until this many times as late shows a dead gauge.
    private const double DeadTimeRatio = 10;

    // A forecast looks back to a quarter of its time, and may carry the first readings back a little to get there.
    private const double MinHistoryRatio = 2.9;

    // From one doubling of time to the next a soil's movement grows at most √2 times, and that of a rising load 2 times.
    // A stop after such growth is the end of the loading, or a jump.
    private const double MaxSoilGrowth = 1.6;

    // With this many points in the last doubling, the curve's last two quarters give a closer forecast. The later one moves at most
    // this share of the earlier, as it does on Terzaghi's first parabola.
    private const int MinPointsForQuarters = 6;
    private const double ParabolaKeeps = 0.84;

    public static List<Anomaly> In(Series series, GaugeNoise noise)
    {
        var curve = new StageCurve(series, noise);
        var (t, d) = (curve.Points.TimesS, curve.Points.MovementMm);
        List<Anomaly> found = [];
        for (int first = 0, last; first < t.Length; first = last + 1)
        {
            last = first;
            while (last + 1 < t.Length && Math.Abs(d[last + 1] - d[first]) <= FlatSteps * noise.EffectiveStepMm)
            {
                last++;
            }

            if (first > 0 && last - first + 1 >= MinPoints && t[first - 1] > TimeZero.HandLoadingS && IsStuck(series, curve, first, last))
            {
                found.Add(Anomaly.Over(AnomalyKind.Stuck, curve.Points, first, last));
            }
        }

        return found;
    }

    private static bool IsStuck(Series series, StageCurve curve, int first, int last)
    {
        // The gauge stopped somewhere between two points. The nearer that is to either, the more the forecast from there shows.
        var (t, d) = (curve.Points.TimesS, curve.Points.MovementMm);
        if (LeastMovementMm(curve, first - 1, t[last]) is not { } leastMm)
        {
            return false;
        }

        var missedMm = Math.Max(leastMm - Math.Max(d[first] - d[first - 1], 0), LeastMovementMm(curve, first, t[last]) ?? 0);
        var (start, count) = series.Between(t[first], t[last]).GetOffsetAndLength(series.Count);
        var flat = series.MovementMm.AsSpan(start, count);
        var isDead = (count >= DeadReadings || t[last] > DeadTimeRatio * t[first]) && !flat[(count / 4)..].ContainsAnyExcept(flat[^1]);

        // The room's temperature can cancel some creep, though never so exactly that the value stays the same.
        return missedMm > Math.Max(MissedSteps * curve.Noise.EffectiveStepMm, isDead ? 0 : GaugeNoise.ThermalMm)
            || (isDead && count >= DeadReadings && leastMm > curve.Noise.ResolutionMm && WasNoisyBefore(series, start));
    }

    private static bool WasNoisyBefore(Series series, int end)
    {
        var justBefore = Math.Max(0, end - (2 * DeadReadings))..end;
        var noise = GaugeNoise.Of(new Series(series.TimesS[justBefore], series.MovementMm[justBefore]));
        return noise.ResolutionMm > 0 && noise.ScatterMm > NoisySteps * noise.ResolutionMm;
    }

    // Null when the movement so far is not a soil's; 0 when there is too little of it to judge.
    private static double? LeastMovementMm(StageCurve curve, int from, double untilS)
    {
        var (t, d) = (curve.Points.TimesS, curve.Points.MovementMm);
        if (from == 0)
        {
            return 0;
        }

        double At(double share)
        {
            var after = Math.Clamp(Sorted.FirstAtLeast(t, share * t[from]), 1, from);
            return Line.Through(curve.RootTimes[after - 1], d[after - 1], curve.RootTimes[after], d[after]).At(Math.Sqrt(share * t[from]));
        }

        // Both movements are taken a little in the gauge's favour, since noise in their ratio would inflate the forecast.
        var allowanceMm = FlatSteps * curve.Noise.EffectiveStepMm;
        var (earlierMm, laterMm) = (At(0.5) - At(0.25) + allowanceMm, d[from] - At(0.5) - allowanceMm);
        if (laterMm <= 0 || t[from] < MinHistoryRatio * t[0])
        {
            return 0;
        }

        if (laterMm > MaxSoilGrowth * earlierMm)
        {
            return null;
        }

        // The exponential keeps the share u from one quarter of the time so far to the next: u (1 + u) = later/earlier.
        var kept = (Math.Sqrt(1 + (4 * laterMm / earlierMm)) - 1) / 2;
        var lastQuarterMm = laterMm * kept / (1 + kept);
        if (from - Sorted.FirstAtLeast(t, t[from] / 2) >= MinPointsForQuarters)
        {
            lastQuarterMm = Math.Max(lastQuarterMm, d[from] - At(0.75) - allowanceMm);
            kept = Math.Max(kept, Math.Min(lastQuarterMm / (laterMm - lastQuarterMm + allowanceMm), ParabolaKeeps));
        }

        return lastQuarterMm * kept / (1 - kept) * (1 - Math.Pow(kept, 4 * ((untilS / t[from]) - 1)));
    }
}
