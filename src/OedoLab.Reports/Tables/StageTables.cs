using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;
using static OedoLab.Soil.Figures;

namespace OedoLab.Reports.Tables;

/// <summary>The tables with a row for each stage.</summary>
internal static class StageTables
{
    private static readonly Column<StageResult> Stage = new("Stage", "", s => s.IsRunning ? $"{s.Number} (running)" : $"{s.Number}");

    public static Table Summary(TestResult test, UnitSystem system = UnitSystem.Si)
    {
        var u = Units.Of(system);
        var figures = test.Conventions.Standard == TestStandard.Bs ? 2 : 3;
        return Table.Of(
            "Stages",
            test.Stages,
            Stage,
            new("Stress", u.KPa.Symbol, s => u.KPa.Plain(s.StressKPa)),
            new("Duration", "", s => Duration(s.DurationS)),
            new("Settlement", u.Mm.Symbol, s => u.Mm.Fixed(s.SettlementMm, 3)),
            new("Strain", "%", s => Fixed(s.StrainPercent, 2)),
            new("Void ratio", test.Conventions.VoidRatioBasis == VoidRatioBasis.EndOfPrimary ? "at d100" : "", s => Fixed(s.VoidRatio, 3)),
            new("mv", u.Mv, s => s.MvM2PerMN, figures),
            new("cv root", u.Cv, s => s.RootTime?.CvM2PerYear, figures),
            new("cv log", u.Cv.Symbol, s => Names.Rough(u.Cv.Significant(s.LogTime?.CvM2PerYear, figures), s.LogTime?.IsRough == true)),
            new("cv taken", "from", s => s.CvM2PerYear is null ? Missing : Names.Rough(Names.Of(s.CvMethod), s.CvIsRough), IsText: true),
            new("Cα", "Δe", s => Significant(s.Secondary?.CAlpha, 2)),
            new("Source's mv", u.Mv.Symbol, s => AsGiven(u.Mv, s.Reported?.MvM2PerMN)),
            new("Source's cv root", u.Cv.Symbol, s => AsGiven(u.Cv, s.Reported?.CvRootTimeM2PerYear)),
            new("Source's cv log", u.Cv.Symbol, s => AsGiven(u.Cv, s.Reported?.CvLogTimeM2PerYear)),
            new("Source's cv", u.Cv.Symbol, s => AsGiven(u.Cv, s.Reported?.CvM2PerYear)));
    }

    /// <summary>Every table after the summary that has something in it.</summary>
    public static IEnumerable<Table> Details(TestResult test, UnitSystem system = UnitSystem.Si) =>
        new[] { Rates(test, Units.Of(system)), Coefficients(test, Units.Of(system)) }.Where(table => table.Rows.Count > 0);

    /// <summary>With the source's own figures, unless its unit is converted.</summary>
    private static string AsGiven(Unit unit, double? value) =>
        unit.Factor == 1 && Math.Abs(value ?? 0) is >= 1e-4 and < 1e4 ? $"{value:G4}" : unit.Significant(value);

    private static Table Rates(TestResult test, Units u) => Table.Of(
        "Rate of consolidation",
        test.Stages,
        Stage,
        new("t90", "s", s => Significant(s.RootTime?.T90S)),
        new("t50", "s", s => Significant(s.LogTime?.T50S)),
        new("t100", "s", s => Significant(s.LogTime?.T100S)),
        new("cv fit", u.Cv, s => s.CurveFit?.CvM2PerYear),
        new("95 % interval", u.Cv.Symbol, s => s.CurveFit is { CvM2PerYear: not null } fit
            ? $"{u.Cv.Significant(fit.CvLowM2PerYear)}–{u.Cv.Significant(fit.CvHighM2PerYear)}"
            : Missing),
        new("Inflection", u.Cv, s => s.CrossChecks?.InflectionPoint?.CvM2PerYear),
        new("Hyperbola", u.Cv, s => s.CrossChecks?.Hyperbola?.CvM2PerYear),
        new("Asaoka", u.Cv, s => s.CrossChecks?.Asaoka?.CvM2PerYear),
        new("U at end", "%", s => Fixed(100 * s.Progress?.Degree, 0)),
        new("Temp.", "°C", s => Fixed(s.TemperatureC, 1)),
        new("Factor", "to 20 °C", s => Fixed(s.TemperatureFactor, 2)));

    private static Table Coefficients(TestResult test, Units u) => Table.Of(
        test.Stages.Any(stage => stage.CompressionRatios is not null) ? "Coefficients and compression ratios" : "Compressibility",
        test.Stages,
        Stage,
        new("av", u.PerMPa, s => 1000 * s.AvPerKPa),
        new("Eoed", u.MPa, s => s.EoedMPa),
        new("k", u.Permeability, s => s.PermeabilityMPerS, 2),
        new("Cα", "strain", s => Significant(s.Secondary?.CAlphaStrain, 2)),
        new("e at d100", "", s => Fixed(s.EndOfPrimaryVoidRatio, 3)),
        new("Initial", "ratio", s => Fixed(s.CompressionRatios?.Initial, 2)),
        new("Primary", "ratio", s => Fixed(s.CompressionRatios?.Primary, 2)),
        new("Secondary", "ratio", s => Fixed(s.CompressionRatios?.Secondary, 2)),
        new("Frame", u.Mm.Symbol, s => u.Mm.Fixed(s.ApparatusMm, 3)));
}
