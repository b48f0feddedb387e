using System.Text.RegularExpressions;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>Total and effective stress side by side: the effective one is the stage's, but only the total steps with the load.</summary>
internal static partial class EffectiveStress
{
    private static readonly Term[] PlainWords = [Term.Stress, Term.Effective, Term.Preferred, Term.Filler];

    /// <returns>The candidates with the total stress left out, or set to part the stages where nothing else does.</returns>
    public static IReadOnlyList<ColumnChoice> Prefer(IReadOnlyList<ColumnChoice> candidates)
    {
        var stresses = candidates.Where(IsStageStress).ToLookup(choice => IsEffective(choice.Label));
        if (stresses[true].ToArray() is not [_] || stresses[false].ToArray() is not [var total])
        {
            return candidates;
        }

        var others = candidates.Where(choice => choice != total);
        var needsStages = candidates.Any(choice => choice.Role == ColumnRole.Time)
            && !candidates.Any(choice => choice.Role == ColumnRole.Stage);
        return needsStages ? [.. others, total with { Role = ColumnRole.Stage }] : [.. others];
    }

    public static bool IsEffective(Label label) => label.Has(Term.Effective) || PrimedSigma().IsMatch(label.Text);

    /// <summary>Any other word may make it another stress, such as σ′v0, σ′h, σ′p or an average.</summary>
    private static bool IsStageStress(ColumnChoice choice) =>
        choice is { Role: ColumnRole.Stress, Label.Unit.Dimension: Dimension.Stress, IsNamed: false }
        && !choice.Label.Name.Contains("sigma p", StringComparison.Ordinal)
        && choice.Label.Name.Split(' ').All(word => Array.Exists(PlainWords, term => Terms.Has(word, term)));

    [GeneratedRegex("(?:σ|sigma)_?v?['′’]", RegexOptions.IgnoreCase)]
    private static partial Regex PrimedSigma();
}
