using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>
/// The readings of a log that was started before the load went on. A soil under a steady load only ever slows down, so a gauge that
/// stands still and then moves off quickly was still waiting for it.
/// </summary>
/// <param name="Load">From the last reading at rest to the first that has moved.</param>
/// <param name="LevelMm">What the gauge showed at rest: its zero for this stage.</param>
/// <param name="LeftZeroReading">The level is not that of the reading at time 0.</param>
internal sealed record RestBeforeLoad(TimeRange Load, double LevelMm, bool LeftZeroReading)
{
    // The load is surely on when the gauge has made this share of the stage's movement.
    private const double UnderWayShare = 0.1;

    // The gauge must then move this many times as far as in the same time before. A load that rises steadily from time 0 gives under 2.
    private const double MinQuickening = 4;

    // The level is the median of this many of the last readings at rest.
    private const int LevelReadings = 5;

    /// <summary>Whether readings that have none at time 0 begin at rest.</summary>
    public static bool Opens(IReadOnlyList<Reading> readings) => Find(Series.After(0, readings), zeroMm: null) is not null;

    /// <param name="zeroMm">The reading at time 0, or the end of the stage before; null when there is neither.</param>
    /// <returns>Null when the load was on from the start.</returns>
    public static RestBeforeLoad? Find(Series series, double? zeroMm)
    {
        if (series.Count < StageAnalysis.MinReadings)
        {
            return null;
        }

        // The median of three keeps a touch of the gauge from passing for the load.
        var (t, d) = (series.TimesS, series.MovementMm);
        double At(int i) => i == 0 && zeroMm is null ? At(1) : Sorted.Median([i == 0 ? zeroMm!.Value : d[i - 1], d[i], d[i + 1]]);
        var (firstMm, underWayMm, last) = (At(0), UnderWayShare * series.SpreadMm(), series.Count - 2);
        var underWay = Enumerable.Range(0, last).FirstOrDefault(i => Math.Abs(At(i) - firstMm) > underWayMm);
        if (underWay == 0)
        {
            return null;
        }

        // The knee is the reading that lies furthest behind an even pace from the start to there.
        var noise = GaugeNoise.Of(series);
        var knee = Enumerable.Range(0, underWay).MaxBy(i => (t[i] / t[underWay]) - ((At(i) - firstMm) / (At(underWay) - firstMm)));
        var levelMm = Sorted.Median([.. d.Take(knee + 1).TakeLast(LevelReadings)]);
        while (knee + 1 < underWay && Math.Abs(At(knee + 1) - levelMm) < noise.EffectiveStepMm)
        {
            knee++;
        }

        var keepsZero = Math.Abs(firstMm - zeroMm ?? double.PositiveInfinity) <= noise.BeyondDoubtMm;
        var (startS, startMm) = keepsZero ? (0, zeroMm!.Value) : (t[0], firstMm);
        var driftMm = new[] { At(knee / 2), At(knee), levelMm }.Max(mm => Math.Abs(mm - startMm));
        var beforeMm = Math.Max(driftMm, noise.BeyondDoubtMm / 2) * t[knee] / (t[knee] - startS);
        var later = Math.Clamp(Sorted.FirstAtLeast(t, 2 * t[knee]), knee + 1, last);
        var afterMm = Math.Sign(At(last) - levelMm) * (At(later) - levelMm) * Math.Sqrt(t[knee] / (t[later] - t[knee]));

        // When the gauge has left its zero before, a step with little after it is a knock on a stage that was already loaded.
        var leftZero = zeroMm is not null && !keepsZero;
        var isOnlyAStep = Math.Abs(At(last) - At(knee + 1)) < Math.Abs(At(knee + 1) - levelMm) / 2;
        return afterMm > MinQuickening * beforeMm && !(leftZero && isOnlyAStep)
            ? new RestBeforeLoad(new TimeRange(t[knee], t[knee + 1]), levelMm, leftZero)
            : null;
    }
}
