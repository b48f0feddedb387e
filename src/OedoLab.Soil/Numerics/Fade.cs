namespace OedoLab.Soil.Numerics;

/// <summary>A judgement by degrees, so that a result does not leap when a reading moves a little.</summary>
internal static class Fade
{
    private const int PeakSamples = 60;

    /// <summary>0 at <paramref name="none"/>, 1 at <paramref name="full"/>, and in proportion between them.</summary>
    public static double Between(double none, double full, double value) => Math.Clamp((value - none) / (full - none), 0, 1);

    /// <summary>Where a score peaks in a span: the mean of all places there, each weighted by e to the power of its score.</summary>
    public static double Peak(double from, double to, Func<double, double> score)
    {
        double[] places = [.. Enumerable.Range(0, PeakSamples + 1).Select(k => double.Lerp(from, to, (double)k / PeakSamples))];
        var scores = Array.ConvertAll(places, place => score(place));
        var best = scores.Max();
        var weights = Array.ConvertAll(scores, each => Math.Exp(each - best));
        return places.Zip(weights, (place, weight) => place * weight).Sum() / weights.Sum();
    }
}
