using OedoLab.Soil;

namespace OedoLab.Exchange.Importing;

/// <summary>Something that a file leaves open, or gets wrong, so that it cannot be read as it stands.</summary>
/// <param name="problem">A statement that names no option, and so may go on a sheet.</param>
/// <param name="remedy">What the user can do.</param>
/// <param name="answers">The likeliest first.</param>
internal sealed class OpenQuestion(string problem, string remedy, params IReadOnlyList<Answer> answers)
    : RefusalException($"{problem} {remedy}")
{
    public string Problem => problem;

    public IReadOnlyList<Answer> Answers => answers;

    /// <summary>An answer is taken without asking if it alone makes the readings plausible. Never so for a unit.</summary>
    public bool ReadingsMayDecide { get; init; }

    /// <summary>The file was read, but not as an oedometer's record; that counts against the options that it was read with.</summary>
    public bool IsObjection { get; init; }
}
