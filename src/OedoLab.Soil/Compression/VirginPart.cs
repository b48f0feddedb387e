using MathNet.Numerics.Interpolation;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression;

/// <summary>The points that carry the virgin line: those picked, or each increment by how nearly it is the steepest.</summary>
/// <param name="Rounding">The step to which the ordinates are rounded; 0 when they are not.</param>
internal sealed record VirginPart(IncrementSlopes Slopes, LineSupport Support, double Rounding)
{
    // An increment under this share of the steepest slope can be seen to be still on the bend, and would only flatten the line.
    private const double BendShare = 0.85;

    // A curve that runs straight for a doubling, with this share of its steepening behind it, has reached its virgin line.
    private const double MidBendShare = 0.55, PastBendShare = 0.75;

    // The virgin line of a soil is seldom less than this many times as steep as its swelling line.
    private const double MinCcOverCs = 2;

    // A dip of this share of Cc is more than stages of unequal length explain.
    private const double ZigzagShare = 0.2;

    // A virgin line that falls by fewer steps of rounding than these may be out by a tenth, and by a quarter.
    private const double RoughSteps = 10, UnreliableSteps = 4;

    public FirstLoading Curve => Support.Curve;

    public Line Line { get; } = Support.Line;

    public static Outcome<VirginPart> Of(FirstLoading curve, CompressionPicks picks, double rounding)
    {
        if (curve.Points.Length >= 2 && new IncrementSlopes(curve) is { Rising: [.., > Rebound.MinSlope] } slopes)
        {
            var support = curve.Within(picks.Virgin) ?? new(curve, slopes.OverStretches(WeightsOf(curve.LogStresses, slopes)));
            if (new VirginPart(slopes, support, rounding) is { Line.Slope: < -Rebound.MinSlope } part)
            {
                return part;
            }
        }

        return Finding.Warning("no-virgin-line", "No Cc or σ′p: the specimen does not compress between two rising stresses.");
    }

    /// <summary>Says how far the line can be trusted.</summary>
    public void Judge(CurveLine? swelling, CurveDoubts doubts)
    {
        var (x, y, last) = (Curve.LogStresses, Curve.Ordinates, Support.Last);
        var (steepness, fall) = (-Line.Slope, -Line.Slope * (x[last] - x[Support.First]));
        var endsTheCurve = last == x.Length - 1;

        // Rounding can steepen one increment by a step, and flatten the next by another.
        var zigzag = Slopes.Scatter - (2 * Rounding / IncrementSlopes.Doubling);
        if (steepness < MinCcOverCs * swelling?.Steepness)
        {
            doubts.OfCc(CurveQualifier.BeforeYield, Doubtful(Severity.Warning,
                "Cc is less than twice Cs: the test may have ended before the soil yielded. Its true Cc and σ′p may be higher."));
        }
        else if (!Support.IsPicked && zigzag > ZigzagShare * steepness)
        {
            doubts.OfCc(CurveQualifier.Zigzag, Doubtful(Severity.Warning,
                "The curve zigzags, as one wrong load or void ratio makes it. The virgin line is fitted through the zigzag."));
        }
        else if (!endsTheCurve && (y[last] - y[^1]) / (x[^1] - x[last]) < steepness / 2)
        {
            // One steep increment and one flat one at the end are also what a single wrong void ratio makes.
            var isOnePoint = Support.First == last - 1 && last == x.Length - 2;
            doubts.OfCc(CurveQualifier.SteepestPart, Doubtful(isOnePoint ? Severity.Warning : Severity.Note,
                $"Beyond {Figures.Plain(Curve.Points[last].StressKPa)} kPa the curve is less than half as steep, as in a sensitive "
                + $"clay{(isOnePoint ? ", or when one void ratio is wrong" : "")}. Cc holds only up to that stress."));
        }
        else if (endsTheCurve && Support.First == last - 1)
        {
            doubts.OfCc(CurveQualifier.LastIncrement, Doubtful(Severity.Note,
                "The virgin line rests on the last increment. The curve may steepen further, so Cc and σ′p may be higher."));
        }

        if (fall < RoughSteps * Rounding)
        {
            doubts.OfCc(CurveQualifier.CoarseData, new Finding(
                "void-ratios-coarse",
                fall < UnreliableSteps * Rounding ? Severity.Warning : Severity.Note,
                $"The void ratios are rounded to {Rounding}, and the virgin line falls by only {Figures.Significant(fall, 2)}, "
                + "so Cc and σ′p are rough."));
        }
    }

    // Once on its virgin line the curve stays there: a steeper increment further on joins the line, and does not take it over.
    private static double[] WeightsOf(double[] x, IncrementSlopes slopes)
    {
        var (rising, steepest) = (slopes.Rising, slopes.Rising[^1]);
        double[] middles = [.. x.Zip(x.Skip(1), (from, to) => (from + to) / 2)];
        var further = LinearSpline.InterpolateSorted([.. middles, x[^1] + IncrementSlopes.Doubling], [.. rising, steepest]);
        var (weights, reached) = (new double[rising.Length], 0.0);
        for (var i = 0; i < weights.Length; i++)
        {
            if (rising[i] > Math.Max(rising[0], 0))
            {
                var straightness = Fade.In(rising[i] / further.Interpolate(middles[i] + IncrementSlopes.Doubling), BendShare, 1);
                var progress = Fade.In((rising[i] - rising[0]) / (steepest - rising[0]), MidBendShare, PastBendShare);
                reached = Math.Max(reached, straightness * progress);
            }

            double NearlyAsSteepAs(double slope) => Fade.In(slopes.Slopes[i] + slopes.Scatter, BendShare * slope, slope);
            weights[i] = slopes.Trust[i] * Math.Max(NearlyAsSteepAs(steepest), reached > 0 ? reached * NearlyAsSteepAs(rising[i]) : 0);
        }

        return weights;
    }

    private static Finding Doubtful(Severity severity, string message) => new("virgin-line-doubtful", severity, message);
}
