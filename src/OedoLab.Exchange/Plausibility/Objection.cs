using OedoLab.Exchange.Importing;
using OedoLab.Soil.Findings;

namespace OedoLab.Exchange.Plausibility;

/// <summary>
/// A way in which a file, as it was read, is unlike an oedometer's record. The third of the three steps of reading a table.
/// </summary>
/// <param name="Problem">What was seen.</param>
/// <param name="Remedy">What the user can do.</param>
internal sealed record Objection(string Problem, string Remedy, params IReadOnlyList<Answer> Answers)
{
    public bool ReadingsMayDecide { get; init; }

    public Finding ToFinding() => Finding.Warning("record-implausible", Problem);

    public OpenQuestion ToQuestion() =>
        new(Problem, $"{Remedy} If the file is right as it stands, give --as-is.", Answers)
        {
            IsObjection = Answers.Count == 0 || ReadingsMayDecide,
            ReadingsMayDecide = ReadingsMayDecide,
        };

    /// <exception cref="OpenQuestion">Unless the user has taken the file as it is.</exception>
    public void Raise(ImportOptions options, ImportNotes notes) => notes.Add(options.AsIs ? ToFinding() : throw ToQuestion());
}
