using System.Text.Json.Serialization;
using OedoLab.Soil;

namespace OedoLab.Storage.Tables;

/// <summary>A stage's acceptance or a test's check: who gave it, when, and for which figures.</summary>
/// <param name="Figures">Null for one that release 0.1.0 stored.</param>
internal sealed record Signature(string By, DateTimeOffset At, SignedFigures? Figures = null)
{
    [JsonIgnore]
    public Stamp Stamp => new(By, At);

    /// <summary>Whether today's methods gave its figures, or have been seen to give the same.</summary>
    [JsonIgnore]
    public bool IsCurrent => (Figures?.UpheldUnder ?? Figures?.MethodVersion) == TestReduction.MethodVersion;
}

/// <summary>A signature that an upgrade of the methods took back. It is kept, since it may yet prove to stand.</summary>
internal sealed record Withdrawal(Signature Signature, ReturnForReview Reason);

/// <summary>Why an upgrade of the methods sent an accepted stage or a checked test back for review.</summary>
/// <param name="Withdrawn">The acceptance or check that no longer stands.</param>
/// <param name="SignedFiguresAreKnown">When false, nothing could be compared, and <paramref name="Figures"/> has all of today's.</param>
/// <param name="Figures">Those that moved.</param>
public sealed record ReturnForReview(
    Stamp Withdrawn, int SignedMethodVersion, int MethodVersion, bool SignedFiguresAreKnown, IReadOnlyList<FigureChange> Figures);

/// <summary>A reported figure as it was signed, and as it is now. Null is no value.</summary>
/// <param name="Stage">Null for a figure of the whole test.</param>
/// <param name="Name">It ends in the unit, as in the results.</param>
public sealed record FigureChange(int? Stage, string Name, double? SignedValue, double? Value);
