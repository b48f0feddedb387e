using OedoLab.Exchange.Importing;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>Makes each stage's time count from its load.</summary>
internal static class StageClocks
{
    /// <param name="hasMoments">Times are read from a clock or calendar.</param>
    public static void Restart(List<StageSeries> stages, bool hasMoments, ImportNotes notes)
    {
        stages.ForEach(PutInOrder);
        var runsOn = stages.Count > 1
            && stages.Zip(stages.Skip(1)).All(pair => pair.Second.Readings[0].ElapsedS >= pair.First.Readings[^1].ElapsedS);
        var loadsS = stages.Select((stage, i) => runsOn && i > 0 ? LoadTimeS(stages[i - 1], stage)
            : hasMoments || StartsLate(stage.Readings) ? stage.Readings[0].ElapsedS
            : 0).ToArray();
        if (runsOn || loadsS.Any(load => load != 0))
        {
            notes.Say(stages.Count > 1
                ? "Time runs on through the test; each stage was counted from its own start."
                : "Time counts from the first row.");
        }

        foreach (var (stage, loadS) in stages.Zip(loadsS))
        {
            stage.Shift(-loadS, 0);
            DropLeadIn(stage, notes);
        }

        if (hasMoments && stages.Exists(stage => stage.Readings is [_, { ElapsedS: 0 }, { ElapsedS: 0 }, ..]
            && Array.TrueForAll(stage.Readings, reading => reading.ElapsedS % 60 == 0)))
        {
            notes.Warn("clock-cut-to-minutes",
                "Clock times are cut to the minute, so the first readings of a stage share one time, and t50 and t90 are uncertain.");
        }
    }

    /// <summary>A stage cut from a longer log, which still has that log's time.</summary>
    private static bool StartsLate(Reading[] readings) =>
        readings.Length > 2 && readings[0].ElapsedS > 600 && readings[0].ElapsedS > 20 * (readings[2].ElapsedS - readings[0].ElapsedS);

    /// <summary>A stage's first row is its zero reading, unless the gauge has already moved and the row before was just earlier.</summary>
    private static double LoadTimeS(StageSeries before, StageSeries stage)
    {
        var (lastS, firstS) = (before.Readings[^1].ElapsedS, stage.Readings[0].ElapsedS);
        var nextGapS = stage.Readings.Length > 1 ? stage.Readings[1].ElapsedS - firstS : 0;
        var hasMoved = stage.FirstMm != 0 && Math.Abs(stage.FirstMm - before.LastMm) > 0.5 * Math.Abs(stage.EarlyMm - stage.FirstMm)
            && Math.Abs(stage.FirstMm - before.LastMm) > 0.003;
        return hasMoved && firstS - lastS <= 2 * nextGapS ? lastS : firstS;
    }

    private static void PutInOrder(StageSeries stage)
    {
        for (var i = 1; i < stage.Readings.Length; i++)
        {
            if (stage.Readings[i].ElapsedS < stage.Readings[i - 1].ElapsedS)
            {
                stage.Readings = [.. stage.Readings.OrderBy(reading => reading.ElapsedS)];
                return;
            }
        }
    }

    private static void DropLeadIn(StageSeries stage, ImportNotes notes)
    {
        if (stage.Readings[0].ElapsedS < 0)
        {
            stage.Readings = stage.Readings[Array.FindLastIndex(stage.Readings, reading => reading.ElapsedS <= 0)..];
            stage.Readings[0] = stage.Readings[0] with { ElapsedS = 0 };
            notes.Say("Of the readings before time 0, only the last was kept, as the zero reading.");
        }
    }
}
