using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Series;
using OedoLab.Soil;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Importing;

/// <summary>One reading of a grid under one set of options: its tests, or what stopped it.</summary>
internal sealed record Attempt(FilePlan Plan, TestsInFile? Tests, RefusalException? Refusal)
{
    /// <summary>More than the kinds of question that there are.</summary>
    private const int MostQuestions = 10;

    /// <summary>It gave tests, or stopped only at a question that has answers.</summary>
    private bool Stands => Refusal is null or OpenQuestion { IsObjection: false, Answers.Count: > 0 };

    /// <summary>Where the file can be read in several ways, reads it in each, and takes the one that alone is plausible.</summary>
    public static Attempt Best(Grid grid, string source, ImportOptions options)
    {
        var first = Once(grid, source, options);
        if (first.Refusal is not OpenQuestion { ReadingsMayDecide: true } question)
        {
            return first;
        }

        var standing = question.Answers.Select(answer => Best(grid, source, answer.Apply(options)))
            .Where(attempt => attempt.Stands && attempt.Tests?.Records.Exists(Moves) != false).ToList();
        return standing is [var winner, .. var rivals] && rivals.TrueForAll(winner.GivesSameTests) ? winner.Noting(question) : first;
    }

    /// <summary>
    /// Answers each question in its likeliest way that stands, to find the next, until the file is read or nothing stands.
    /// </summary>
    /// <returns>What was in the way, the answers that were tried, and the last attempt.</returns>
    public (List<RefusalException> Open, List<Answer> Answers, Attempt Last) FollowUp(Grid grid, string source, ImportOptions options)
    {
        var (open, answers, attempt) = (new List<RefusalException>(), new List<Answer>(), this);
        while (attempt.Refusal is { } refusal && open.Count < MostQuestions && !open.Exists(earlier => earlier.Message == refusal.Message))
        {
            open.Add(refusal);
            if (Likeliest(refusal as OpenQuestion, answer => Best(grid, source, answer.Apply(options))) is not var (likeliest, next))
            {
                break;
            }

            answers.RemoveAll(earlier => earlier.Flag == likeliest.Flag);
            answers.Add(likeliest);
            options = likeliest.Apply(options);
            attempt = next;
        }

        return (open, answers, attempt);
    }

    private static Attempt Once(Grid grid, string source, ImportOptions options)
    {
        var plan = new FilePlan(grid, options);
        try
        {
            return new Attempt(plan, TestsInFile.Of(plan, source, options, grid.Notes.Copy()), null);
        }
        catch (RefusalException refusal)
        {
            return new Attempt(plan, null, refusal);
        }
    }

    /// <summary>The first answer that stands, or else the first that is stopped by something other than its being implausible.</summary>
    private static (Answer, Attempt)? Likeliest(OpenQuestion? question, Func<Answer, Attempt> attemptWith)
    {
        (Answer, Attempt)? stopped = null;
        foreach (var answer in question?.Answers ?? [])
        {
            var attempt = attemptWith(answer);
            if (attempt.Stands)
            {
                return (answer, attempt);
            }

            stopped ??= attempt.Refusal is OpenQuestion { IsObjection: true } ? null : (answer, attempt);
        }

        return stopped;
    }

    private static bool Moves(TestRecord record) => Figures(record).Select(figure => figure.Movement).Distinct().Skip(1).Any();

    private static IEnumerable<(double? KPa, double S, double? Movement)> Figures(TestRecord record) => record.Stages.SelectMany(stage =>
        stage.Readings.Count > 0
            ? stage.Readings.Select(reading => (stage.StressKPa, reading.ElapsedS, (double?)reading.SettlementMm))
            : [(stage.StressKPa, 0, stage.Reported?.EndVoidRatio ?? stage.Reported?.EndSettlementMm)]);

    private bool GivesSameTests(Attempt other) =>
        (Tests, other.Tests) is ({ } own, { } others) && own.Records.SelectMany(Figures).SequenceEqual(others.Records.SelectMany(Figures));

    private Attempt Noting(OpenQuestion question)
    {
        var note = Finding.Note("columns-inferred", $"{question.Problem} The columns were taken in the only way that is plausible.");
        return Tests is null
            ? this
            : this with { Tests = Tests with { Records = Tests.Records.ConvertAll(test => TestsInFile.With(test, note)) } };
    }
}
