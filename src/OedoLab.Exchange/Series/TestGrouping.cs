using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Series;

/// <summary>Decides which of a file's tables are parts of one test.</summary>
internal static class TestGrouping
{
    public static List<List<TablePart>> Group(List<TablePart> parts, ImportOptions options, ImportNotes notes)
    {
        var timed = parts.Where(part => !part.IsCurve).GroupBy(part => part.TestName)
            .SelectMany(gauge => Timed([.. gauge], options, notes)).ToList();
        var curves = Chain(parts.Where(part => part.IsCurve), ContinuesCurve);

        // One set of readings and one curve are likely a test and its own summary; their figures will tell.
        return timed.Count == 1 && curves.Count == 1 && !NamesAnotherSpecimen(timed[0][0], curves[0][0])
            ? [[.. timed[0], .. curves[0]]]
            : [.. timed.Concat(curves).OrderBy(group => parts.FindIndex(part => part.Table == group[0].Table))];
    }

    private static List<List<TablePart>> Timed(List<TablePart> parts, ImportOptions options, ImportNotes notes)
    {
        parts = options.Sheets.Count > 0 ? parts : InStageOrder(parts);
        var mayBeOneTest = options.Joins || !parts.Exists(part => NamesAnotherSpecimen(parts[0], part));
        if (mayBeOneTest && SheetJoining.Join(parts, options) is { } joined)
        {
            return [joined];
        }

        var tests = Chain(parts, ContinuesStages);
        var areLoneStages = tests.Count > 1 && tests.TrueForAll(test => test is [{ Stages.Count: 1 }]);
        if (mayBeOneTest && areLoneStages && parts[0].Table.Sheet.Name != parts[1].Table.Sheet.Name)
        {
            notes.Note(
                "stages-read-apart", $"Each {parts[0].Table.Sheet.Noun} holds one stage, and nothing shows that they are of one test.");
        }

        return tests;
    }

    /// <summary>A sheet for each stage may stand in any order, and a new sheet is often put in front.</summary>
    private static List<TablePart> InStageOrder(List<TablePart> parts) =>
        parts.TrueForAll(part => part.Stages is [{ Number: not null }] && !NamesAnotherSpecimen(parts[0], part))
        && parts.DistinctBy(part => part.Stages[0].Number).Count() == parts.Count
            ? [.. parts.OrderBy(part => part.Stages[0].Number)]
            : parts;

    private static List<List<TablePart>> Chain(IEnumerable<TablePart> parts, Func<TablePart, TablePart, bool> continues)
    {
        var groups = new List<List<TablePart>>();
        foreach (var part in parts)
        {
            if (groups is [.., [.., var last] group] && last.TestName == part.TestName && !NamesAnotherSpecimen(group[0], part)
                && continues(last, part))
            {
                group.Add(part);
            }
            else
            {
                groups.Add([part]);
            }
        }

        return groups;
    }

    private static bool NamesAnotherSpecimen(TablePart first, TablePart next) =>
        new[] { Term.Sample, Term.Borehole, Term.Depth }.Any(term =>
            first.Table.Details[term] is { } one && next.Table.Details[term] is { } other && one.Text != other.Text);

    private static bool ContinuesStages(TablePart last, TablePart next)
    {
        var (before, after) = (last.Stages[^1], next.Stages[0]);
        if (next.RunsOnFrom(last))
        {
            return true;
        }

        var isOnSameSheet = last.Table.Sheet.Name == next.Table.Sheet.Name;
        var isNamedUnloading = !isOnSameSheet && Label.Parse(next.Table.Sheet.Caption).Has(Term.Unloading);
        if (isNamedUnloading || (Unloads(next) && after.StressKPa <= before.StressKPa))
        {
            return true; // no test is all unloading
        }

        if (before.Number is not null && after.Number is not null)
        {
            // "Unloading step 1" after "Loading step 6" counts afresh, but so does another specimen: that one is loaded further.
            return after.Number > before.Number
                || (next.Stages.Count == 1 && isOnSameSheet && after.StressKPa * 8 > before.StressKPa);
        }

        var haveStresses = before.StressKPa is not null && after.StressKPa is not null;
        return next.Stages.Count == 1 && haveStresses && (before.StressKPa != after.StressKPa || isOnSameSheet);
    }

    /// <summary>Loading, unloading and reloading are often tabled apart.</summary>
    private static bool ContinuesCurve(TablePart last, TablePart next) =>
        (last.Table.Sheet.Name, last.Table.Movement.Role) == (next.Table.Sheet.Name, next.Table.Movement.Role)
        && (Unloads(next) || Unloads(last));

    private static bool Unloads(TablePart part) =>
        part.Stages.Count > 1 && part.Stages.Zip(part.Stages.Skip(1)).All(pair => pair.Second.StressKPa < pair.First.StressKPa);
}
