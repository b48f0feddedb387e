using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.Stages;

/// <summary>A stage's readings as movement since its start, with the technician's exclusions and corrected jumps laid over them.</summary>
/// <param name="StartGaugeMm">As recorded.</param>
internal sealed record StageReadings(ScreenedReadings Movement, double StartGaugeMm, TimeZero TimeZero)
{
    // More than a night's creep, or a gauge's repeatability, can explain.
    private const double LargestStepBetweenStagesMm = 0.05;

    // Readings that share a time differ markedly when they lie further apart than any gauge's noise.
    private const double LargestNoiseMm = 0.005;

    public static StageReadings Of(StageRecord stage, double? previousGaugeMm, List<Finding> findings)
    {
        var readings = WithPicks(SoundInOrder(stage.Readings, findings), stage.Picks);
        var zeroMm = BeforeLoadMm(readings) ?? previousGaugeMm;
        var rest = stage.Kind == StageKind.Load ? RestBeforeLoad.Find(Series.After(0, readings), zeroMm) : null;
        var startMm = (rest is { LeftZeroReading: true } ? rest.LevelMm : zeroMm ?? rest?.LevelMm) ?? 0;
        var zeroIsKnown = zeroMm is not null || rest is not null;
        if (!zeroIsKnown && readings.Count > 0)
        {
            findings.Add(Finding.Warning(
                "no-zero-reading", "There is no reading from before the load, so the stage's settlement may lack its first part."));
        }
        else if (previousGaugeMm is null && startMm - zeroMm is { } offsetMm && Math.Abs(offsetMm) > LargestStepBetweenStagesMm)
        {
            findings.Add(Finding.Warning(
                "gauge-not-zeroed",
                $"Before the load the gauge rested {Figures.Fixed(offsetMm, 3)} mm from the reading at time 0. "
                + "Settlement counts from there."));
        }
        else if (startMm - previousGaugeMm is { } stepMm && Math.Abs(stepMm) > LargestStepBetweenStagesMm
            && !stage.Picks.Jumps.Any(jump => jump.AtS <= 0))
        {
            findings.Add(Finding.Warning(
                "step-between-stages",
                $"The stage starts {Figures.Fixed(stepMm, 3)} mm from where the one before it ended. Void ratio and mv include that step, "
                + "and are wrong if the gauge was reset."));
        }

        readings.RemoveAll(reading => reading.ElapsedS <= 0);
        if (SharedTimeS(readings) is { } sharedS)
        {
            findings.Add(Finding.Warning(
                "times-repeat",
                $"Readings that differ markedly share the time {Figures.Duration(sharedS)}, and the last is used. "
                + "The clock is too coarse, or a column of seconds was not read."));
        }

        var movement = readings.ConvertAll(reading => reading with { SettlementMm = reading.SettlementMm - startMm });
        var timeZero = new TimeZero(zeroIsKnown, stage.Picks.TimeZeroS, rest?.Load) { CarriesLines = stage.Picks.HasLines };
        return new StageReadings(new ScreenedReadings(movement, stage.Picks.Jumps), startMm, timeZero);
    }

    private static List<Reading> SoundInOrder(IReadOnlyList<Reading> recorded, List<Finding> findings)
    {
        var sound = recorded.Where(reading => Math.Abs(reading.ElapsedS) < 1e12 && Math.Abs(reading.SettlementMm) < 1e6).ToList();
        if (sound.Count < recorded.Count)
        {
            findings.Add(
                Finding.Warning("readings-unusable", $"{recorded.Count - sound.Count} readings hold no usable number and are left out."));
        }

        var isOutOfOrder = sound.Where((reading, i) => i > 0 && reading.ElapsedS < sound[i - 1].ElapsedS).Any();
        return isOutOfOrder ? [.. sound.OrderBy(reading => reading.ElapsedS)] : sound;
    }

    private static List<Reading> WithPicks(List<Reading> readings, StagePicks picks)
    {
        if (picks.Excluded.Count > 0)
        {
            readings.RemoveAll(reading => picks.Excluded.Any(range => range.Contains(reading.ElapsedS)));
        }

        double JumpedMm(double elapsedS) => picks.Jumps.Where(jump => jump.AtS <= elapsedS).Sum(jump => jump.StepMm);
        return picks.Jumps.Count == 0
            ? readings
            : readings.ConvertAll(reading => reading with { SettlementMm = reading.SettlementMm - JumpedMm(reading.ElapsedS) });
    }

    // Of several readings at 0, the first was taken before the load.
    private static double? BeforeLoadMm(List<Reading> readings)
    {
        var atZero = readings.FindIndex(reading => reading.ElapsedS == 0);
        var index = atZero >= 0 ? atZero : readings.FindLastIndex(reading => reading.ElapsedS < 0);
        return index >= 0 ? readings[index].SettlementMm : null;
    }

    // The first time whose readings differ by as much as a jump.
    private static double? SharedTimeS(List<Reading> readings)
    {
        for (int first = 0, i = 1; i < readings.Count; i++)
        {
            first = readings[i].ElapsedS == readings[first].ElapsedS ? first : i;
            var apartMm = Math.Abs(readings[i].SettlementMm - readings[first].SettlementMm);
            if (apartMm > LargestNoiseMm && apartMm > JumpSearch.MinShare * Math.Abs(readings[^1].SettlementMm - readings[0].SettlementMm))
            {
                return readings[i].ElapsedS;
            }
        }

        return null;
    }
}
