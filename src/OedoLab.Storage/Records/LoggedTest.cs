using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Records;

/// <summary>Builds the stages of a test that was logged or typed here from its raw readings.</summary>
internal sealed class LoggedTest
{
    private const double TolerableLateStartS = 2;

    private readonly LabContext context;
    private readonly TestRow test;
    private readonly List<EventRow> events;
    private readonly CorrectedGauge gauge;
    private readonly ReadingQuery logged;
    private readonly ILookup<long, HandReadingRow> typed;

    public LoggedTest(LabContext context, TestRow test)
    {
        this.context = context;
        this.test = test;
        events = [.. context.Events.Where(row => row.TestId == test.Id).OrderBy(row => row.TimeUs).ThenBy(row => row.Id)];
        gauge = new CorrectedGauge(test, events);
        logged = new ReadingQuery(context, test.Id);
        typed = context.HandReadings.Where(row => context.Stages.Any(stage => stage.Id == row.StageId && stage.TestId == test.Id))
            .OrderByDescending(row => row.Id).AsEnumerable().DistinctBy(row => (row.StageId, row.ElapsedS))
            .Where(row => row.Value is not null).OrderBy(row => row.ElapsedS).ToLookup(row => row.StageId);
    }

    /// <summary>Faults from before the first load that bear on the whole test.</summary>
    public IEnumerable<Finding> Findings =>
        EventFindings.Of(events.Where(row => row.Severity == Severity.Blocking && test.StageAt(row.TimeUs) is null), startUs: null);

    /// <summary>The gauge's own line says that it does not send lengths.</summary>
    public bool IsSignal => logged.LastUntil(long.MaxValue)?.Unit == StatedUnit.Signal;

    public List<StageReading> Readings(StageRow stage, bool thinned) => Calibrate(Raw(stage, thinned));

    public List<StageRecord> Stages()
    {
        List<StageRecord> stages = [];
        double? zeroMm = null;
        foreach (var stage in test.Stages.Where(stage => stage.State != StageState.Armed))
        {
            var raw = WithoutLeadIn(Raw(stage, thinned: false), stage);
            var readings = Calibrate(raw);
            zeroMm ??= readings.Count > 0 ? readings[0].GaugeMm : null;
            var happened = events.Where(row => test.StageAt(row.TimeUs) == stage);
            stages.Add(new StageRecord
            {
                Number = stage.Number,
                StressKPa = stage.StressKPa,
                Kind = stage.Kind,
                IsRunning = stage.State == StageState.Running,
                TemperatureC = stage.TemperatureC ?? MeanTemperatureC(stage),
                Picks = stage.Picks,
                Readings = readings.ConvertAll(
                    reading => new Reading(reading.ElapsedS, test.Scale.SettlementMm(reading.GaugeMm, zeroMm ?? 0))),
                Findings = [.. EventFindings.Of(happened, stage.StartUs), .. Doubts(stage, raw)],
            });
        }

        return stages;
    }

    /// <summary>
    /// The burst stored just before the next load is there so that its start can be moved. In a sparse stage it would
    /// outweigh hours of other readings, so only its last one counts.
    /// </summary>
    private static List<Entry> WithoutLeadIn(List<Entry> raw, StageRow stage)
    {
        if (stage is { Logging: LoggingMode.LogTime, State: StageState.Ended } && raw is [.., var last])
        {
            var fromS = last.ElapsedS - Math.Min(Microseconds.ToSeconds(StageRow.LeadInUs), last.ElapsedS / 100);
            raw.RemoveAll(entry => entry.Origin == ReadingOrigin.Gauge && entry.ElapsedS >= fromS && entry != last);
        }

        return raw;
    }

    private static Finding? MissingEnd(double lengthS, Entry last)
    {
        if (last.ElapsedS == 0)
        {
            return Finding.Blocking("end-not-recorded", "There is no reading after the load. Type one in, or remove the stage.");
        }

        var unread = Microseconds.InWords(Microseconds.FromSeconds(lengthS - last.ElapsedS));
        return last.Origin == ReadingOrigin.Gauge && lengthS - last.ElapsedS > Math.Max(600, lengthS / 20)
            ? Finding.Warning("end-not-recorded", $"The readings stop {unread} before the stage's end. Movement since counts in the next.")
            : null;
    }

    private IEnumerable<Finding> Doubts(StageRow stage, List<Entry> raw)
    {
        if (raw is [{ ElapsedS: > 0 and var lateS }, ..])
        {
            yield return new Finding("start-not-recorded", lateS > TolerableLateStartS ? Severity.Blocking : Severity.Warning,
                $"There is no reading from before the load, so settlement counts from {lateS:0.#} s. Enter the reading at 0 s by hand.");
        }

        if (stage.EndUs is { } endUs && MissingEnd(Microseconds.ToSeconds(endUs - stage.StartUs), raw.LastOrDefault()) is { } missing)
        {
            yield return missing;
        }

        if (raw.Count(entry => entry is { Origin: ReadingOrigin.Hand, ElapsedS: > 0 }) is > 0 and var count)
        {
            yield return Finding.Note("hand-readings", $"Readings typed by hand after the load: {count}.");
        }

        if (raw.Exists(entry => gauge.IsExtrapolated(entry.Reading) && gauge.ToMm(entry.Reading) is not null))
        {
            yield return Finding.Warning(
                "outside-calibration", "The gauge went beyond its calibration's points, so the curve was extended.");
        }
    }

    private List<Entry> Raw(StageRow stage, bool thinned)
    {
        if (stage.State == StageState.Armed)
        {
            return [];
        }

        var endUs = stage.EndUs ?? long.MaxValue;
        var entries = (thinned ? logged.LogSpaced(stage.StartUs, endUs) : logged.Between(stage.StartUs, endUs))
            .ConvertAll(reading => new Entry(Microseconds.ToSeconds(reading.TimeUs - stage.StartUs), reading, ReadingOrigin.Gauge));
        entries = typed.Contains(stage.Id) ? [.. entries.Concat(Typed(stage)).OrderBy(entry => entry.ElapsedS)] : entries;
        if (entries is not [{ ElapsedS: 0 }, ..] && LastBefore(stage) is { } start)
        {
            entries.Insert(0, start with { ElapsedS = 0 });
        }

        return entries;
    }

    private Entry? LastBefore(StageRow stage)
    {
        Entry? fromGauge = logged.LastUntil(stage.StartUs) is { } last ? new Entry(0, last, ReadingOrigin.Gauge) : null;
        var byHand = test.Stages.TakeWhile(earlier => earlier != stage).SelectMany(Typed).Cast<Entry?>().LastOrDefault();
        return fromGauge is null || byHand?.Reading.TimeUs >= fromGauge.Value.Reading.TimeUs ? byHand : fromGauge;
    }

    // Stages typed in afterwards are shorter on the test's clock than their readings say, hence the limit.
    private IEnumerable<Entry> Typed(StageRow stage) => typed[stage.Id].Select(row => new Entry(
        row.ElapsedS,
        new RawReading(Math.Min(stage.StartUs + Microseconds.FromSeconds(row.ElapsedS), stage.EndUs ?? long.MaxValue), row.Value ?? 0),
        ReadingOrigin.Hand));

    private List<StageReading> Calibrate(List<Entry> raw)
    {
        List<StageReading> readings = new(raw.Count);
        foreach (var (elapsedS, reading, origin) in raw)
        {
            if (gauge.ToMm(reading) is { } mm)
            {
                var settlementMm = test.Scale.SettlementMm(mm, readings.Count > 0 ? readings[0].GaugeMm : mm);
                readings.Add(new StageReading(elapsedS, mm, settlementMm, reading.Raw, origin));
            }
        }

        return readings;
    }

    private double? MeanTemperatureC(StageRow stage) =>
        new ReadingQuery(context, test.Id, Channel.Temperature).Between(stage.StartUs - 1, stage.EndUs ?? long.MaxValue)
            .Select(reading => test.Scale.ToCelsius(reading.Raw))
            .Where(celsius => celsius is > 0 and < 80) // an unplugged sensor sends values such as -127 or 85
            .Cast<double?>().Average();

    private readonly record struct Entry(double ElapsedS, RawReading Reading, ReadingOrigin Origin);
}
