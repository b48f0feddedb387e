using OedoLab.Soil.Numerics;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.TimeCurves.Constructions;

/// <summary>Three further estimates of cv from late in primary consolidation: for comparison, never reported as the result.</summary>
/// <param name="InflectionPoint">From the time of the steepest point against log time (Cour, 1971).</param>
/// <param name="Hyperbola">From the straight line of t/d against t between 60 and 90 % (Sridharan and others, 1987).</param>
/// <param name="Asaoka">From the ratio of successive movements in equal times between 60 and 90 % (Asaoka, 1978).</param>
public sealed record CrossChecks(CrossCheck? InflectionPoint, CrossCheck? Hyperbola, CrossCheck? Asaoka)
{
    private const int Samples = 12;

    // From this degree of consolidation on, only the first term of Terzaghi's series is left. It decays as exp(−π²T/4).
    private const double LateDegree = 0.6;

    // Terzaghi's own curve, sampled in the same way, gives the hyperbola's constant (0.297).
    private static readonly double HyperbolaTimeFactor =
        HyperbolaTime(Terzaghi.TimeFactor(LateDegree), Terzaghi.TimeFactor90, Terzaghi.Degree);

    internal static CrossChecks Of(StageAnalysis stage, RootTimeResult rootTime, CvConversion conversion)
    {
        CrossCheck? Check(double timeScaleS) => timeScaleS > 0 && double.IsFinite(timeScaleS)
            ? new CrossCheck(Terzaghi.TimeFactor50 * timeScaleS, conversion.CvM2PerYear(1, timeScaleS, rootTime.D50Mm))
            : null;

        var inflection = stage.Shape.Kind == CurveKind.SShaped && stage.Tangent is { } tangent
            ? Check(Math.Sqrt(tangent.FromS * tangent.ToS) / Terzaghi.InflectionTimeFactor)
            : null;
        var (d0, d100) = (stage.Curve.Direction * rootTime.D0Mm, stage.Curve.Direction * rootTime.D100Mm);
        if (stage.Smooth.TimeOf(double.Lerp(d0, d100, LateDegree)) is not { } t60S || t60S >= rootTime.T90S)
        {
            return new CrossChecks(inflection, null, null);
        }

        double Consolidated(double timeS) => stage.Smooth.At(timeS) - d0;
        double[] movements = [.. EqualSteps(t60S, rootTime.T90S).Select(Consolidated)];
        var ratio = Line.Fit(movements.AsSpan(..^1), movements.AsSpan(1..)).Slope;
        var stepS = (rootTime.T90S - t60S) / (Samples - 1);
        return new CrossChecks(
            inflection,
            Check(HyperbolaTime(t60S, rootTime.T90S, Consolidated) / HyperbolaTimeFactor),
            Check(-Math.PI * Math.PI / 4 * stepS / Math.Log(ratio)));
    }

    private static double[] EqualSteps(double from, double to) =>
        [.. Enumerable.Range(0, Samples).Select(k => double.Lerp(from, to, k / (Samples - 1.0)))];

    // Intercept over slope of t/d against t.
    private static double HyperbolaTime(double from, double to, Func<double, double> movement)
    {
        var times = EqualSteps(from, to);
        var line = Line.Fit(times, [.. times.Select(time => time / movement(time))]);
        return line.Intercept / line.Slope;
    }
}

/// <param name="T50S">The t50 that its cv implies.</param>
public sealed record CrossCheck(double T50S, double? CvM2PerYear);
