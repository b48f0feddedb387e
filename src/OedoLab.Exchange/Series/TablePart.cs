using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Plausibility;
using OedoLab.Exchange.Quantities;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>A run of a table's rows, from <paramref name="Start"/> up to <paramref name="End"/>, that is one stage.</summary>
internal sealed record StageRows(int Start, int End, double? StressKPa, int? Number)
{
    public int Count => End - Start;
}

/// <summary>The rows of one table that belong to one test, cut into stages, with times in seconds and stresses in kPa.</summary>
/// <param name="IsCurve">Each stage is one row, its end.</param>
/// <param name="HasMoments">Times are read from a clock or calendar.</param>
/// <param name="TestName">From a column that names the specimen.</param>
internal sealed record TablePart(Table Table, List<StageRows> Stages, bool IsCurve, bool HasMoments, string? TestName, ImportNotes Notes)
{
    /// <summary>A test's highest stress is about so many times its first.</summary>
    private const double StressGrowth = 32;

    public static List<TablePart> Of(Table table, DecimalMarks marks, ImportOptions options)
    {
        if (table.Doubt is { } doubt)
        {
            throw doubt;
        }

        var notes = new ImportNotes();
        foreach (var column in table.Columns.Where(column => column.Role is not (ColumnRole.Stage or ColumnRole.Test)))
        {
            marks.Settle(table, column);
        }

        // Stresses that the user gave replace the column's. A curve's are still converted if they can be, to find its row at 0 kPa.
        var isCurveInStress = table.Key is { Role: ColumnRole.Stress, Label.Unit.Dimension: Dimension.Stress };
        if (table[ColumnRole.Stress] is { } stress && (isCurveInStress || options.StressesKPa.Count == 0))
        {
            StressValues.ToKPa(table, stress, notes);
        }

        var isCurve = table.Key.Role == ColumnRole.Stress || StageCuts.IsOneRowEach(table);
        var hasMoments = !isCurve && options.IntervalS is null && SettleTimes(table, options, notes);
        var parts = new List<TablePart>();
        foreach (var (start, end, name) in SpecimenRows.Separate(table))
        {
            var stages = isCurve ? Points(table, start, end) : TimedStagesOf(table, start, end, options, notes);
            if (stages.Count > ImportLimits.Stages)
            {
                throw new OpenQuestion(
                    $"The test from {table.Where(start)} has more than {ImportLimits.Stages} stages, which is the limit.",
                    $"{OtherTests.Scope} If these rows are of several tests, name their column, as in --columns test=1.");
            }

            parts.Add(new TablePart(table, Captioned(stages, table, marks, options), isCurve, hasMoments, name, notes));
        }

        return parts;
    }

    /// <summary>Whether this opens in the middle of the other's last stage, as on a new page or in a second pair of columns.</summary>
    public bool RunsOnFrom(TablePart other)
    {
        var (before, after) = (other.Stages[^1], Stages[0]);
        var isOtherStage = (after.Number ?? before.Number) != before.Number || (after.StressKPa ?? before.StressKPa) != before.StressKPa;
        if (HasMoments || before.Count < 2 || isOtherStage)
        {
            return false;
        }

        // A new stage on a clock that runs on would open with readings far closer together than the last.
        var earlier = other.Table.Key.Values[before.Start..before.End];
        var own = Table.Key.Values[after.Start..after.End];
        return own[0] > earlier[^1] && (own.Length == 1 || own[1] - own[0] >= 0.5 * (earlier[^1] - earlier[^2]));
    }

    /// <returns>Whether they are moments on a clock or calendar.</returns>
    private static bool SettleTimes(Table table, ImportOptions options, ImportNotes notes)
    {
        TableChecks.OfClock(table)?.Raise(options, notes);
        var hasMoments = TimeValues.ToSeconds(table, options, notes);
        StageCuts.PutOldestFirst(table, notes);
        BlockLabels.Spread(table, notes);
        return hasMoments;
    }

    private static List<StageRows> TimedStagesOf(Table table, int start, int end, ImportOptions options, ImportNotes notes)
    {
        if (options.IntervalS is { } intervalS)
        {
            for (var i = start; i < end; i++)
            {
                table.Key.Values[i] = Math.Round((i - start) * intervalS, 6);
            }

            notes.Say($"A gauge's readings were taken to be {intervalS} s apart, as given.");
        }

        var stages = StageCuts.Cut(table, start, end, notes);
        TableChecks.OfLoad(table, stages, notes)?.Raise(options, notes);
        return stages;
    }

    private static List<StageRows> Points(Table table, int start, int end) =>
        [.. Enumerable.Range(start, end - start).Select(i => new StageRows(i, i + 1, table[ColumnRole.Stress]!.Values[i], null))];

    private static List<StageRows> Captioned(List<StageRows> stages, Table table, DecimalMarks marks, ImportOptions options)
    {
        if (stages is not [var only])
        {
            return stages;
        }

        var number = only.Number ?? table.Details.StageNumber;
        if (only.StressKPa is not null || table.Details.StageStress is not { } caption)
        {
            return [only with { Number = number }];
        }

        if ((Units.OfCaptionStress(options) ?? caption.Unit) is { } unit)
        {
            return [only with { Number = number, StressKPa = Math.Round(Math.Abs(marks.Settle(caption)) * unit.Factor, 9) }];
        }

        return options.StressesKPa.Count > 0
            ? [only with { Number = number, StressKPa = caption.Value }]
            : throw StressValues.NoUnit($"The stress of {caption.Value} over {table.Where(0)} has no unit.", caption.Value * StressGrowth);
    }
}
