using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>Makes a layout of the best column for each role. Two that are as good as each other are a question, or two gauges.</summary>
internal static class ColumnRanking
{
    /// <summary>Hours, minutes and seconds stand within so many columns of each other.</summary>
    private const int TimePartsApart = 3;

    private static readonly ColumnRole[] InStage = [ColumnRole.Reading, ColumnRole.Height, ColumnRole.Strain, ColumnRole.VoidRatio];
    private static readonly ColumnRole[] InCurve = [ColumnRole.VoidRatio, ColumnRole.Height, ColumnRole.Strain, ColumnRole.Reading];

    /// <returns>One table, or one for each gauge; none unless the columns give movement against time or stress.</returns>
    public static List<PlacedTable> Tables(IReadOnlyList<ColumnChoice> candidates, ImportOptions options)
    {
        var unloading = UnloadingBranch(candidates);
        candidates = EffectiveStress.Prefer([.. candidates.Where(choice => choice != unloading)]);
        var best = BestOfEachRole(candidates);
        var time = best.GetValueOrDefault(ColumnRole.Time);
        var stress = best.GetValueOrDefault(ColumnRole.Stress);
        if ((time ?? stress) is null || MovementAmong(best) is not { } movement)
        {
            return [];
        }

        // A specimen may be told by several columns together, such as borehole and depth.
        var others = best.Values.Where(choice => choice != movement)
            .Union(candidates.Where(choice => choice.Role == ColumnRole.Test))
            .Union(time is null ? [] : PartsOf(time, candidates))
            .Select(choice => choice.ToLayout()).ToList();
        var gauges = EqualsOf(movement, candidates, choice => choice.HeadingRank);
        var stressDoubt = stress is null ? null : Doubt(EqualsOf(stress, candidates, choice => choice.Rank), options);
        if (gauges.Length > 1 && (movement.IsNamed || (time is not null && AreNumberedGauges(gauges))))
        {
            var layouts = gauges.Select(gauge =>
                new TableLayout([.. others, gauge.ToLayout()], gauge.Role) { IsOwnSpecimen = true, SharesTime = true });
            return [.. layouts.Select(layout => new PlacedTable(layout) { Doubt = stressDoubt })];
        }

        ColumnLayout?[] helpers =
        [
            time is null ? null : DialOf(movement, candidates)?.ToLayout(ColumnUse.Dial),
            StageStartsOf(movement, candidates)?.ToLayout(ColumnUse.StageStarts),
            movement.Role == ColumnRole.VoidRatio ? unloading?.ToLayout(ColumnUse.Unloading) : null,
        ];
        var whole = new TableLayout([.. others, movement.ToLayout(), .. helpers.OfType<ColumnLayout>()], movement.Role);
        return [new PlacedTable(whole) { Doubt = Doubt(EqualsOf(movement, candidates, choice => choice.Rank), options) ?? stressDoubt }];
    }

    private static Dictionary<ColumnRole, ColumnChoice> BestOfEachRole(IReadOnlyList<ColumnChoice> candidates)
    {
        var best = candidates.GroupBy(choice => choice.Role).ToDictionary(role => role.Key, role => role.MaxBy(choice => choice.Rank)!);
        if (!best.ContainsKey(ColumnRole.Time) && !best.ContainsKey(ColumnRole.Stress) && best.Remove(ColumnRole.Date, out var date))
        {
            best[ColumnRole.Time] = date with { Role = ColumnRole.Time };
        }

        return best;
    }

    private static ColumnChoice? MovementAmong(Dictionary<ColumnRole, ColumnChoice> best) =>
        (best.ContainsKey(ColumnRole.Time) ? InStage : InCurve)
        .Where(best.ContainsKey)
        .Select(role => best[role])
        .OrderByDescending(choice => choice.IsNamed)
        .ThenByDescending(choice => choice.Label.Unit is not null || choice.Role == ColumnRole.VoidRatio)
        .ThenBy(choice => choice.Role == ColumnRole.Strain && choice.Label.Has(Term.Degree))
        .ThenBy(choice => choice.Label.Unit?.Dimension is Dimension.Division or Dimension.Signal || choice.Label.Has(Term.Opening))
        .FirstOrDefault();

    private static ColumnChoice? DialOf(ColumnChoice movement, IReadOnlyList<ColumnChoice> candidates)
    {
        var dials = candidates.Where(choice => choice.IsMovement && choice.Label.Has(Term.Gauge) && !choice.Label.Has(Term.Opening));
        return dials.ToArray() is [var only] && only != movement ? only : null;
    }

    private static ColumnChoice? StageStartsOf(ColumnChoice movement, IReadOnlyList<ColumnChoice> candidates) =>
        movement.Label.Has(Term.Change) ? null : candidates
            .Where(other => other != movement && other.Role == movement.Role && other.Label.Unit == movement.Label.Unit)
            .FirstOrDefault(other => other.Label.Has(Term.Opening) && other.Label.Has(Term.Gauge) == movement.Label.Has(Term.Gauge));

    private static ColumnChoice? UnloadingBranch(IReadOnlyList<ColumnChoice> candidates)
    {
        var voidRatios = candidates.Where(choice => choice.Role == ColumnRole.VoidRatio).ToArray();
        var isCurveOfTwo = voidRatios.Length == 2 && !candidates.Any(choice => choice.Role == ColumnRole.Time);
        return isCurveOfTwo && Array.FindAll(voidRatios, choice => choice.Label.Has(Term.Unloading)) is [var only] ? only : null;
    }

    /// <summary>The columns near the time, under its name or none, in other units.</summary>
    private static ColumnChoice[] PartsOf(ColumnChoice time, IReadOnlyList<ColumnChoice> candidates)
    {
        if (time.Label.Unit?.Dimension != Dimension.Time || time.IsRoot)
        {
            return [];
        }

        var parts = candidates
            .Where(other => other is { Role: ColumnRole.Time, Label.Unit.Dimension: Dimension.Time } && other.Label.Unit != time.Label.Unit)
            .Where(other => Math.Abs(other.Index - time.Index) <= TimePartsApart)
            .Where(other => other.Label.Name == time.Label.Name || other.Label.Name == "")
            .DistinctBy(other => other.Label.Unit).ToArray();

        // A bare "Day" only numbers the days, unless it leads hours and minutes.
        return time.Label.Name == "" && parts.Length > 1 ? parts : Array.FindAll(parts, part => !part.IsBareDay);
    }

    /// <returns>The chosen column and its equals. One quantity in two units makes no rivals.</returns>
    private static ColumnChoice[] EqualsOf(ColumnChoice chosen, IReadOnlyList<ColumnChoice> candidates, Func<ColumnChoice, int> rank) =>
    [
        .. candidates.Where(other => other.Role == chosen.Role && rank(other) == rank(chosen))
            .Where(other => chosen.IsNamed || other.Label.Unit == chosen.Label.Unit),
    ];

    /// <summary>As "LVDT 1" and "LVDT 2", or "Dial A" and "Dial B".</summary>
    private static bool AreNumberedGauges(ColumnChoice[] rivals) => rivals
        .Select(rival => string.Concat(rival.Label.Name.Split(' ').Where(word => word.Length > 1)))
        .Select(words => string.Concat(words.Where(char.IsLetter)))
        .Distinct().Count() == 1;

    private static OpenQuestion? Doubt(ColumnChoice[] rivals, ImportOptions options)
    {
        if (rivals is not [var one, var other, ..])
        {
            return null;
        }

        return new OpenQuestion(
            $"Columns {one.Index + 1} ({Phrases.Quote(one.Label.Text)}) and {other.Index + 1} ({Phrases.Quote(other.Label.Text)}) "
            + "could both be the one to use.",
            $"Choose with --columns {ColumnLayout.NameOf(one.Role)}={one.Index + 1}, or another number.",
            one.IsNamed ? [] : [.. rivals.Select(rival => Answer.Columns(options, (rival.Role, $"{rival.Index + 1}")))])
        { ReadingsMayDecide = true };
    }
}
