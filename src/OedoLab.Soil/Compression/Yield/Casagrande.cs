using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>At the greatest curvature, the bisector of the horizontal and the tangent cuts the virgin line (Casagrande, 1936).</summary>
internal static class Casagrande
{
    public static YieldConstruction Construct(Bend bend)
    {
        var (x, steepness) = (bend.SharpestLogStress, -bend.VirginLine.Slope);
        var (y, tangentSlope) = (bend.Curve.At(x), bend.Curve.SlopeAt(x));

        // The angle is halved on a plot where the virgin line falls at 45°.
        var bisector = Line.WithSlope(steepness * Math.Tan(Math.Atan(tangentSlope / steepness) / 2), x, y);
        var logYield = bisector.Meets(bend.VirginLine);
        var (fromKPa, toKPa) = (Math.Pow(10, x), Bend.Overrun * Math.Pow(10, Math.Max(x + IncrementSlopes.Doubling, logYield)));
        var construction = bend.OnVirginLine(
            YieldMethod.Casagrande,
            logYield,
            CurveLine.AgainstLogStress("horizontal", new Line(y, 0), fromKPa, toKPa),
            CurveLine.AgainstLogStress("tangent", Line.WithSlope(tangentSlope, x, y), fromKPa, toKPa),
            CurveLine.AgainstLogStress("bisector", bisector, fromKPa, toKPa));
        return construction with { GreatestCurvatureKPa = fromKPa };
    }
}
