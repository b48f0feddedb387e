namespace OedoLab.Soil.TimeCurves.Fitting;

/// <summary>Creep that turns straight against log time: log₁₀(1 + (T/onset)ⁿ)/n.</summary>
/// <param name="Sharpness">n, for how suddenly it sets in; 1 is gradual.</param>
internal readonly record struct CreepLaw(double OnsetTimeFactor, double Sharpness)
{
    // Beyond this exponent 1 + eˣ is eˣ, or 1, to the last digit.
    private const double LargeExponent = 36;

    /// <summary>Creep that waits for the end of primary consolidation. The shape is 0 for the usual sharpness of 3.</summary>
    public static CreepLaw AfterPrimary(double shape) => new(ConsolidationModel.EndOfPrimaryTimeFactor, 1 + (2 * Math.Exp(shape)));

    /// <summary>Creep that runs during primary consolidation too. The shape is 0 for an onset at a tenth of the time scale.</summary>
    public static CreepLaw DuringPrimary(double shape) => new(Math.Exp(shape) / 10, 1);

    public double Cycles(double timeFactor)
    {
        var exponent = Sharpness * Math.Log(timeFactor / OnsetTimeFactor);
        var softened = exponent switch
        {
            > LargeExponent => exponent,
            < -LargeExponent => 0,
            _ => Math.Log(1 + Math.Exp(exponent)),
        };
        return softened / (Sharpness * MathNet.Numerics.Constants.Ln10);
    }
}
