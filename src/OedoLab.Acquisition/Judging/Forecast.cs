using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>
/// What a stage's curve, as far as one moment, says that the gauge can do afterwards. It rests on two facts of soil under a constant
/// load: it does not gain speed against root time, and its speed dies away no faster than it has just been doing. The second holds for
/// any sum of decaying exponentials, and so for Terzaghi's series with creep. The default value is a gauge with no load on it.
/// </summary>
internal readonly record struct Forecast
{
    /// <summary>Real soils keep those facts only roughly, so a reading is doubted once it is out by this factor.</summary>
    public const double UsualMargin = 1.5;

    // A frame follows the room's temperature, in either direction.
    private const double DriftMmPerS = 0.005 / 3600;
    private const double MaxDriftMm = 0.02;

    /// <summary>Of the stage's movement in each tenfold of time: creep or swelling too slow to show yet. It is a usual Cα/Cc.</summary>
    private const double HiddenCreepShare = 0.05;

    public long LoadUs { get; init; }

    /// <summary>The moment as far as which the curve was known.</summary>
    public long AtUs { get; init; }

    /// <summary>Since the load. Like all movement here, it has the sign of the gauge's reading.</summary>
    public double MovedMm { get; init; }

    /// <summary>How far two points of the curve may differ by noise and resolution alone.</summary>
    public double ToleranceMm { get; init; }

    /// <summary>False for a curve that still keeps its speed, as under a load that is being raised or in the first swelling.</summary>
    public bool IsSlowing { get; init; }

    /// <summary>The latest movement for each unit of <see cref="Progress"/>.</summary>
    public MovementRange Pace { get; init; }

    /// <summary>What is still to come if the speed goes on dying away at <see cref="DecayPerS"/>; 0 when the curve does not say.</summary>
    public double RemainingMm { get; init; }

    public double DecayPerS { get; init; }

    /// <summary>The most that warming or cooling moves a gauge in that time.</summary>
    public static double DriftMm(long lengthUs) => Math.Min(DriftMmPerS * Microseconds.ToSeconds(lengthUs), MaxDriftMm);

    /// <summary>The time since the load, or its root once the curve is slowing.</summary>
    public double Progress(long timeUs) => IsSlowing ? Math.Sqrt(ElapsedS(timeUs)) : ElapsedS(timeUs);

    /// <summary>The least that the soil must move between two times.</summary>
    public double LeastMm(long fromUs, long toUs) => RemainingMm * (ShareLeft(fromUs) - ShareLeft(toUs));

    /// <summary>From standing still to the most that the soil can move.</summary>
    public MovementRange AtMost(long fromUs, long toUs, double margin = UsualMargin)
    {
        var progress = margin * (Progress(toUs) - Progress(fromUs));
        var creepMm = HiddenCreepShare * Math.Abs(MovedMm) * Math.Log10((1 + ElapsedS(toUs)) / (1 + ElapsedS(fromUs)));
        return new MovementRange(Math.Min(Pace.LowMm * progress, 0), Math.Max(Pace.HighMm * progress, 0))
            .Widened(creepMm + DriftMm(toUs - fromUs));
    }

    /// <summary>From the least that the soil must move to the most that it can.</summary>
    public MovementRange Between(long fromUs, long toUs, double margin = UsualMargin)
    {
        var (most, leastMm) = (AtMost(fromUs, toUs, margin), LeastMm(fromUs, toUs) / margin);
        return leastMm > 0 ? most with { LowMm = most.LowMm + leastMm } : most with { HighMm = most.HighMm + leastMm };
    }

    private double ElapsedS(long timeUs) => Math.Max(Microseconds.ToSeconds(timeUs - LoadUs), 0);

    private double ShareLeft(long timeUs) => Math.Exp(-DecayPerS * Math.Max(Microseconds.ToSeconds(timeUs - AtUs), 0));
}
