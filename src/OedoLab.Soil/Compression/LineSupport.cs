using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression;

/// <summary>How much each increment of first loading carries a line, from 0 to 1.</summary>
internal sealed record LineSupport(FirstLoading Curve, double[] Weights, bool IsPicked = false)
{
    /// <summary>The point at the start of the increments that count at least half as much as any.</summary>
    public int First => Array.FindIndex(Weights, Counts);

    /// <summary>The point at their end.</summary>
    public int Last => Array.FindLastIndex(Weights, Counts) + 1;

    public StressRange Span => new(Curve.Points[First].StressKPa, Curve.Points[Last].StressKPa);

    /// <summary>On the compression curve's own axes.</summary>
    public Line Line => Fit(Curve.LogStresses, Curve.Ordinates);

    /// <summary>
    /// Each weight marks a span that a technician might choose: the increments that count at least so much. This is the mean of the
    /// least-squares lines through those spans, so it moves by degrees from one choice to the next.
    /// </summary>
    public Line Fit(double[] x, double[] y)
    {
        var (intercept, slope, below) = (0.0, 0.0, 0.0);
        foreach (var level in Weights.Where(weight => weight > 0).Distinct().Order())
        {
            var span = Array.FindIndex(Weights, weight => weight >= level)..(Array.FindLastIndex(Weights, weight => weight >= level) + 2);
            var (line, share) = (Line.Fit(x.AsSpan(span), y.AsSpan(span)), (level - below) / Weights.Max());
            (intercept, slope, below) = (intercept + (share * line.Intercept), slope + (share * line.Slope), level);
        }

        return new Line(intercept, slope);
    }

    public CurveLine Drawn(string name) => CurveLine.AgainstLogStress(name, Line, Span.FromKPa, Span.ToKPa);

    private bool Counts(double weight) => weight >= Weights.Max() / 2;
}
