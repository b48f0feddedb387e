using OedoLab.Soil;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Upgrading;

/// <summary>Whether an acceptance or a check still stands under today's methods.</summary>
/// <param name="Stage">Null for the test's check.</param>
/// <param name="Reason">Null when it stands.</param>
internal sealed record Verdict(int? Stage, Signature Signature, ReturnForReview? Reason)
{
    public const string StageUpheld = "stage-acceptance-upheld", StageReturned = "stage-sent-back-for-review";
    public const string CheckUpheld = "check-upheld", TestReturned = "test-sent-back-for-review";

    /// <summary>That of release 0.1.0, the only one that stored no figures with a signature.</summary>
    public const int FirstMethodVersion = 1;

    public Signature? Standing =>
        Reason is null ? Signature with { Figures = Signature.Figures! with { UpheldUnder = TestReduction.MethodVersion } } : null;

    public Withdrawal? Withdrawal => Reason is null ? null : new(Signature, Reason);

    /// <param name="signed">Null when they cannot be had.</param>
    public static Verdict Of(int? stage, Signature signature, SignedFigures? signed, SignedFigures today)
    {
        var verdict = new Verdict(stage, signature with { Figures = signed }, null);
        var moved = signed?.MovedIn(today)
            ?? [.. today.Values.Where(now => now.Value is not null).Select(now => new FigureChange(now.Stage, now.Name, null, now.Value))];
        return signed is not null && moved.Count == 0 ? verdict : verdict.ReturnedFor(moved);
    }

    public static string InWords(ReturnForReview reason) => reason.SignedFiguresAreKnown
        ? $"Method version {reason.MethodVersion} moves figures that were signed under version {reason.SignedMethodVersion} "
            + $"by more than {SignedFigures.MaxMovePercent} %."
        : $"The figures that were signed under method version {reason.SignedMethodVersion} were not stored, "
            + $"so they cannot be compared with those of version {reason.MethodVersion}.";

    /// <summary>A check falls with any acceptance that it rests on.</summary>
    public Verdict After(List<Verdict> stages) => Reason is null && stages.Exists(stage => stage.Reason is not null)
        ? ReturnedFor([.. stages.SelectMany(stage => stage.Reason?.Figures ?? [])])
        : this;

    public void Audit(AuditedChange change, long testId)
    {
        var action = Stage is null ? (Reason is null ? CheckUpheld : TestReturned) : (Reason is null ? StageUpheld : StageReturned);
        object Side(int methodVersion, Func<FigureChange, double?> value) => new
        {
            Number = Stage,
            MethodVersion = methodVersion,
            Values = Reason?.Figures.Where(figure => figure.Stage == Stage).ToDictionary(figure => figure.Name, value),
        };
        change.Record(
            AuditSubject.Test,
            testId,
            action,
            Signature.Figures is { } signed ? Side(signed.MethodVersion, figure => figure.SignedValue) : null,
            Side(TestReduction.MethodVersion, figure => figure.Value),
            Reason is null ? $"No reported figure moves by more than {SignedFigures.MaxMovePercent} %." : InWords(Reason));
    }

    private Verdict ReturnedFor(List<FigureChange> figures) => this with
    {
        Reason = new(
            Signature.Stamp, Signature.Figures?.MethodVersion ?? FirstMethodVersion, TestReduction.MethodVersion,
            Signature.Figures is not null, figures),
    };
}
