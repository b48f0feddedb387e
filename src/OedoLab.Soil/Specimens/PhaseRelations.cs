using OedoLab.Soil.Findings;

namespace OedoLab.Soil.Specimens;

/// <summary>The specimen's solids, water and voids at one moment. What its measurements do not give is null.</summary>
public sealed record PhaseRelations(
    double? HeightMm, double? VoidRatio, double? WaterContentPercent, double? BulkDensityMgPerM3, double? DryDensityMgPerM3,
    double? SaturationPercent)
{
    private const double WaterDensityMgPerM3 = 1;

    // Weighing and an assumed particle density leave a few per cent. Trimmings can be a fifth wetter than the specimen beside them.
    private const double MaxSaturationPercent = 105;
    private const double MaxSaturationOfTrimmingsPercent = 120;

    public static PhaseRelations Initial(Specimen specimen)
    {
        var voidRatio = specimen.InitialVoidRatio ?? VoidRatioByMass(specimen);
        return At(
            specimen, specimen.RealHeightMm, voidRatio > 0 ? voidRatio : null, specimen.InitialMassG, specimen.InitialWaterContentPercent);
    }

    /// <summary>Values that a real specimen is unlikely to have, and so point to a slip in weighing or typing.</summary>
    public static IEnumerable<Finding> Doubts(Specimen specimen)
    {
        var (initial, byMass) = (Initial(specimen), VoidRatioByMass(specimen));
        if (byMass <= 0)
        {
            yield return Implausible("The dry mass leaves no room for voids in the ring");
        }
        else if (specimen.InitialVoidRatio is { } given && byMass is { } weighed && Math.Abs(given - weighed) > 0.02 * (1 + given))
        {
            yield return Implausible(
                $"The initial void ratio is given as {given:0.000}, which is used, but the masses give {weighed:0.000}");
        }

        if (initial.SaturationPercent is > MaxSaturationPercent and { } saturation)
        {
            var found = $"The initial saturation comes to {saturation:0} %";
            yield return specimen.InitialMassG is null && saturation <= MaxSaturationOfTrimmingsPercent
                ? Finding.Note("specimen-implausible", $"{found}, as it can when the water content is measured on trimmings.")
                : Implausible(found);
        }

        if (initial.WaterContentPercent < 0)
        {
            yield return Implausible("The dry mass is more than the initial mass");
        }

        if (specimen.ParticleDensityMgPerM3 is < 1.2 or > 3.5)
        {
            yield return Implausible(
                $"A particle density of {specimen.ParticleDensityMgPerM3} Mg/m³ is outside the 1.2 to 3.5 of peats and soils");
        }

        if (specimen.RealHeightMm is < 5 or > 300)
        {
            yield return Implausible($"A height of {specimen.HeightMm} mm is outside the 5 to 300 mm of oedometer rings");
        }
    }

    internal static PhaseRelations Final(Specimen specimen, double? heightMm, double? voidRatio) =>
        At(specimen, heightMm, voidRatio, specimen.FinalMassG, specimen.FinalWaterContentPercent);

    private static Finding Implausible(string what) =>
        Finding.Warning("specimen-implausible", $"{what}. A measurement of the specimen, or its unit, may be wrong.");

    private static double? VoidRatioByMass(Specimen specimen) =>
        (specimen.ParticleDensityMgPerM3 * VolumeCm3(specimen, specimen.RealHeightMm) / DryMassG(specimen)) - 1;

    private static double? DryMassG(Specimen specimen) =>
        specimen.DryMassG
        ?? (specimen.InitialMassG / (1 + (specimen.InitialWaterContentPercent / 100)))
        ?? (specimen.FinalMassG / (1 + (specimen.FinalWaterContentPercent / 100)));

    private static double? VolumeCm3(Specimen specimen, double? heightMm) =>
        Math.PI / 4 * specimen.DiameterMm * specimen.DiameterMm * heightMm / 1000;

    private static PhaseRelations At(Specimen specimen, double? heightMm, double? voidRatio, double? massG, double? waterContentPercent)
    {
        // The whole specimen's own masses come before a water content measured on trimmings.
        var waterContent = ((massG / DryMassG(specimen)) - 1) ?? (waterContentPercent / 100);
        var dryDensity = (DryMassG(specimen) / VolumeCm3(specimen, heightMm)) ?? (specimen.ParticleDensityMgPerM3 / (1 + voidRatio));
        var bulkDensity = (massG / VolumeCm3(specimen, heightMm)) ?? (dryDensity * (1 + waterContent));
        var saturation = waterContent * specimen.ParticleDensityMgPerM3 / (voidRatio * WaterDensityMgPerM3);
        return new PhaseRelations(heightMm, voidRatio, 100 * waterContent, bulkDensity, dryDensity, 100 * saturation);
    }
}
