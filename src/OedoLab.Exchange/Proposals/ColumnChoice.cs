using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>What a column may hold, judged by its heading and its first value.</summary>
/// <param name="Rank">Among columns of one role the highest is used.</param>
internal sealed record ColumnChoice(int Index, Label Label, ColumnRole Role, int Rank)
{
    /// <summary>The rank of a column that the user named.</summary>
    private const int NamedRank = 1000;

    /// <summary>For a first cell that holds words where a figure should be.</summary>
    private const int WordsPenalty = 30;

    /// <summary>Where a heading has words of several, the first whose unit fits wins: "Load step time (s)" is a time.</summary>
    private static readonly (Term Term, ColumnRole Role, Dimension[] Fits)[] Meanings =
    [
        (Term.VoidRatio, ColumnRole.VoidRatio, [Dimension.Ratio]),
        (Term.Strain, ColumnRole.Strain, [Dimension.Ratio]),
        (Term.Time, ColumnRole.Time, [Dimension.Time, Dimension.Clock]),
        (Term.Date, ColumnRole.Date, []),
        (Term.Temperature, ColumnRole.Temperature, [Dimension.Temperature]),
        (Term.Settlement, ColumnRole.Reading, [Dimension.Length, Dimension.Division, Dimension.Signal]),
        (Term.Settlement, ColumnRole.Strain, [Dimension.Ratio]),
        (Term.Gauge, ColumnRole.Reading, [Dimension.Length, Dimension.Division, Dimension.Signal]),
        (Term.Height, ColumnRole.Height, [Dimension.Length]),
        (Term.Stress, ColumnRole.Stress, [Dimension.Stress]),
        (Term.Stage, ColumnRole.Stress, [Dimension.Stress]),
        (Term.Stage, ColumnRole.Stage, []),
        (Term.Stress, ColumnRole.Stage, [Dimension.Mass, Dimension.Force]),
        (Term.Force, ColumnRole.Stage, [Dimension.Mass, Dimension.Force]),
        (Term.Test, ColumnRole.Test, [Dimension.Length]),
        (Term.Channel, ColumnRole.Test, []),
    ];

    /// <summary>It holds the square root of the time.</summary>
    public bool IsRoot { get; private init; }

    /// <summary>The rank by its heading alone, since a gauge that missed its first reading is a gauge all the same.</summary>
    public int HeadingRank { get; private init; } = Rank;

    public bool IsNamed => Rank == NamedRank;

    public bool IsMovement => ColumnLayout.IsMovement(Role);

    public bool IsBareDay => IsDayAlone(Label);

    public static ColumnChoice Named(int index, Label label, ColumnRole role) => role == ColumnRole.Time && label.Has(Term.Root)
        ? OfRootTime(index, label) with { Rank = NamedRank }
        : new ColumnChoice(index, label, role, NamedRank);

    public static ColumnChoice? Of(int index, Label label, Cell first)
    {
        var isFigure = Figure.TryRead(first, out var figure);
        var unit = label.Unit ?? (label.Has(Term.Time) && figure.Unit?.Dimension == Dimension.Length ? null : figure.Unit);
        if (IsRootTime(label))
        {
            return OfRootTime(index, label);
        }

        if (label.Has(Term.Derived) || RoleOf(label, unit) is not var (role, fits) || (label.Has(Term.LoadCell) && !fits))
        {
            return null;
        }

        if (role is ColumnRole.Stage or ColumnRole.Test)
        {
            label = label.Has(Term.Force) && unit is null ? label with { Unit = Units.Force } : label;
            return new ColumnChoice(index, label, role, ((unit ?? label.Unit) is null ? 10 : 0) + (isFigure ? 5 : 0));
        }

        var isChange = label.Has(Term.Change);
        var isCounter = label.Has(Term.Counter) && label.StageNumber is null;
        var isStepOnly = isChange && role is ColumnRole.VoidRatio or ColumnRole.Height or ColumnRole.Stress;
        var holdsClockTimes = isFigure && !figure.IsNumber && role is not (ColumnRole.Time or ColumnRole.Date);
        if (isCounter || isStepOnly || holdsClockTimes)
        {
            return null;
        }

        (bool Holds, int Points)[] signs =
        [
            (fits, 40),
            (label.Name.Length == 0, -35),
            (label.Has(Term.Incremental), -20),
            (unit?.Dimension == Dimension.Division, -15),
            (isChange, -13),
            (label.Has(Term.Settlement), 12),
            (label.Has(Term.Lesser) || (label.Has(Term.Opening) && role != ColumnRole.Time), -8),
            (role == ColumnRole.Time && label.Has(Term.Stage), 8),
            (role == ColumnRole.Time && figure is { Form: FigureForm.ShortClock, Value: >= 60 }, -45), // a time of day, cut to the minute
            (role == ColumnRole.Time && figure.IsNumber && figure.Value * unit?.Factor >= 3600, -10), // how long the stage lasted
            (IsDayAlone(label), -1),
            (label.Has(Term.Corrected), 8),

            // The average of two gauges is the best reading, but an average height, void ratio or stress is of the middle of a stage.
            (label.Has(Term.Average), role is ColumnRole.Reading or ColumnRole.Strain ? 4 : -4),
        ];

        // Every other word counts against a column, so "Axial displacement" comes before "Lower chamber displacement".
        var rank = signs.Where(sign => sign.Holds).Sum(sign => sign.Points)
            + Terms.WithoutFiller(label.Name).Split(' ').Sum(word => Terms.Has(word, Term.Preferred) ? 3 : -1);
        return new ColumnChoice(index, label, role, rank - (isFigure || first.IsEmpty ? 0 : WordsPenalty)) { HeadingRank = rank };
    }

    public ColumnLayout ToLayout(ColumnUse use = ColumnUse.Values) =>
        new(Index + 1, Role, Label.Unit, IsRoot ? ColumnUse.SquareRoots : use);

    /// <summary>"√t" and "Root time (min)", but not "√t90".</summary>
    private static bool IsRootTime(Label label)
    {
        var rest = label.Has(Term.Root) ? Array.FindAll(label.Name.Split(' '), word => !Terms.Has(word, Term.Root)) : [];
        return rest.Any(word => Terms.Has(word, Term.Time) || Units.Find(word)?.Dimension == Dimension.Time)
            && !rest.Any(word => word.Any(char.IsDigit) || Terms.Has(word, Term.Derived));
    }

    /// <summary>The unit is that of the time under the root, wherever the heading has it.</summary>
    private static ColumnChoice OfRootTime(int index, Label label)
    {
        var unit = label.Name.Split(' ').Select(word => Units.Find(word)).Prepend(label.Unit)
            .FirstOrDefault(each => each?.Dimension == Dimension.Time);
        return new ColumnChoice(index, label with { Unit = unit }, ColumnRole.Time, 0) { IsRoot = true };
    }

    /// <summary>"Ch 2" or "Frame3".</summary>
    private static bool IsNumberedChannel(Label label) =>
        label.Name is [.., >= '0' and <= '9'] && Terms.Has(label.Name.TrimEnd([' ', .. "0123456789"]), Term.Channel);

    private static bool IsDayAlone(Label label) => label is { Name: "", Unit.Name: "d" };

    private static (ColumnRole Role, bool UnitFits)? RoleOf(Label label, Unit? unit)
    {
        var named = Array.FindAll(Meanings, meaning => label.Has(meaning.Term));
        if (unit is not null && Array.FindIndex(named, meaning => meaning.Fits.Contains(unit.Dimension)) is >= 0 and var fitting)
        {
            return (named[fitting].Role, unit.Dimension != Dimension.Signal);
        }

        if (named.Length == 0)
        {
            return unit?.Dimension switch
            {
                Dimension.Time or Dimension.Clock when label.Name.Length <= 12 => (ColumnRole.Time, false),

                // With nothing but its unit to go by, a column in metres or feet is a depth.
                Dimension.Length or Dimension.Division when !label.Name.Any(char.IsLetter) && unit.Factor < 100 =>
                    (ColumnRole.Reading, true),
                Dimension.Length or Dimension.Division when IsNumberedChannel(label) => (ColumnRole.Reading, true),
                Dimension.Stress when label.Name.Length == 0 => (ColumnRole.Stress, true),
                _ => null,
            };
        }

        // Without a unit "load step" is a stage and "stage pressure" a stress. A one-letter unit that does not fit is a symbol: "Height H".
        var speaksMoreOfStage = (label.Has(Term.Stage) && !Terms.Has(label.Name.Replace("load", ""), Term.Stress))
            || Terms.MatchLength(label.Name, Term.Stage) > Terms.MatchLength(label.Name, Term.Stress);
        var isStage = named[0].Term == Term.Stage || (named[0].Term == Term.Stress && speaksMoreOfStage);
        var role = isStage ? ColumnRole.Stage : named[0].Role;
        return unit is { Name.Length: > 1 } ? null : (role, false);
    }
}
