using System.Globalization;
using OedoLab.Soil;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Compression.Yield;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Exports.Tables;

/// <summary>What the workbook says of each test as a whole.</summary>
internal static class SummaryFields
{
    public static IEnumerable<Field<ExportedTest>> All =>
    [
        new("Status", test => test.Mark),
        new("Report", test => test.ReportNumber),
        new("Source", test => test.SourceName),
        .. Identity,
        new("Standard", test => test.StandardName),
        Text("Drainage", test => Choices.NameOf(test.Conventions.Drainage)),
        Text("Void ratios", test => Choices.NameOf(test.Conventions.VoidRatioBasis)),
        Text("Apparatus deformation", test => test.Record.ApparatusDeformation is null ? "not subtracted" : "subtracted"),
        Number("Method version", test => test.MethodVersion),
        Number("Diameter (mm)", test => test.Specimen.DiameterMm, "0.00"),
        Number("Particle density (Mg/m³)", test => test.Specimen.ParticleDensityMgPerM3, "0.00"),
        Text("Particle density is", test =>
            test.Specimen.ParticleDensityMgPerM3 is null ? null : test.Specimen.ParticleDensityIsAssumed ? "assumed" : "measured"),
        Number("Initial mass (g)", test => test.Specimen.InitialMassG),
        Number("Final mass (g)", test => test.Specimen.FinalMassG),
        Number("Dry mass (g)", test => test.Specimen.DryMassG),
        Number("Liquid limit (%)", test => test.Specimen.LiquidLimitPercent),
        Number("Plastic limit (%)", test => test.Specimen.PlasticLimitPercent),
        .. State("Initial", test => test.Initial),
        .. State("Final", test => test.Final),
        .. Compression,
    ];

    private static IEnumerable<Field<ExportedTest>> Identity =>
    [
        Text("Project", test => test.Identity.ProjectId),
        Text("Project name", test => test.Identity.ProjectName),
        Text("Client", test => test.Identity.Client),
        Text("Borehole", test => test.Identity.Borehole),
        Number("Sample top (m)", test => (double?)test.Identity.SampleTopM, "0.00#"),
        Text("Sample reference", test => test.Identity.SampleReference),
        Text("Sample type", test => test.Identity.SampleType),
        Text("Sample identifier", test => test.Identity.SampleId),
        Text("Specimen reference", test => test.Identity.SpecimenReference),
        Number("Specimen depth (m)", test => (double?)test.Identity.SpecimenDepthM, "0.00#"),
        Text("Description", test => test.Identity.Description),
        Text("Orientation", test => test.Identity.Orientation),
        Text("Condition", test => test.Identity.Condition),
        Text("Preparation", test => test.Identity.Preparation),
        Text("Received", test => test.Identity.ReceivedOn?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        Text("Departures", test => test.Identity.Departures),
    ];

    private static IEnumerable<Field<ExportedTest>> Compression =>
    [
        Number("Swelling pressure (kPa)", test => test.SwellingPressureKPa),
        Number("σ′v0 (kPa)", test => test.Specimen.InSituStressKPa),
        Number("σ′p (kPa)", test => test.Compression?.ReportedPreconsolidationKPa, "0.0"),
        Text("σ′p method", test =>
            test.Compression is { ReportedPreconsolidationKPa: not null } curve ? YieldConstruction.NameOf(curve.ReportedMethod) : null),
        Number("OCR", test => test.Compression?.Ocr, "0.00"),
        Number("Cc", test => test.Compression?.Cc, "0.000"),
        Number("Cr", test => test.Compression?.Cr, "0.0000"),
        Number("Cs", test => test.Compression?.Cs, "0.0000"),
        Number("Cc/(1 + e0)", test => test.Compression?.CcStrain, "0.000"),
        Number("Cr/(1 + e0)", test => test.Compression?.CrStrain, "0.0000"),
        Number("Cα/Cc", test => test.Compression?.CAlphaOverCc, "0.000"),
        Text("Sample quality", test => Choices.NameOf(test.Compression?.SampleQuality?.Class)),
        .. Enum.GetValues<YieldMethod>().Select(method => Number(
            $"σ′p, {YieldConstruction.NameOf(method)} (kPa)",
            test => test.Compression?.Constructions.FirstOrDefault(construction => construction.Method == method)?.Yield.StressKPa,
            "0.0")),
        Text("σ′p qualifiers", test => CurveQualifiers.InWords(test.Compression?.PreconsolidationQualifiers)),
        Text("Cc qualifiers", test => CurveQualifiers.InWords(test.Compression?.CcQualifiers)),
    ];

    private static IEnumerable<Field<ExportedTest>> State(string moment, Func<TestResult, PhaseRelations> state) =>
    [
        Number($"{moment} height (mm)", test => state(test).HeightMm, "0.000"),
        Number($"{moment} void ratio", test => state(test).VoidRatio, "0.000"),
        Number($"{moment} water content (%)", test => state(test).WaterContentPercent, "0.0"),
        Number($"{moment} bulk density (Mg/m³)", test => state(test).BulkDensityMgPerM3, "0.00"),
        Number($"{moment} dry density (Mg/m³)", test => state(test).DryDensityMgPerM3, "0.00"),
        Number($"{moment} saturation (%)", test => state(test).SaturationPercent, "0"),
    ];

    private static Field<ExportedTest> Text(string label, Func<TestResult, string?> text) => new(label, test => text(test.Result));

    private static Field<ExportedTest> Number(string label, Func<TestResult, double?> number, string format = "General") =>
        new(label, test => number(test.Result), format);
}
