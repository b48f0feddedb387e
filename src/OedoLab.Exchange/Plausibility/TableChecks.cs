using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Series;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Plausibility;

/// <summary>What a table's columns must look like: time is a clock, a load is held, and each gauge is on a specimen of its own.</summary>
internal static class TableChecks
{
    /// <summary>Fewer readings show neither a drift in the load nor the shape of a curve.</summary>
    private const int FewestReadings = 8;

    /// <summary>
    /// A held load may change this much from a stage's second quarter to its last: a share of it, and a load cell's noise.
    /// </summary>
    private const double HeldShare = 0.15, HeldNoiseKPa = 2;

    /// <summary>Two gauges on one cap keep within this share of their travel of each other, however the cap tilts.</summary>
    private const double SameSpecimenShare = 0.05;

    /// <summary>A logger may drop a row now and then.</summary>
    private const double NearlyAllShare = 0.95;

    /// <summary>
    /// A counter goes up by one in each row. So does a clock that is read every second, but that neither starts again when it has
    /// filled its digits nor ticks once for each gauge of a round.
    /// </summary>
    public static Objection? OfClock(Table table)
    {
        var values = table.Key.Values;
        var channels = table[ColumnRole.Test] is { } test ? test.Values : default;
        int counts = 0, turns = 0, wraps = 0;
        for (var i = 1; i < values.Length; i++)
        {
            counts += values[i] == values[i - 1] + 1 ? 1 : 0;
            turns += !channels.IsEmpty && channels[i] != channels[i - 1] ? 1 : 0;
            wraps += values[i] is 0 or 1 && IsFull(values[i - 1]) && !table.LoadChangesAt(i) ? 1 : 0;
        }

        var goesUpByOne = values.Length >= FewestReadings && counts >= NearlyAllShare * (values.Length - 1);
        var gaugesTakeTurns = turns * 2 > values.Length;
        if (!goesUpByOne || (wraps == 0 && !gaugesTakeTurns))
        {
            return null;
        }

        return new Objection(
            $"The figures in {table.Key.Title} count the rows{(wraps > 0 ? " and start again when full" : "")}, so they are not times.",
            "If the readings are evenly spaced, give the seconds from one reading of a gauge to its next with --interval.",
            Answer.Interval(1));
    }

    /// <summary>An effective stress rises while the stage drains, so it is only warned of.</summary>
    public static Objection? OfLoad(Table table, List<StageRows> stages, ImportNotes notes)
    {
        var load = table[ColumnRole.Stress] ?? table.Hanger;
        var drifting = load is null ? [] : stages.FindAll(stage => Drifts(load, stage));
        if (drifting.Count == 0)
        {
            return null;
        }

        if (drifting.Sum(stage => stage.Count) * 2 > stages.Sum(stage => stage.Count) && !EffectiveStress.IsEffective(load!.Label))
        {
            return new Objection(
                OtherTests.Problem($"the load in {load.Title} keeps changing instead of being held through each stage"), OtherTests.Scope);
        }

        notes.Warn(
            "stress-not-held",
            $"The stress changes within the stage that starts at {table.Where(drifting[0].Start)}; its late value was used.");
        return null;
    }

    /// <summary>Three or more gauges are as many specimens, but two that move alike may stand on one.</summary>
    public static OpenQuestion? OfGaugePair(List<Table> gauges, ImportOptions options)
    {
        var wereChosen = options.Layout is not null || options.Columns.Keys.Any(ColumnLayout.IsMovement);
        if (wereChosen || gauges is not [var one, var other] || !MoveAlike(one, other))
        {
            return null;
        }

        var (first, second) = ($"{one.Movement.Index + 1}", $"{other.Movement.Index + 1}");
        var role = ColumnLayout.NameOf(one.Movement.Role);
        return new OpenQuestion(
            $"The gauges in {one.Movement.Title} and {other.Movement.Title} move alike, and could be on one specimen or on two.",
            $"Give --columns {role}={first} for one test, or {role}={first}+{second} for a test each.",
            Answer.Columns(options, (one.Movement.Role, first)));
    }

    private static bool IsFull(double count) =>
        count >= byte.MaxValue && (double.IsPow2(count + 1) || double.IsInteger(Math.Log10(count + 1)));

    private static bool Drifts(Column load, StageRows stage)
    {
        if (stage.Count < FewestReadings)
        {
            return false;
        }

        var values = load.Values[stage.Start..stage.End];
        var early = Medians.Of(values[(values.Length / 4)..(values.Length / 2)]);
        var late = Medians.Of(values[(3 * values.Length / 4)..]);

        // A force has no known scale, so its noise is taken as a small share of the largest in the table.
        var noise = load.Label.Unit?.Dimension is Dimension.Force or Dimension.Mass ? load.Peak() / 100 : HeldNoiseKPa;
        return Math.Abs(early - late ?? 0) > Math.Max(noise, HeldShare * Math.Abs(early ?? 0));
    }

    private static bool MoveAlike(Table one, Table other)
    {
        var a = one.Movement.Values;
        var b = other.Movement.Values;
        for (var i = 0; i < a.Length && a.Length == b.Length && a.Length >= FewestReadings; i++)
        {
            if (Math.Abs(((a[i] - a[0]) / (a[^1] - a[0])) - ((b[i] - b[0]) / (b[^1] - b[0]))) > SameSpecimenShare)
            {
                return false;
            }
        }

        return a.Length == b.Length;
    }
}
