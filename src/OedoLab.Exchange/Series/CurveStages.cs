using OedoLab.Exchange.Importing;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>A compression curve in the record's conventions: stages with an end and no readings.</summary>
/// <param name="InitialVoidRatio">From a leading row at 0 kPa.</param>
/// <param name="OriginMm">The file's own value at the test's start, compression positive.</param>
internal sealed record CurveStages(List<StageRecord> Stages, double? InitialVoidRatio = null, double OriginMm = 0)
{
    private const double MostVoidRatio = 40;

    public static CurveStages OfVoidRatios(List<(double StressKPa, double Value)> points, ImportNotes notes)
    {
        if (points.FindIndex(point => point.Value is <= 0 or > MostVoidRatio) is >= 0 and var odd)
        {
            throw new OpenQuestion(
                $"No soil has a void ratio of {points[odd].Value}, as at {points[odd].StressKPa} kPa.", "Correct or remove that row.");
        }

        var opensAtZero = points is [(0, _), _, ..];
        if (opensAtZero)
        {
            notes.Say($"The row at 0 kPa gives the initial void ratio, {points[0].Value}.");
        }

        return new CurveStages(
            Numbered(points.Skip(opensAtZero ? 1 : 0), voidRatio => new() { EndVoidRatio = voidRatio }),
            opensAtZero ? points[0].Value : null);
    }

    public static CurveStages OfMovements(
        List<(double StressKPa, double Value)> points, GaugeHints hints, ImportOptions options, ImportNotes notes)
    {
        var changes = GaugeDirection.LoadChanges([.. points.Select(point => (double?)point.StressKPa)]);
        var steps = points.Select((point, i) => i == 0 ? 0 : point.Value - points[i - 1].Value).ToArray();
        if (hints.Sign is null && (options.Readings ?? Infer(points, steps, changes, hints.IsChange, notes)) != ReadingOrigin.Cumulative)
        {
            notes.Say("Each row gives its own stage's movement; they were added up.");
            steps = [.. points.Select(point => point.Value)];
            points = [.. points.Select((point, i) => (point.StressKPa, steps[..(i + 1)].Sum()))];
        }

        var sign = hints.Sign ?? GaugeDirection.Sign(steps, changes, hints.IsSigned, options.Compression, notes);
        var opensAtZero = points is [(0, _), _, ..];
        var originMm = sign * (opensAtZero ? points[0].Value : hints.ZeroMm ?? points[0].Value);
        if (!opensAtZero && hints.ZeroMm is null)
        {
            notes.Warn("zero-reading-missing", "There is no row at 0 kPa, so settlement counts from the end of the first stage.");
        }

        return new CurveStages(
            Numbered(points.Skip(opensAtZero ? 1 : 0), mm => new() { EndSettlementMm = Math.Round((sign * mm) - originMm, 9) }),
            OriginMm: originMm);
    }

    /// <summary>A running total follows the load; a stage's own movement has the sign of its change of load.</summary>
    private static ReadingOrigin Infer(
        List<(double StressKPa, double Value)> points, double[] steps, int[] changes, bool isChange, ImportNotes notes)
    {
        int Misfits(IEnumerable<double> movements)
        {
            var signs = movements.Zip(changes, (mm, change) => Math.Sign(mm) * change).ToArray();
            return Math.Min(signs.Count(sign => sign < 0), signs.Count(sign => sign > 0));
        }

        var (asTotal, asOwn) = (Misfits(steps), Misfits(points.Select(point => point.Value)));
        if (isChange && asTotal == asOwn && changes.Contains(-1)
            && points.Zip(changes).All(pair => pair.Second >= 0 || pair.First.Value * points[1].Value < 0))
        {
            return ReadingOrigin.ByStage; // as a total, the first unloading would undo more than all the compression before it
        }

        if (isChange && asTotal == asOwn)
        {
            notes.Warn("readings-assumed-cumulative",
                "The changes were taken to count from the test's start, though each might be one stage's own.");
        }

        return asOwn < asTotal && (isChange || (asOwn == 0 && changes.Contains(-1) && asTotal > 1))
            ? ReadingOrigin.ByStage
            : ReadingOrigin.Cumulative;
    }

    private static List<StageRecord> Numbered(IEnumerable<(double StressKPa, double Value)> points, Func<double, ReportedStage> end) =>
        [.. points.Select((point, i) => new StageRecord { Number = i + 1, StressKPa = point.StressKPa, Reported = end(point.Value) })];
}
