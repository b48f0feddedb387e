using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Compression.Yield;

/// <summary>Runs every σ′p method on a bend, and keeps those whose answer lies within the tested stresses.</summary>
internal static class YieldSurvey
{
    // Good samples agree within about 15 %. Rounded curves, which are common, give up to threefold; more points to a fault.
    private const double WideSpreadRatio = 1.5;
    private const double FaultySpreadRatio = 3;
    private const string NeedsCr = "it needs Cr";

    public static List<YieldConstruction> Of(Bend bend, double? recompressionSlope, double? inSituKPa, CurveDoubts doubts)
    {
        (YieldMethod Method, YieldAttempt Attempt)[] attempts =
        [
            (YieldMethod.Casagrande, Casagrande.Construct(bend)),
            (YieldMethod.TwoTangents, TwoLines.TwoTangents(bend)),
            (YieldMethod.PachecoSilva, PachecoSilva.Construct(bend)),
            (YieldMethod.Butterfield, TwoLines.Butterfield(bend)),
            (YieldMethod.Becker, TwoLines.Becker(bend)),
            (YieldMethod.Morin, TwoLines.Morin(bend)),
            (YieldMethod.WangFrost, recompressionSlope is null ? NeedsCr : TwoLines.WangFrost(bend, recompressionSlope.Value)),
            (YieldMethod.Boone, recompressionSlope is null ? NeedsCr : Boone.Construct(bend, recompressionSlope.Value, inSituKPa)),
            (YieldMethod.Janbu, Janbu.Construct(bend)),
        ];
        List<YieldConstruction> kept = [];
        List<string> declined = [];
        foreach (var (method, attempt) in attempts)
        {
            if (attempt.Construction is { } construction && bend.Curve.Covers(construction.Yield.StressKPa))
            {
                kept.Add(construction);
            }
            else
            {
                declined.Add($"{YieldConstruction.NameOf(method)}: {attempt.Reason ?? "its lines meet outside the tested stresses"}");
            }
        }

        if (declined.Count > 0)
        {
            doubts.Findings.Add(
                Finding.Note("preconsolidation-method-declined", $"Not every method gives a σ′p. {string.Join("; ", declined)}."));
        }

        if (kept.Count > 0 && bend.IsWeak)
        {
            doubts.OfYield(CurveQualifier.WeakBend, bend.MayFollowYield
                ? Finding.Warning("weak-bend", "The soil may have yielded near the first load after seating. Then σ′p and Cr are too high.")
                : Finding.Note(
                    "weak-bend", "The curve is less than twice as steep after its bend as before it, so σ′p is poorly defined."));
        }

        if (Spread(kept) is var (lowKPa, highKPa) && highKPa > WideSpreadRatio * lowKPa)
        {
            doubts.OfYield(CurveQualifier.MethodsDiffer, new Finding(
                "preconsolidation-spread",
                highKPa > FaultySpreadRatio * lowKPa ? Severity.Warning : Severity.Note,
                $"The methods give σ′p from {Figures.Significant(lowKPa)} to {Figures.Significant(highKPa)} kPa, "
                + "so no one value is firm."));
        }

        return kept;
    }

    public static StressRange? Spread(IReadOnlyList<YieldConstruction> constructions) => constructions.Count == 0
        ? null
        : new StressRange(constructions.Min(c => c.Yield.StressKPa), constructions.Max(c => c.Yield.StressKPa));
}

/// <summary>A method's construction, or the few words that say why it has none.</summary>
internal readonly record struct YieldAttempt(YieldConstruction? Construction, string? Reason)
{
    public static implicit operator YieldAttempt(YieldConstruction construction) => new(construction, null);

    public static implicit operator YieldAttempt(string reason) => new(null, reason);
}
