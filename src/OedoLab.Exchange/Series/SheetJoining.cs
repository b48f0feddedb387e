using System.Globalization;
using System.Text.RegularExpressions;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;

namespace OedoLab.Exchange.Series;

/// <summary>
/// Makes one test of a sheet or a file for each stage: where the gauge runs on from one to the next, or where the user says so.
/// </summary>
internal static partial class SheetJoining
{
    /// <summary>
    /// Stages join if the gaps between them come to less than this share of their movement. Separate tests leave gaps as large as it.
    /// </summary>
    private const double MostGapShare = 0.1;

    private const int MostNamesShown = 30;

    /// <param name="parts">The readings of one gauge.</param>
    /// <returns>The parts as the stages of one test, in order; null when nothing shows that they are.</returns>
    public static List<TablePart>? Join(List<TablePart> parts, ImportOptions options)
    {
        var stages = parts.Sum(part => part.Stages.Count);
        var sheets = parts.DistinctBy(part => part.Table.Sheet.Name).Count();
        var isAsked = options.Joins || options.StressesKPa.Count == stages;
        if (sheets < 2 || (stages > ImportLimits.Stages && !isAsked))
        {
            return null;
        }

        if (stages > ImportLimits.Stages)
        {
            throw new OpenQuestion($"Joined, the test has more than {ImportLimits.Stages} stages, which is the limit.", "Join fewer.");
        }

        var areLone = stages == sheets && !parts.Zip(parts.Skip(1)).Any(pair => pair.Second.RunsOnFrom(pair.First));
        var isOrdered = options.Sheets.Count > 0 || parts.TrueForAll(part => part.Stages[0].Number is not null);
        if (areLone && (isOrdered ? Tightest([parts]) : JoiningOrder(parts)) is { } joined)
        {
            return Numbered(joined, "each opens where the one before it ended", isAsked || isOrdered);
        }

        // A shell and a file dialogue list 10 before 2.
        var names = parts.ConvertAll(part => part.Table.Sheet.Name);
        var isAlphabetical = !isOrdered && names.SequenceEqual(names.Order(StringComparer.OrdinalIgnoreCase));
        return isAsked ? Numbered((isAlphabetical ? ByNumberInName(parts) : null) ?? parts, "was asked", isAsked) : null;
    }

    /// <summary>The gauge alone orders them only if the file and the names do not, as it could swap stages that hardly move.</summary>
    private static List<TablePart>? JoiningOrder(List<TablePart> parts) =>
        Tightest([parts, ByNumberInName(parts) ?? parts]) ?? Tightest(parts.Select(first => ByGauge(first, parts)));

    /// <returns>Null unless the stages join in one of the orders.</returns>
    private static List<TablePart>? Tightest(IEnumerable<List<TablePart>> orders) =>
        orders.Where(order => GapShare(order) < MostGapShare).MinBy(GapShare);

    private static double Opening(TablePart part) => part.Table.Movement.Values[part.Stages[0].Start];

    private static double Closing(TablePart part) => part.Table.Movement.Values[part.Stages[^1].End - 1];

    private static double GapShare(List<TablePart> order)
    {
        var gaps = order.Zip(order.Skip(1)).Sum(pair => Math.Abs(Opening(pair.Second) - Closing(pair.First)));
        var travel = order.SkipLast(1).Sum(part => Math.Abs(Closing(part) - Opening(part)));
        return travel > 0 ? gaps / travel : double.MaxValue;
    }

    /// <summary>Each part is followed by the one that opens nearest to its end.</summary>
    private static List<TablePart> ByGauge(TablePart first, List<TablePart> parts)
    {
        List<TablePart> order = [first], left = parts.FindAll(part => !ReferenceEquals(part, first));
        while (left.Count > 0)
        {
            order.Add(left.MinBy(part => Math.Abs(Opening(part) - Closing(order[^1])))!);
            left.Remove(order[^1]);
        }

        return order;
    }

    /// <returns>Null unless each name ends with a number of its own.</returns>
    private static List<TablePart>? ByNumberInName(List<TablePart> parts)
    {
        var numbers = parts.ConvertAll(part => LastNumber().Match(part.Table.Sheet.Caption).Value.Replace(',', '.'));
        return numbers.Contains("") || numbers.Distinct().Count() < parts.Count
            ? null
            : [.. parts.Zip(numbers).OrderBy(pair => double.Parse(pair.Second, CultureInfo.InvariantCulture)).Select(pair => pair.First)];
    }

    /// <summary>Stages that the file numbers in this order keep their numbers.</summary>
    private static List<TablePart> Numbered(List<TablePart> order, string reason, bool wasStated)
    {
        var names = Phrases.FirstFew([.. order.Select(part => Phrases.Quote(part.Table.Sheet.Name!)).Distinct()], MostNamesShown);
        var sentence = $"The {order[0].Table.Sheet.Noun}s {names} were joined in that order as the stages of one test, as {reason}.";
        if (wasStated)
        {
            order[0].Notes.Say(sentence);
        }
        else
        {
            order[0].Notes.Note("stages-joined", sentence);
        }

        if (order.Zip(order.Skip(1)).FirstOrDefault(pair => AreSame(pair.First.Table, pair.Second.Table)) is ({ } one, { } copy))
        {
            order[0].Notes.Warn("stages-repeated", $"The {copy.Table.Sheet.Title} has the very same readings as {one.Table.Sheet.Title}.");
        }

        var numbers = order.SelectMany(part => part.Stages).Select(stage => stage.Number).ToList();
        var next = 0;
        return numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second)
            ? order
            : order.ConvertAll(part => part with { Stages = part.Stages.ConvertAll(stage => stage with { Number = ++next }) });
    }

    private static bool AreSame(Table one, Table other) => one.Movement.Values.SequenceEqual(other.Movement.Values);

    [GeneratedRegex("[0-9]{1,9}(?:[.,][0-9]+)?", RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();
}
