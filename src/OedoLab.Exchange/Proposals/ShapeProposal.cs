using OedoLab.Exchange.Importing;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>Where headings do not say which column is which, proposes what the figures themselves suggest.</summary>
internal static class ShapeProposal
{
    /// <summary>Each proposal costs a reading of the file.</summary>
    private const int MostProposals = 6;

    /// <summary>By half of a stage's time a soil has made far more than half of its movement; a second clock has made half.</summary>
    private const double LeastShareAtHalfTime = 0.6;

    /// <summary>Times start at 0 or run from seconds to a day, whereas stresses span less than three powers of ten.</summary>
    private const double WidestStressRange = 1000;

    private const double LeastVoidRatio = 0.1, MostVoidRatio = 10;

    /// <returns>Ways to name the columns, the likeliest first.</returns>
    public static List<Answer> Of(Header header, ImportOptions options)
    {
        var columns = ColumnShape.All(header.Figures);
        var known = ColumnCandidates.Of(header, options) ?? [];
        List<Answer> stages = [.. AsStages(columns, known, options)], curves = [.. AsCurve(columns, known, options)];
        var saysTime = options.TimeUnit is not null || known.Exists(choice => choice.Role == ColumnRole.Time);
        var saysStress = options.StressUnit is not null || known.Exists(choice => choice.Role == ColumnRole.Stress);
        var spansLikeTime = columns.Exists(column => column.RunsOn && column.Values.Max() > WidestStressRange * column.Values.Min());
        var isLikeCurve = saysStress || (!spansLikeTime && header.Figures.Count <= ImportLimits.Stages);
        IEnumerable<Answer> likeliest = saysTime ? stages : isLikeCurve ? [.. curves, .. stages] : [.. stages, .. curves];
        return [.. likeliest.DistinctBy(answer => answer.Value).Take(MostProposals)];
    }

    /// <summary>Columns that could tell interleaved gauges apart.</summary>
    public static IEnumerable<Answer> Channels(Header header, ImportOptions options) => ColumnShape.All(header.Figures)
        .Where(column => column.TakesTurns).Take(1).Select(column => Answer.Columns(options, (ColumnRole.Test, column.Name)));

    private static IEnumerable<Answer> AsStages(List<ColumnShape> columns, List<ColumnChoice> known, ImportOptions options)
    {
        var channel = columns.Find(column => column.TakesTurns);
        var load = columns.FindLast(column => column is { IsHeld: true, IsNumeric: true });
        var labels = new List<(ColumnRole, string)>();
        labels.AddRange(channel is null ? [] : [(ColumnRole.Test, channel.Name)]);
        labels.AddRange(load is null ? [] : [(load.CountsUp ? ColumnRole.Stage : ColumnRole.Stress, load.Name)]);
        var clocks = For(ColumnRole.Time, columns, known).Where(column => column.RunsOn && column != load);
        return
            from time in clocks.OrderBy(clock => clock.CountsRows)
            from gauge in columns.Where(column => column.IsNumeric).Except([time, load!, channel!])
            where SlowsDown(time.Values, gauge.Values, FirstStage(time, channel, load))
            select Answer.Columns(options, [(ColumnRole.Time, time.Name), (ColumnRole.Reading, gauge.Name), .. labels]);
    }

    /// <summary>Of a curve's columns the stress changes by the largest factor.</summary>
    private static IEnumerable<Answer> AsCurve(List<ColumnShape> columns, List<ColumnChoice> known, ImportOptions options)
    {
        var numeric = columns.FindAll(column => column is { IsNumeric: true, CountsRows: false, IsHeld: false, TakesTurns: false });
        return
            from stress in For(ColumnRole.Stress, numeric, known).OrderByDescending(column => column.Growth).Take(1)
            from other in numeric.Where(column => column != stress)
            let following = Following(stress.Values, other.Values)
            where Math.Abs(following) > 0.5
            let isVoidRatio = following < 0 && other.Values.Min() > LeastVoidRatio && other.Values.Max() < MostVoidRatio
            let role = isVoidRatio ? ColumnRole.VoidRatio : ColumnRole.Reading
            orderby isVoidRatio descending
            select Answer.Columns(options, (ColumnRole.Stress, stress.Name), (role, other.Name));
    }

    /// <summary>The columns that a heading or the user gives the role, or else all that are not known to be of movement.</summary>
    private static List<ColumnShape> For(ColumnRole role, List<ColumnShape> columns, List<ColumnChoice> known)
    {
        var named = columns.FindAll(column => known.Exists(choice => choice.Role == role && choice.Index == column.Index));
        return named.Count > 0
            ? named
            : columns.FindAll(column => !known.Exists(choice => choice.IsMovement && choice.Index == column.Index));
    }

    /// <returns>From -1, when the values always move against the load, to 1.</returns>
    private static double Following(double[] stresses, double[] values) => Enumerable.Range(1, stresses.Length - 1)
        .Select(i => Math.Sign(Math.Abs(stresses[i]) - Math.Abs(stresses[i - 1])) * Math.Sign(values[i] - values[i - 1]))
        .Where(sign => sign != 0).DefaultIfEmpty().Average();

    /// <returns>The rows of the first gauge, until its load changes or its time starts again.</returns>
    private static int[] FirstStage(ColumnShape time, ColumnShape? channel, ColumnShape? load)
    {
        var own = Enumerable.Range(0, time.Values.Length).Where(i => channel?.Texts[i] == channel?.Texts[0]).ToArray();
        var underFirstLoad = own.TakeWhile(row => load?.Texts[row] == load?.Texts[0]);
        return [.. underFirstLoad.TakeWhile((row, i) => i == 0 || time.Values[row] >= time.Values[own[i - 1]])];
    }

    private static bool SlowsDown(double[] times, double[] readings, int[] rows)
    {
        var halfTime = (times[0] + times[rows[^1]]) / 2;
        var after = Array.FindIndex(rows, row => times[row] > halfTime);
        if (after < 1)
        {
            return false;
        }

        var (from, to) = (rows[after - 1], rows[after]);
        var atHalf = double.Lerp(readings[from], readings[to], (halfTime - times[from]) / (times[to] - times[from]));
        return (atHalf - readings[0]) / (readings[rows[^1]] - readings[0]) is > LeastShareAtHalfTime and < 1 / LeastShareAtHalfTime;
    }
}
