using System.Globalization;
using OedoLab.Soil;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Compression.Yield;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Exports.Ags;

/// <summary>CONG: one row for each test.</summary>
internal static class SpecimenGroup
{
    /// <summary>The heading by which the reader knows a file of our own.</summary>
    public const string MethodVersion = "CONG_OEDV";

    public static AgsGroup Of(List<KeyedTest> tests, TestIdentity project, string? laboratory) => new AgsGroupOf<KeyedTest>("CONG", tests)
        .SpecimenKeys(tests, test => test.Keys)
        .Text("SPEC_DESC", test => test.Result.Identity.Description)
        .Text("SPEC_PREP", test => test.Result.Identity.Preparation)
        .Add("CONG_TYPE", _ => "OEDOMETER", "PA")
        .Add("CONG_COND", test => ConditionCode(test.Result.Identity), "PA")
        .Given("CONG_SDIA", "mm", 2, test => test.Result.Specimen.DiameterMm)
        .Given("CONG_HIGT", "mm", 2, test => test.Result.Initial.HeightMm)
        .Add("CONG_MCI", test => Figure(test.Result.Initial.WaterContentPercent, "0.0#"), unit: "%")
        .Add("CONG_MCF", test => Figure(test.Result.Final.WaterContentPercent, "0.0#"), unit: "%")
        .Fixed("CONG_BDEN", "Mg/m3", 2, test => test.Result.Initial.BulkDensityMgPerM3)
        .Fixed("CONG_DDEN", "Mg/m3", 2, test => test.Result.Initial.DryDensityMgPerM3)
        .Add("CONG_PDEN", test => ParticleDensity(test.Result), "XN", "Mg/m3")
        .Fixed("CONG_SATR", "%", 0, test => test.Result.Initial.SaturationPercent)
        .Significant("CONG_SPRS", "kPa", 2, test => test.Result.SwellingPressureKPa)
        .Fixed("CONG_SATH", "%", 1, test => FloodingPercent(test.Result))
        .Fixed("CONG_IVR", "", 3, test => test.Result.Initial.VoidRatio)
        .Remarks("CONG_REM", test => Remarks(test.Result, project))
        .Add("CONG_METH", test => Method(test.Test))
        .Text("CONG_LAB", _ => laboratory)
        .Add("TEST_STAT", test => test.Test.Mark)
        .Text("CONG_DEV", test => test.Result.Identity.Departures)
        .Add("CONG_CORR", test => IsCorrected(test.Result), "YN")
        .Significant("CONG_PCP", "kPa", 3, test => test.Result.Compression?.ReportedPreconsolidationKPa, "Preconsolidation pressure")
        .Add("CONG_PCPM", test => YieldMethodName(test.Result), definition: "Construction that gave CONG_PCP")
        .Significant("CONG_CC", "", 3, test => test.Result.Compression?.Cc, "Compression index")
        .Significant("CONG_CR", "", 3, test => test.Result.Compression?.Cr, "Recompression index")
        .Significant("CONG_CS", "", 3, test => test.Result.Compression?.Cs, "Swelling index")
        .Given("CONG_SV0", "kPa", 0, test => test.Result.Specimen.InSituStressKPa, "Vertical effective stress in the ground")
        .Significant("CONG_OCR", "", 3, test => test.Result.Compression?.Ocr, "Overconsolidation ratio")
        .Given("CONG_LL", "%", 0, test => test.Result.Specimen.LiquidLimitPercent, "Liquid limit, as entered with the test")
        .Given("CONG_PL", "%", 0, test => test.Result.Specimen.PlasticLimitPercent, "Plastic limit, as entered with the test")
        .Key("CONG_RPT", test => test.Test.ReportNumber, definition: "Number of the issued test report")
        .Fixed(MethodVersion, "", 0, test => test.Result.MethodVersion, "Version of OedoLab's methods");

    /// <summary>Notes are left to the sheet and the workbook; what casts doubt on a number travels with it.</summary>
    public static IEnumerable<string> Doubts(IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Severity != Severity.Note).Select(finding => $"{finding.Severity}: {finding.Message}");

    private static IEnumerable<string?> Remarks(TestResult test, TestIdentity project) =>
    [
        ProjectGroups.Difference(test.Identity, project),
        test.Identity.Condition is [_, ..] condition && ConditionCode(test.Identity) is null ? $"Condition: {condition}." : null,
        test.Identity.Orientation is [_, ..] orientation ? $"Orientation: {orientation}." : null,
        CurveQualifiers.InWords(test.Compression?.PreconsolidationQualifiers) is { } ofYield ? $"CONG_PCP: {ofYield}." : null,
        CurveQualifiers.InWords(test.Compression?.CcQualifiers) is { } ofCc ? $"CONG_CC: {ofCc}." : null,
        .. Doubts(test.Findings),
    ];

    private static string Method(ExportedTest test) => test.Result.Stages.All(stage => stage.ReadingCount == 0)
        ? "Increments as given in the source; CONG_PCP and the indices by OedoLab"
        : $"{test.StandardName} conventions; {Choices.NameOf(test.Result.Conventions.Drainage)} drainage; "
            + $"{Choices.NameOf(test.Result.Conventions.VoidRatioBasis)} void ratios";

    /// <summary>Unknown for a file that came without a table, since its readings may have been corrected before.</summary>
    private static string? IsCorrected(TestResult test) =>
        test.Record.ApparatusDeformation is not null ? "Y" : test.ReadAs is null ? "N" : null;

    private static string? ConditionCode(TestIdentity identity) =>
        identity.Condition?.Trim().ToUpperInvariant() is ("UNDISTURBED" or "REMOULDED") and var code ? code : null;

    /// <summary>The dictionary takes it on the original height.</summary>
    private static double? FloodingPercent(TestResult test) =>
        100 * test.Stages.FirstOrDefault(stage => stage.Kind == StageKind.Flooding)?.SettlementMm / test.Specimen.HeightMm;

    private static string? YieldMethodName(TestResult test) =>
        test.Compression is { ReportedPreconsolidationKPa: not null } curve ? YieldConstruction.NameOf(curve.ReportedMethod) : null;

    private static string? ParticleDensity(TestResult test) => Figure(test.Specimen.ParticleDensityMgPerM3, "0.00#") is { } figure
        ? (test.Specimen.ParticleDensityIsAssumed ? "#" : "") + figure
        : null;

    private static string? Figure(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture);
}
