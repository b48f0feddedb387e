using OedoLab.Exchange.Importing;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Plausibility;

/// <summary>What a test must look like once it is in seconds, mm and kPa, whether the file or the user said how to read it.</summary>
internal static class RecordChecks
{
    /// <summary>More than the travel of any oedometer's gauge.</summary>
    private const double MostTravelMm = 100;

    /// <summary>Even the stiffest soil moves this far when its load rises by <see cref="TellingRiseKPa"/>.</summary>
    private const double LeastTravelMm = 0.01, TellingRiseKPa = 100;

    /// <summary>Twenty years, beyond the longest creep tests.</summary>
    private const double LongestStageS = 20 * 365.25 * 86400;

    /// <summary>The widest multiplexer that is looked for, on so many readings of each stage.</summary>
    private const int MostChannels = 64, ReadingsLookedAt = 2000;

    /// <summary>A jump from one row to the next that is more than a gauge's noise.</summary>
    private const double LeastJumpMm = 0.02;

    /// <summary>A stage that moves less than this share of the largest says nothing of direction.</summary>
    private const double TellingShare = 0.05;

    /// <summary>Unrelated figures go against the load in half of the stages, and a soil in hardly any.</summary>
    private const double MostShareAgainstLoad = 0.4;

    /// <param name="channels">Ways to tell gauges apart, should there be several.</param>
    public static Objection? Of(TestRecord record, Func<IEnumerable<Answer>> channels) =>
        OfOneGauge(record, channels) ?? OfTime(record) ?? OfDirection(record) ?? OfSize(record);

    /// <summary>A wrong unit shows as more movement than there is specimen. Nothing overrules that.</summary>
    public static void RequirePossible(IEnumerable<double> settlementsMm, double? heightMm)
    {
        if (settlementsMm.FirstOrDefault(mm => Math.Abs(mm) >= (mm > 0 ? heightMm ?? MostTravelMm : MostTravelMm)) is not 0 and var mm)
        {
            throw new OpenQuestion(
                $"The readings come to {Math.Abs(mm):0.##} mm of movement, "
                + $"{(heightMm is null ? "more than any specimen has" : $"in a specimen {heightMm} mm high")}.",
                "Check the height, and the unit of the readings (--reading-unit, --division).")
            { IsObjection = true };
        }
    }

    /// <summary>
    /// One gauge is nearest to its last reading. Where several take turns, a reading is nearer to the one a round before.
    /// </summary>
    private static Objection? OfOneGauge(TestRecord record, Func<IEnumerable<Answer>> channels)
    {
        var nextMm = MeanJumpMm(record, 1);
        var round = Enumerable.Range(2, nextMm > LeastJumpMm ? MostChannels - 1 : 0)
            .FirstOrDefault(lag => MeanJumpMm(record, lag) < nextMm / 2);
        return round == 0 ? null : new Objection(
            $"The readings jump to and fro and come back every {round} rows, as if {round} gauges took turns.",
            "Name the column that tells them apart, as in --columns test=4.",
            [.. channels()])
        { ReadingsMayDecide = true };
    }

    /// <returns>NaN when no stage has three rounds of readings.</returns>
    private static double MeanJumpMm(TestRecord record, int lag) => record.Stages
        .Select(stage => stage.Readings).Where(readings => readings.Count >= 3 * lag)
        .SelectMany(readings => Enumerable.Range(lag, Math.Min(readings.Count, ReadingsLookedAt) - lag)
            .Select(i => Math.Abs(readings[i].SettlementMm - readings[i - lag].SettlementMm)))
        .DefaultIfEmpty(double.NaN).Average();

    private static Objection? OfTime(TestRecord record) => record.Stages.Where(stage => stage.Readings.Count > 1)
        .Max(stage => (double?)stage.Readings[^1].ElapsedS - stage.Readings[0].ElapsedS) switch
    {
        0 => new Objection("No time passes within any stage.", "Check which column is the time (--columns)."),
        > LongestStageS and var seconds =>
            new Objection($"A stage lasts {seconds / 86400:N0} days.", "Check the unit of the time (--time-unit)."),
        _ => null,
    };

    private static Objection? OfDirection(TestRecord record)
    {
        var ends = Ends(record);
        var moves = ends.Zip(ends.Skip(1), (from, to) => (to.Compression - from.Compression) * Math.Sign(to.KPa - from.KPa)).ToList();
        var telling = moves.FindAll(move => Math.Abs(move) > TellingShare * moves.Max(Math.Abs));

        // A clay may swell under its first loads, until they pass its swelling pressure.
        var judged = telling[Math.Max(0, telling.FindIndex(move => move > 0))..];
        var against = judged.Count(move => move < 0);
        return against > 1 && against >= MostShareAgainstLoad * judged.Count
            ? new Objection(
                $"The specimen moves against its load in {against} of {Phrases.Count(judged.Count, "stage")}.",
                "Check the order of the stages, the columns (--columns) and which way the readings go (--compression).")
            : null;
    }

    private static Objection? OfSize(TestRecord record)
    {
        var ends = Ends(record);
        if (ends.Count < 2 || record.Stages.Any(stage => stage is { Readings.Count: 0, Reported.EndSettlementMm: null }))
        {
            return null;
        }

        var travelMm = ends.Max(end => Math.Abs(end.Compression));
        var riseKPa = ends.Max(end => end.KPa) - ends.Min(end => end.KPa);
        return travelMm is > 0 and < LeastTravelMm && riseKPa >= TellingRiseKPa
            ? new Objection(
                $"The specimen moves only {travelMm:0.######} mm while its load changes by {riseKPa:0} kPa.",
                "Check the unit of the readings (--reading-unit, --division).")
            : null;
    }

    /// <summary>Each stage that has a stress, with its settlement or, in a curve of void ratios, minus that.</summary>
    private static List<(double KPa, double Compression)> Ends(TestRecord record) =>
    [
        .. from stage in record.Stages
           let reported = stage.Reported?.EndSettlementMm ?? -stage.Reported?.EndVoidRatio
           let end = stage.Readings.Count > 0 ? stage.Readings[^1].SettlementMm : reported
           where stage.StressKPa is not null && end is not null
           select (stage.StressKPa.GetValueOrDefault(), end.GetValueOrDefault()),
    ];
}
