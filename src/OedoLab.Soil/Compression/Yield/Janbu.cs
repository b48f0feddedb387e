using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>The tangent modulus drops as the soil's structure gives way; σ′p is taken halfway down that drop (Janbu, 1969).</summary>
internal static class Janbu
{
    // A smaller drop is within the scatter of two increments.
    private const double MinDrop = 0.15;

    // A drop counts by its depth, from this share of the deepest one's on.
    private const double RivalShare = 0.6;

    public static YieldAttempt Construct(Bend bend)
    {
        if (bend.Volume(bend.InitialOrdinate ?? bend.Curve.Ordinates[0]) is not { } initialVolume)
        {
            return "it needs the specimen's height or void ratio";
        }

        // Δσ′/Δε, with Δe taken from the increment's slope, so that bedding and scatter make no drop.
        var (points, slopes) = (bend.Curve.Points, bend.Part.Slopes);
        CurvePoint[] moduli = [.. Enumerable.Range(0, bend.Virgin.Last)
            .Where(i => slopes.Slopes[i] > Rebound.MinSlope && i >= bend.Before.First)
            .Select(i => new CurvePoint(
                (points[i].StressKPa + points[i + 1].StressKPa) / 2,
                (points[i + 1].StressKPa - points[i].StressKPa) * initialVolume
                    / (slopes.Slopes[i] * (points[i + 1].LogStress - points[i].LogStress))))];
        var drops = moduli.SelectMany((high, i) => moduli.Skip(i + 1).Where(low => low.StressKPa > bend.Before.Span.ToKPa)
            .Select(low => (High: high, Low: low, Depth: Math.Log(high.Ordinate / low.Ordinate)))).ToList();
        var deepest = drops.Select(drop => drop.Depth).DefaultIfEmpty().Max();
        if (deepest < -Math.Log(1 - MinDrop))
        {
            return "the tangent modulus shows no drop";
        }

        var weights = drops.ConvertAll(drop => Fade.In(drop.Depth / deepest, RivalShare, 1));
        CurvePoint Mean(IEnumerable<CurvePoint> ends) => new(
            ends.Zip(weights, (end, weight) => end.StressKPa * weight).Sum() / weights.Sum(),
            ends.Zip(weights, (end, weight) => end.Ordinate * weight).Sum() / weights.Sum());
        var (top, bottom) = (Mean(drops.Select(drop => drop.High)), Mean(drops.Select(drop => drop.Low)));
        var halfway = new CurvePoint((top.StressKPa + bottom.StressKPa) / 2, (top.Ordinate + bottom.Ordinate) / 2);
        return new YieldConstruction(
            YieldMethod.Janbu, Ordinate.TangentModulusKPa, false, moduli, [new CurveLine("drop", top, bottom)], halfway);
    }
}
