using OedoLab.Soil;

namespace OedoLab.Exchange.Importing;

/// <summary>
/// Why a file of tables was not read: all that is open at once, the first rows as they were understood, and a way through.
/// </summary>
/// <param name="Answers">The likeliest answer to each question that has one.</param>
internal sealed record FileRefusal(IReadOnlyList<string> Reasons, IReadOnlyList<Answer> Answers, SheetView? Rows)
{
    public static string AsOptions(IEnumerable<Answer> answers) =>
        string.Join(' ', answers.Select(answer => $"{answer.Flag} {Phrases.Argument(answer.Value)}"));

    /// <param name="retry">Words the answers as something to paste.</param>
    public RefusalException ToException(Func<IReadOnlyList<Answer>, string> retry)
    {
        List<string> lines = [.. Reasons];
        if (Rows is not null)
        {
            lines.AddRange(["The first rows, as they were understood:", .. Rows.ToLines()]);
        }

        if (Answers.Count > 0)
        {
            lines.AddRange(["These answers are only the likeliest. Check each one, then use:", $"  {retry(Answers)}"]);
        }

        return new RefusalException(string.Join('\n', lines));
    }
}
