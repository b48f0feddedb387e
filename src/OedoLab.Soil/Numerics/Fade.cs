namespace OedoLab.Soil.Numerics;

/// <summary>A judgement by degrees, so that a result does not leap when a reading moves a little.</summary>
internal static class Fade
{
    private const int PeakSamples = 60;

    /// <summary>A weight that is 0 up to <paramref name="none"/> and 1 from <paramref name="full"/> on, with no step between.</summary>
    public static double In(double value, double none, double full)
    {
        var share = Math.Clamp((value - none) / (full - none), 0, 1);
        return share * share * (3 - (2 * share));
    }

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
