using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>
/// Finds steps that are the gauge's and not the soil's. A soil that moves quickly between two readings also does so just before or
/// just after them; a knock stands alone.
/// </summary>
internal static class JumpSearch
{
    /// <summary>A step under this share of the stage's movement is within the stick and slip of an ordinary ring.</summary>
    public const double MinShare = 0.03;

    // A step stands alone when it is this many times as quick as the curve beside it. The last step of a sparse record has only one
    // side, and creep can quicken severalfold overnight.
    private const double AloneRatio = 3;
    private const double LastAloneRatio = 8;

    // Readings further apart than this, in log cycles, can have all of primary consolidation between them.
    private const double GapCycles = 0.6;

    // This share of the stage's movement within this last share of its time is more than a slip: the next load went on early.
    private const double MinSurgeShare = 0.1;
    private const double SurgeTimeShare = 0.05;

    public static List<Anomaly> In(Series series, GaugeNoise noise)
    {
        var d = series.MovementMm;
        var noiseMm = noise.LargestChanceStepMm(series.Count);
        var minJumpMm = Math.Max(2 * noiseMm, MinShare * series.SpreadMm());
        List<Anomaly> found = [];
        for (int after = 2, lastJump = 0; after < series.Count; after++)
        {
            var stepMm = d[after] - d[after - 1];
            if (Math.Abs(stepMm) <= noiseMm || CanBeLoadOrGap(series, after, noiseMm))
            {
                continue;
            }

            var isLast = after == series.Count - 1;
            var besideMm = MovementBeside(series, after);
            var alongMm = Math.Max(0, besideMm.Max(mm => Math.Sign(stepMm) * mm));
            var jumpMm = stepMm - besideMm.Average();
            var standsAlone = Math.Abs(stepMm) > noiseMm + ((isLast ? LastAloneRatio : AloneRatio) * alongMm);
            var sidesAgree = Math.Abs(besideMm[0] - besideMm[^1]) < Math.Abs(jumpMm) / 2;
            if (!standsAlone || !sidesAgree || Math.Abs(jumpMm) < minJumpMm)
            {
                continue;
            }

            if (found is [.., { Kind: AnomalyKind.Jump } away] && away.StepMm * jumpMm < 0
                && (Math.Abs(away.StepMm + jumpMm) < minJumpMm || Math.Abs(d[after - 1] - d[lastJump]) <= noiseMm))
            {
                // The gauge dropped out: it came back by as much, or showed one value meanwhile.
                found[^1] = Anomaly.Over(AnomalyKind.Spike, series, lastJump, after - 1);
            }
            else
            {
                found.Add(isLast ? Anomaly.Over(AnomalyKind.Spike, series, after, after) : Anomaly.Jump(series, after, jumpMm));
                lastJump = after;
            }
        }

        var surgeFrom = Sorted.FirstAtLeast(series.TimesS, (1 - SurgeTimeShare) * series.TimesS[^1]);
        return found.Exists(anomaly => anomaly.FromS > series.TimesS[surgeFrom]) ? found : [.. found, .. Surge(series, surgeFrom, noiseMm)];
    }

    private static Anomaly[] Surge(Series series, int from, double noiseMm)
    {
        var d = series.MovementMm;
        var earlier = Sorted.FirstAtLeast(series.TimesS, (1 - (2 * SurgeTimeShare)) * series.TimesS[^1]);
        var calmMm = Math.Abs(d[from] - d[earlier]) + noiseMm;
        return earlier < from && Math.Abs(d[^1] - d[from]) > Math.Max(MinSurgeShare * series.SpreadMm(), LastAloneRatio * calmMm)
            ? [Anomaly.Over(AnomalyKind.Spike, series, Array.FindLastIndex(d, mm => Math.Abs(mm - d[from]) <= calmMm) + 1, d.Length - 1)]
            : [];
    }

    private static bool CanBeLoadOrGap(Series series, int after, double noiseMm)
    {
        var (fromMm, toMm) = (series.MovementMm[after - 1], series.MovementMm[after]);
        var goesOn = Math.Abs(toMm) > Math.Abs(fromMm) && fromMm * Math.Sign(toMm) > -noiseMm;
        return goesOn
            && (series.TimesS[after - 1] < TimeZero.HandLoadingS || series.LogTimes[after] - series.LogTimes[after - 1] > GapCycles);
    }

    // What the curve moves in as many log cycles as the step takes, before the step and, where there is room, after it.
    private static double[] MovementBeside(Series series, int after)
    {
        var (x, d) = (series.LogTimes, series.MovementMm);
        var cycles = x[after] - x[after - 1];
        double Over(int from, int to) => (d[to] - d[from]) * cycles / (x[to] - x[from]);
        var beforeMm = Over(Math.Min(Sorted.FirstAtLeast(x, x[after - 1] - cycles), after - 2), after - 1);
        var later = Math.Max(Sorted.FirstAtLeast(x, x[after] + cycles) - 1, after + 1);
        return later < series.Count ? [beforeMm, Over(after, later)] : [beforeMm];
    }
}
