using OedoLab.Soil;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Compression.Yield;
using OedoLab.Soil.Records;
using static OedoLab.Soil.Figures;

namespace OedoLab.Reports.Tables;

/// <summary>What is said of a test as a whole.</summary>
internal static class TestFacts
{
    public static IReadOnlyList<Fact> Identity(TestResult test, UnitSystem system = UnitSystem.Si)
    {
        var (identity, depth) = (test.Identity, Units.Of(system).M);
        return Fact.Known(
            ("Project", Join(identity.ProjectId, identity.ProjectName), ""),
            ("Client", identity.Client, ""),
            ("Borehole", identity.Borehole, ""),
            ("Sample", Join(identity.SampleReference, identity.SampleType, identity.SampleId), ""),
            ("Specimen", identity.SpecimenReference, ""),
            ("Depth", depth.Fixed((double?)(identity.SpecimenDepthM ?? identity.SampleTopM), 2), depth.Symbol),
            ("Orientation", identity.Orientation, ""),
            ("Received", $"{identity.ReceivedOn:yyyy-MM-dd}", ""),
            ("Conventions", Names.Of(test.Conventions.Standard), ""),
            ("Drainage", test.Conventions.Drainage == Drainage.Double ? "both faces" : "one face", ""));
    }

    /// <summary>Those that are sentences rather than figures.</summary>
    public static IReadOnlyList<Fact> Descriptions(TestResult test) => Fact.Known(
        ("Description", test.Identity.Description, ""), ("Condition", test.Identity.Condition, ""),
        ("Preparation", test.Identity.Preparation, ""));

    /// <summary>Each value initially and, after an arrow, at the end.</summary>
    public static IReadOnlyList<Fact> Specimen(TestResult test, UnitSystem system = UnitSystem.Si)
    {
        var (initial, final, specimen) = (test.Initial, test.Final, test.Specimen);
        var u = Units.Of(system);
        static (string, string, string) Change(string name, Unit unit, double? from, double? to, int decimals) => (from, to) switch
        {
            (_, null) => (name, unit.Fixed(from, decimals), unit.Symbol),
            (null, _) => (name, unit.Fixed(to, decimals), $"{unit.Symbol} at the end".TrimStart()),
            _ => (name, $"{unit.Fixed(from, decimals)} → {unit.Fixed(to, decimals)}", unit.Symbol),
        };
        var temperatures = test.Stages.Select(stage => Fixed(stage.TemperatureC, 0)).Where(text => text != Missing).Distinct()
            .OrderBy(double.Parse).ToList();
        return Fact.Known(
            Change("Height", u.Mm, initial.HeightMm, final.HeightMm, 2),
            Change("Diameter", u.Mm, specimen.DiameterMm, null, 2),
            Change("Void ratio", Unit.None, initial.VoidRatio, final.VoidRatio, 3),
            Change("Water content", Unit.Percent, initial.WaterContentPercent, final.WaterContentPercent, 1),
            Change("Bulk density", u.Density, initial.BulkDensityMgPerM3, final.BulkDensityMgPerM3, 2),
            Change("Dry density", u.Density, initial.DryDensityMgPerM3, final.DryDensityMgPerM3, 2),
            Change("Saturation", Unit.Percent, initial.SaturationPercent, final.SaturationPercent, 0),
            ("Particle density", u.Density.Fixed(specimen.ParticleDensityMgPerM3, 2),
                u.Density.Symbol + (specimen.ParticleDensityIsAssumed ? ", assumed" : "")),
            ("Liquid limit", Plain(specimen.LiquidLimitPercent), "%"),
            ("Plastic limit", Plain(specimen.PlasticLimitPercent), "%"),
            ("σ′v0", u.KPa.Significant(specimen.InSituStressKPa), u.KPa.Symbol),
            ("Temperature", temperatures.Count > 1 ? $"{temperatures[0]} to {temperatures[^1]}" : temperatures.FirstOrDefault(), "°C"));
    }

    public static IReadOnlyList<Fact> Results(TestResult test, UnitSystem system = UnitSystem.Si)
    {
        var (curve, stress) = (test.Compression, Units.Of(system).KPa);
        (string, string, string) Slope(string name, double? index, double? strain, string remark = "") =>
            index is null ? ($"{name}/(1 + e0)", Significant(strain), remark) : (name, Significant(index), remark);
        return Fact.Known(
        [
            curve switch
            {
                null => ("σ′p", null, ""),
                { ReportedPreconsolidationKPa: null } => ("σ′p", "not determined", ""),
                _ => ("σ′p", $"{stress.Of(curve.ReportedPreconsolidationKPa)},",
                    $"{YieldConstruction.NameOf(curve.ReportedMethod)} {Beside(curve.PreconsolidationQualifiers)}"),
            },
            ("σ′p spread", curve?.PreconsolidationSpread is var (low, high)
                ? $"{stress.Significant(low)} to {stress.Significant(high)}"
                : null, stress.Symbol),
            ("OCR", Significant(curve?.Ocr, 2), ""),
            Slope("Cc", curve?.Cc, curve?.CcStrain, Beside(curve?.CcQualifiers)),
            Slope("Cr", curve?.Cr, curve?.CrStrain, curve?.CrBasis == RecompressionBasis.Loop ? "(loop)" : "(first loading)"),
            Slope("Cs", curve?.Cs, curve?.CsStrain),
            ("Field Cc", Significant(curve?.FieldCurve?.Cc), ""),
            ("Cα/Cc", Significant(curve?.CAlphaOverCc, 2), ""),
            ("Δe/e0 at σ′v0", Fixed(curve?.SampleQuality?.VoidRatioChange, 3), ""),
            ("Sample quality", Names.Of(curve?.SampleQuality?.Class), ""),
            ("Swell pressure", stress.Plain(test.SwellingPressureKPa), stress.Symbol),
            .. test.Stages.Select(s => (s.FloodingStrainPercent < 0 ? "Swell" : "Collapse",
                Fixed(s.FloodingStrainPercent is { } strain ? Math.Abs(strain) : null, 2),
                $"% on flooding at {stress.Plain(s.StressKPa)} {stress.Symbol}")),
        ]);
    }

    public static IReadOnlyList<Fact> Preconsolidation(TestResult test) =>
        [.. test.Compression?.Constructions.Select(
            c => new Fact(YieldConstruction.NameOf(c.Method), $"{Significant(c.Yield.StressKPa)} kPa")) ?? []];

    private static string Beside(IReadOnlyList<CurveQualifier>? qualifiers) =>
        CurveQualifiers.InWords(qualifiers) is { } words ? $"({words})" : "";

    private static string Join(params string?[] parts) => string.Join(" · ", parts.Where(part => !string.IsNullOrWhiteSpace(part)));
}
