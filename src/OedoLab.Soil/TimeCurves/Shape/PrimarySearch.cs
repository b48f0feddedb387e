using OedoLab.Soil.Numerics;
using OedoLab.Soil.TimeCurves.Fitting;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves.Shape;

/// <summary>
/// Finds primary consolidation. Every time scale is tried, with Terzaghi's S and with three broader ones, each followed by creep.
/// The answer is the mean of the trials, weighted by how well they explain the curve, so it moves smoothly with the readings.
/// </summary>
internal sealed class PrimarySearch
{
    // The time scales are tried at every step, and the curve is sampled at every second one.
    private const double StepCycles = 0.05;

    // The trials reach from an S that is all but over at the first reading to one that is still a parabola at the last.
    private const int StepsBefore = 10;
    private const int StepsAfter = 24;

    // A real curve's departures from any model last some 0.4 log cycles, so it gives only this many independent pieces of evidence.
    private const double EvidencePerCycle = 2.5;

    // No curve is taken to follow a trial more closely than this share of its movement.
    private const double ModelErrorShare = 0.005;

    // Creep makes about this share of primary in a log cycle on first loading of an organic clay. A trial that needs much more has
    // taken only the first bend of a broad wave for primary.
    private const double LargeCreepShare = 0.3;

    // The curve may turn in the last quarter of its time, as creep quickens or the room warms, unless primary is then under way.
    private const double TailShare = 0.25;

    // Trials further than this from the likeliest fade out: they belong to another wave.
    private const double SameWaveCycles = 1;

    // How hard each part of a trial is held to 0. At 1, an amplitude costs as much as the same misfit over a whole log cycle.
    // Primary and creep are all but free, the tail nearly so, and a drift of the creep's slope is dear.
    private const double Free = 0.0001;
    private const double Loose = 0.0005;
    private const double Dear = 0.2;
    private const double Rigid = 1e6;
    private static readonly double[] Stiffness = [0, Free, Free, Dear, Dear, Dear, Loose];

    // The load's immediate effect cannot be a step backwards, though a slow start looks a little like one.
    private static readonly double[] AgainstBackwardStart = [Dear / 10, 0, 0, 0, 0, 0, 0];
    private static readonly double[] AgainstDrift = [0, 0, 0, Rigid, Rigid, Rigid, 0];
    private static readonly double[] AgainstDriftAndTail = [0, 0, 0, Rigid, Rigid, Rigid, Rigid];

    private static readonly double[] BreadthsCycles = [0, 0.3, 0.6, 0.9];

    // A broad wave is the mean of five of Terzaghi's, whose time scales lie these multiples of its breadth from its own.
    private static readonly double[] PartOffsets = [-1.2, -0.6, 0, 0.6, 1.2];

    // Creep sets in gradually at the end of primary, and its slope may drift from these time factors on.
    private static readonly CreepLaw Creep = new(ConsolidationModel.EndOfPrimaryTimeFactor, Sharpness: 1.5);
    private static readonly double[] DriftTimeFactors = [30, 300, 3000];

    private readonly int steps;
    private readonly double stepCycles;
    private readonly double[] samplesMm;
    private readonly double floorMm2;

    // Every trial is the same few curves shifted along the log axis, so they are worked out once, at these time factors.
    private readonly double[] timeFactors;
    private readonly double[]?[] tails;

    private PrimarySearch(SmoothCurve smooth, double fromLogTime, double stepMm)
    {
        steps = 2 * (int)Math.Ceiling(((smooth.LastLogTime - fromLogTime) / (2 * StepCycles)) - 1e-6);
        stepCycles = (smooth.LastLogTime - fromLogTime) / steps;
        samplesMm = [.. Enumerable.Range(0, (steps / 2) + 1).Select(i => smooth.AtLogTime(fromLogTime + (2 * i * stepCycles)))];
        floorMm2 = Math.Pow(ModelErrorShare * (samplesMm.Max() - samplesMm.Min()), 2) + (stepMm * stepMm);
        timeFactors = [.. Enumerable.Range(-IndexOfOne, IndexOfOne + steps + StepsBefore + 1).Select(k => Math.Pow(10, k * stepCycles))];
        tails = new double[StepsBefore + steps + StepsAfter + 1][];
    }

    private int IndexOfOne => steps + StepsAfter;

    /// <param name="fromS">The part of the curve to search begins here.</param>
    /// <param name="stepMm">The gauge's step or noise: a closer fit than this is chance.</param>
    /// <param name="startsFromZero">The movement counts from a reading taken before the load.</param>
    public static PrimaryWave Find(SmoothCurve smooth, double fromS, double stepMm, bool startsFromZero)
    {
        var search = new PrimarySearch(smooth, Math.Log10(fromS), stepMm);
        List<Trial> trials = [];
        foreach (var breadth in BreadthsCycles)
        {
            var parts = search.Parts(breadth);
            for (var shift = -StepsBefore; shift <= search.steps + StepsAfter; shift++)
            {
                var (fit, likelihood) = search.Fit(parts, shift, fit => startsFromZero && fit[0] < 0 ? AgainstBackwardStart : null);
                trials.Add(new Trial(Math.Log10(fromS) + (shift * search.stepCycles), breadth, fit[1], fit[2], likelihood));
            }
        }

        // Creep alone is straight from the first reading, or sets in later as it does in an aged soil.
        var straight = search.Fit(search.CreepAlone(Math.Log10), 0, AgainstFlattening).Likelihood;
        var lateCreep = search.CreepAlone(factor => Math.Log10(1 + factor));
        var late = Enumerable.Range(-StepsBefore, StepsBefore + search.steps)
            .Max(shift => search.Fit(lateCreep, shift, _ => AgainstDriftAndTail).Likelihood);
        return Weigh(trials, Math.Max(straight, late));
    }

    // Creep alone may quicken. A curve that flattens, by more than the room's temperature explains, holds the end of primary.
    private static double[]? AgainstFlattening(double[] amplitudes) => amplitudes switch
    {
        [.., < -GaugeNoise.ThermalMm] => AgainstDriftAndTail,
        _ => amplitudes[3..^1].Sum() < 0 ? AgainstDrift : null,
    };

    private static PrimaryWave Weigh(List<Trial> trials, double creepAloneLikelihood)
    {
        var best = trials.MaxBy(trial => trial.LogWeight);
        if (best.PrimaryMm <= 0)
        {
            return new PrimaryWave(Math.Pow(10, best.LogTimeScale), 0, 0, 0, double.NegativeInfinity);
        }

        var weights = trials.ConvertAll(trial => Math.Exp(trial.LogWeight - best.LogWeight)
            * Fade.In(Math.Abs(trial.LogTimeScale - best.LogTimeScale), 2 * SameWaveCycles, SameWaveCycles));
        double Mean(Func<Trial, double> value) => trials.Select((trial, i) => value(trial) * weights[i]).Sum() / weights.Sum();
        var logTimeScale = Mean(trial => trial.LogTimeScale);
        return new PrimaryWave(
            Math.Pow(10, logTimeScale),
            Mean(trial => trial.BreadthCycles),
            Math.Sqrt(Mean(trial => Math.Pow(trial.LogTimeScale - logTimeScale, 2))),
            Mean(trial => trial.PrimaryMm),
            trials.Where(trial => trial.PrimaryMm > 0).Max(trial => trial.Likelihood) - creepAloneLikelihood);
    }

    private static double[] Drifts(double factor) => Array.ConvertAll(DriftTimeFactors, from => Math.Log10(1 + (factor / from)));

    // At each time factor: the immediate step, primary, creep and its three drifts.
    private double[][] Parts(double breadthCycles)
    {
        var (ratios, slower) = (Array.ConvertAll(PartOffsets, offset => Math.Pow(10, offset * breadthCycles)), Math.Pow(10, breadthCycles));
        return Array.ConvertAll<double, double[]>(timeFactors, factor =>
            [1, ratios.Average(ratio => Terzaghi.Degree(factor * ratio)), Creep.Cycles(factor / slower), .. Drifts(factor / slower)]);
    }

    private double[] Tail(int shift)
    {
        var from = (TailShare * timeFactors[IndexOfOne + steps - shift]) + DriftTimeFactors[0];
        return [.. samplesMm.Select((_, i) => Math.Log10(1 + (timeFactors[IndexOfOne + (2 * i) - shift] / from)))];
    }

    private double[][] CreepAlone(Func<double, double> cycles) =>
        Array.ConvertAll<double, double[]>(timeFactors, factor => [1, 0, cycles(factor), .. Drifts(factor)]);

    /// <param name="shift">The time scale lies this many steps after the first sample.</param>
    /// <param name="objection">Given the amplitudes, any further stiffness with which they must be found again.</param>
    private (double[] Amplitudes, double Likelihood) Fit(double[][] parts, int shift, Func<double[], double[]?> objection)
    {
        var equations = new NormalEquations(Stiffness.Length);
        Span<double> row = stackalloc double[Stiffness.Length];
        var tail = tails[StepsBefore + shift] ??= Tail(shift);
        for (var i = 0; i < samplesMm.Length; i++)
        {
            parts[IndexOfOne + (2 * i) - shift].CopyTo(row);
            row[^1] = tail[i];
            equations.Add(row, samplesMm[i], (i == 0 || i == samplesMm.Length - 1 ? 1 : 2) * stepCycles);
        }

        equations.Stiffen(Stiffness);
        var amplitudes = equations.Solve()!;
        if (objection(amplitudes) is { } further)
        {
            equations.Stiffen(further);
            amplitudes = equations.Solve()!;
        }

        var cycles = steps * stepCycles;
        return (amplitudes, -EvidencePerCycle * cycles / 2 * Math.Log((equations.SumOfSquares(amplitudes) / cycles) + floorMm2));
    }

    private readonly record struct Trial(double LogTimeScale, double BreadthCycles, double PrimaryMm, double CreepMm, double Likelihood)
    {
        // A trial also counts by how much primary consolidation it finds, and less the more creep it needs beside that.
        public double LogWeight { get; } = PrimaryMm > 0
            ? Likelihood + Math.Log(PrimaryMm) - (2 * Math.Log(1 + Math.Pow(CreepMm / PrimaryMm / LargeCreepShare, 2)))
            : double.NegativeInfinity;
    }
}
