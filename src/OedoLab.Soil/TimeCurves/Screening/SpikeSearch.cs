using OedoLab.Soil.Numerics;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>
/// Finds readings that stand off the curve, by Hampel's test: each neighbour says where the reading should be, and it is a spike when
/// it lies much further from their median than they do.
/// </summary>
internal static class SpikeSearch
{
    // Neighbours on each side, and so the longest run of spikes that they outvote. A longer run shows as two jumps.
    private const int Reach = 3;
    private const int Voters = (2 * Reach) + 1;

    // In median deviations. The sharpest corner that a true curve can have gives 2.
    private const double MaxDeviations = 3;

    // Terzaghi's curve turns from its steepest to flat within about this many log cycles.
    private const double MaxVoteCycles = 0.8;

    // A blemish under this share of the stage's movement moves no result, however quiet the gauge.
    private const double MinShare = 0.005;

    // Among hand readings a lesser blemish is first left to the model, which tells a misreading from a jump better than neighbours do.
    private const double WildShare = 0.25;

    public static List<Anomaly> In(Series series, GaugeNoise noise) => In(series, noise, MinShare);

    /// <summary>Those that nothing else could explain.</summary>
    public static List<Anomaly> Evident(Series series, GaugeNoise noise) =>
        In(series, noise, series.Count > GaugeNoise.EnoughReadings ? MinShare : WildShare);

    private static List<Anomaly> In(Series series, GaugeNoise noise, double minShare)
    {
        var (x, d) = (series.LogTimes, series.MovementMm);
        var floorMm = Math.Max(noise.LargestChanceStepMm(series.Count), minShare * series.SpreadMm());
        List<Anomaly> found = [];

        // The last reading has no later one to come back to; it is judged as a step.
        for (int i = 0, lastStep = -Reach; i < series.Count - 1 && series.Count >= Voters; i++)
        {
            var beforeMm = i == 0 ? 0 : d[i - 1];
            lastStep = Math.Max(Math.Abs(d[i] - beforeMm), Math.Abs(d[i + 1] - d[i])) > floorMm ? i : lastStep;
            if (i - lastStep >= Reach)
            {
                continue;
            }

            // Votes from one side, or from far away, miss the curve's bends. Then a spike must be out of order between readings in order.
            var hasNearVotes = i >= Reach && i < series.Count - Reach && x[i + Reach] - x[i - Reach] < MaxVoteCycles;
            var outOfOrderMm = Math.Abs(d[i] - Sorted.Median([beforeMm, d[i], d[i + 1]]));
            var goesOn = (d[i + 1] - beforeMm) * Math.Sign(d[3 * series.Count / 4] - d[series.Count / 4]) > -noise.BeyondDoubtMm;
            if ((hasNearVotes || (outOfOrderMm > floorMm && goesOn)) && StandsOff(series, i, floorMm))
            {
                found.Add(Anomaly.Over(AnomalyKind.Spike, series, i, i));
            }
        }

        return found;
    }

    private static bool StandsOff(Series series, int at, double floorMm)
    {
        var (x, d) = (series.LogTimes, series.MovementMm);
        var first = Math.Clamp(at - Reach, 0, series.Count - Voters);
        Span<double> slopes = stackalloc double[Voters - 1];
        for (var k = 0; k < slopes.Length; k++)
        {
            slopes[k] = (d[first + k + 1] - d[first + k]) / (x[first + k + 1] - x[first + k]);
        }

        // Between readings that come in a burst the slope is only noise, and a level line suits them better.
        var (sloping, level) = (Vote(series, first, at, Sorted.Median(slopes)), Vote(series, first, at, 0));
        var (expectedMm, deviationMm) = sloping.DeviationMm < level.DeviationMm ? sloping : level;
        return Math.Abs(d[at] - expectedMm) > floorMm + (MaxDeviations * deviationMm);
    }

    private static (double ExpectedMm, double DeviationMm) Vote(Series series, int first, int at, double mmPerCycle)
    {
        Span<double> votes = stackalloc double[Voters];
        for (var k = 0; k < Voters; k++)
        {
            votes[k] = series.MovementMm[first + k] + (mmPerCycle * (series.LogTimes[at] - series.LogTimes[first + k]));
        }

        var expectedMm = Sorted.Median(votes);
        foreach (ref var vote in votes)
        {
            vote = Math.Abs(vote - expectedMm);
        }

        return (expectedMm, Sorted.Median(votes));
    }
}
