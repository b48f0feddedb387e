using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Quantities;

namespace OedoLab.Exchange.Series;

/// <summary>Gives readings that name no stress the one that another of the file's tables has for their stage.</summary>
internal static class BorrowedStresses
{
    /// <summary>With fewer, movements could keep in step with a summary by chance.</summary>
    private const int FewestStages = 4;

    /// <summary>What rounding leaves between a stage's movement and the summary's, as a share of the largest.</summary>
    private const double Tolerance = 0.03;

    /// <param name="scheduleOf">The table of stages and stresses that holds for a part, if one does.</param>
    public static List<TablePart> FromSchedules(List<TablePart> parts, Func<TablePart, LoadSchedule?> scheduleOf, DecimalMarks marks)
    {
        if (AsNumberedStages(parts) is [var first, ..] stages && scheduleOf(first)?.Stresses.Count == stages.Count)
        {
            parts = [.. stages, .. parts.Where(part => part.IsCurve)];
        }

        return parts.ConvertAll(part => !part.IsCurve && scheduleOf(part) is { } schedule
            ? part with { Stages = part.Stages.ConvertAll(stage => Scheduled(part, stage, schedule, marks)) }
            : part);
    }

    /// <summary>
    /// Sheets named 1, 2, 3 may be stages or specimens. They are the first stages of the file's summary if each moves in proportion
    /// to the summary's step.
    /// </summary>
    public static List<TablePart> FromSummary(List<TablePart> parts)
    {
        if (parts.FindAll(part => part.IsCurve) is not [var summary] || AsNumberedStages(parts) is not { Count: >= FewestStages } stages)
        {
            return parts;
        }

        var rows = summary.Stages is [{ StressKPa: 0 }, .. var loaded] ? loaded : summary.Stages;
        if (rows.Count < stages.Count)
        {
            return parts;
        }

        var ends = rows[..stages.Count].ConvertAll(row => summary.Table.Movement.Values[row.Start]);
        var steps = ends.Zip(ends.Skip(1), (before, end) => end - before);
        if (!AreInProportion([.. stages.Skip(1).Select(Travel)], [.. steps]))
        {
            return parts;
        }

        stages[0].Notes.Note("stresses-from-summary",
            "The readings name no stresses. They move in step with the summary's rows, and were given the stresses of those.");
        return [.. stages.Zip(rows, (part, row) => part with { Stages = [part.Stages[0] with { StressKPa = row.StressKPa }] }), summary];
    }

    private static StageRows Scheduled(TablePart part, StageRows stage, LoadSchedule schedule, DecimalMarks marks)
    {
        if (stage is not { StressKPa: null, Number: { } number } || !schedule.Stresses.TryGetValue(number, out var stress))
        {
            return stage;
        }

        part.Notes.Say($"The stresses are from the table of stages at row {schedule.HeaderRow}.");
        return stage with { StressKPa = Math.Round(Math.Abs(marks.Settle(stress)) * stress.Unit!.Factor, 9) };
    }

    /// <returns>Empty unless the readings are lone stages with no stress, which their captions or sheets number from 1.</returns>
    private static List<TablePart> AsNumberedStages(List<TablePart> parts)
    {
        var timed = parts.FindAll(part => !part.IsCurve);
        if (!timed.TrueForAll(part => part.Stages is [{ StressKPa: null }]))
        {
            return [];
        }

        var numbered = timed.Select(Numbered).OrderBy(part => part.Stages[0].Number).ToList();
        return numbered.Index().All(entry => entry.Item.Stages[0].Number == entry.Index + 1) ? numbered : [];
    }

    private static TablePart Numbered(TablePart part) =>
        part.Stages[0].Number is null && int.TryParse(part.Table.Sheet.Caption, out var number)
            ? part with { Stages = [part.Stages[0] with { Number = number }] }
            : part;

    private static double Travel(TablePart part) =>
        part.Table.Movement.Values[part.Stages[0].End - 1] - part.Table.Movement.Values[part.Stages[0].Start];

    private static bool AreInProportion(double[] travels, double[] steps)
    {
        var scale = travels.Zip(steps, (travel, step) => travel * step).Sum() / steps.Sum(step => step * step);
        var allowed = Tolerance * travels.Max(Math.Abs);
        return travels.Zip(steps, (travel, step) => Math.Abs(travel - (scale * step))).All(misfit => misfit < allowed);
    }
}
