using OedoLab.Soil;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Stages;

namespace OedoLab.Storage.Tables;

/// <summary>The reported figures that an acceptance or a check is given for. docs/upgrading.md lists them.</summary>
/// <param name="UpheldUnder">A later method version that moved none of them. They stay as signed, so small moves cannot add up.</param>
internal sealed record SignedFigures(int MethodVersion, IReadOnlyList<SignedFigure> Values, int? UpheldUnder = null)
{
    /// <summary>A figure that moves by more than this must be reviewed again.</summary>
    public const double MaxMovePercent = 1;

    // What is left of 0 by rounding on another processor, and less than the smallest k.
    private const double AsGoodAsZero = 1e-15;

    // The names are stored, so none may change.
    private static readonly (string Name, string Label, Func<StageResult, double?> Of)[] OfAStage =
    [
        ("settlementMm", "Settlement, mm", stage => stage.SettlementMm),
        ("voidRatio", "Void ratio", stage => stage.VoidRatio),
        ("mvM2PerMN", "mv, m²/MN", stage => stage.MvM2PerMN),
        ("cvM2PerYear", "cv, m²/yr", stage => stage.CvM2PerYear),
        ("rootTimeCvM2PerYear", "cv by root time, m²/yr", stage => stage.RootTime?.CvM2PerYear),
        ("logTimeCvM2PerYear", "cv by log time, m²/yr", stage => stage.LogTime?.CvM2PerYear),
        ("permeabilityMPerS", "k, m/s", stage => stage.PermeabilityMPerS),
        ("cAlpha", "Cα", stage => stage.Secondary?.CAlpha),
    ];

    private static readonly (string Name, string Label, Func<CompressionResult, double?> Of)[] OfTheCurve =
    [
        ("preconsolidationKPa", "σ′p, kPa", curve => curve.ReportedPreconsolidationKPa),
        ("ocr", "OCR", curve => curve.Ocr),
        ("cc", "Cc", curve => curve.Cc),
        ("cr", "Cr", curve => curve.Cr),
        ("cs", "Cs", curve => curve.Cs),
        ("fieldCc", "Field Cc", curve => curve.FieldCurve?.Cc),
        ("cAlphaOverCc", "Cα/Cc", curve => curve.CAlphaOverCc),
    ];

    /// <param name="stage">Null for the whole test, its stages included.</param>
    public static SignedFigures Of(TestResult result, int? stage = null) => new(
        result.MethodVersion,
        [
            .. OfTheCurve.Where(_ => stage is null)
                .Select(figure => new SignedFigure(null, figure.Name, result.Compression is { } curve ? figure.Of(curve) : null)),
            .. result.Stages.Where(each => stage is null || each.Number == stage)
                .SelectMany(each => OfAStage.Select(figure => new SignedFigure(each.Number, figure.Name, figure.Of(each)))),
        ]);

    public static string LabelOf(string name) =>
        Array.Find(OfAStage, figure => figure.Name == name).Label ?? Array.Find(OfTheCurve, figure => figure.Name == name).Label ?? name;

    /// <summary>A figure that has come or gone has moved.</summary>
    public List<FigureChange> MovedIn(SignedFigures today) =>
    [
        .. Values.Select(signed => new FigureChange(
                signed.Stage, signed.Name, signed.Value,
                today.Values.FirstOrDefault(now => (now.Stage, now.Name) == (signed.Stage, signed.Name))?.Value))
            .Where(change => change is { SignedValue: { } signed, Value: { } now }
                ? Math.Abs(now - signed) > (MaxMovePercent / 100 * Math.Abs(signed)) + AsGoodAsZero
                : change.SignedValue != change.Value),
    ];
}

internal sealed record SignedFigure(int? Stage, string Name, double? Value);
