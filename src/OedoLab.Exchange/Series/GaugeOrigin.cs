using OedoLab.Exchange.Importing;

namespace OedoLab.Exchange.Series;

/// <summary>Joins stages whose readings already rise in compression into one run that counts from the test's start.</summary>
internal static class GaugeOrigin
{
    /// <summary>A frame's own deformation and the bedding of the discs stay under this, however little the soil then moves.</summary>
    private const double MaxBeddingMm = 0.5;

    /// <summary>A reading this near zero may lie on either side of it.</summary>
    private const double GaugeRepeatabilityMm = 0.01;

    /// <param name="zeroMm">The gauge before the first load, when the file implies it; used if that reading is missing.</param>
    /// <returns>The file's value at the test's start.</returns>
    public static double Join(List<StageSeries> stages, int[] loadChanges, double? zeroMm, ReadingOrigin? given, ImportNotes notes)
    {
        DropOpeningDummy(stages[0], notes);
        zeroMm = zeroMm == 0 && !CanHaveStartedAtZero(stages[0]) ? null : zeroMm;
        var startMm = stages[0].OpensBeforeLoad ? stages[0].FirstMm : zeroMm ?? stages[0].FirstMm;
        if (!stages[0].OpensBeforeLoad && zeroMm is null)
        {
            notes.Warn("zero-reading-missing",
                "There is no reading from before the first load, so what the specimen moved until the first reading is lost.");
        }

        var origin = stages.Count == 1 ? ReadingOrigin.Cumulative : given ?? Infer(stages, loadChanges, startMm);
        if (stages.Count > 1)
        {
            notes.Say(origin == ReadingOrigin.ByStage
                ? "Readings start again at each stage and were added up."
                : "Readings run on through the test.");
        }

        if (startMm != 0)
        {
            notes.Say($"Settlement counts from the opening value of {Math.Abs(startMm):0.####} mm.");
        }

        var offsetMm = -startMm;
        stages[0].Shift(0, offsetMm);
        for (var i = 1; i < stages.Count; i++)
        {
            var (stage, beforeMm) = (stages[i], stages[i - 1].LastMm);
            offsetMm = origin == ReadingOrigin.ByStage
                ? beforeMm - (stage.OpensBeforeLoad ? stage.FirstMm : startMm)
                : offsetMm + Rezeroing(stage, i + 1, beforeMm - offsetMm, loadChanges[i], notes);
            stage.Shift(0, offsetMm);
        }

        return startMm;
    }

    // A heading such as "settlement" suggests a zeroed gauge. Then the first reading lies a little way along the stage's movement.
    private static bool CanHaveStartedAtZero(StageSeries stage)
    {
        var alongMm = stage.TravelMm < 0 ? -stage.FirstMm : stage.FirstMm;
        var isBehindZero = alongMm < -GaugeRepeatabilityMm && Math.Abs(stage.TravelMm) > GaugeRepeatabilityMm;
        return !isBehindZero && alongMm <= Math.Max(Math.Abs(stage.TravelMm), MaxBeddingMm);
    }

    private static ReadingOrigin Infer(List<StageSeries> stages, int[] loadChanges, double startMm)
    {
        var later = stages.Skip(1).Select((stage, i) => (Stage: stage, BeforeMm: stages[i].LateMm, Change: loadChanges[i + 1])).ToArray();
        if (later.All(next => Math.Abs(next.BeforeMm - startMm) < 0.002))
        {
            return ReadingOrigin.Cumulative; // nothing has moved before the last stage, so it comes to the same
        }

        var allOpenAtZero = later.All(next => next.Stage is { HasZero: true, FirstMm: 0 });
        if (!allOpenAtZero && later.All(next => next.Stage.OpensBeforeLoad))
        {
            // A gauge that is set back at every stage starts each far nearer to where the test started than to where the last one ended.
            return later.All(next => Math.Abs(next.Stage.FirstMm - startMm) < 0.25 * Math.Abs(next.Stage.FirstMm - next.BeforeMm))
                ? ReadingOrigin.ByStage
                : ReadingOrigin.Cumulative;
        }

        // With no true zero readings, see whether each stage carries on from the last, and how sudden its start would be either way.
        var carryOn = later.Count(next =>
            (next.Stage.EarlyMm - next.BeforeMm) * (next.Change != 0 ? next.Change : Math.Sign(next.Stage.TravelMm))
            >= -0.01 - (0.05 * Math.Abs(next.Stage.TravelMm)));
        var travelMm = later.Sum(next => Math.Abs(next.Stage.LateMm - next.Stage.EarlyMm));
        var jumpOnMm = later.Sum(next => Math.Abs(next.Stage.EarlyMm - next.BeforeMm));
        var jumpAfreshMm = later.Sum(next => Math.Abs(next.Stage.EarlyMm - (allOpenAtZero ? 0 : startMm)));
        var allCarryOn = carryOn == later.Length;
        return allCarryOn switch
        {
            false when carryOn > 0 && jumpOnMm < 0.25 * jumpAfreshMm => ReadingOrigin.Cumulative,
            false when allOpenAtZero || jumpAfreshMm < jumpOnMm => ReadingOrigin.ByStage,
            true when !allOpenAtZero => ReadingOrigin.Cumulative,
            true when jumpAfreshMm < 0.5 * travelMm => ReadingOrigin.ByStage,
            true when jumpOnMm < travelMm => ReadingOrigin.Cumulative,
            _ => throw Unclear(),
        };
    }

    private static OpenQuestion Unclear() => new(
        "It is not clear whether the readings start again at each stage or run on through the test.",
        "Give --readings by-stage or --readings cumulative.",
        Answer.Of(ReadingOrigin.Cumulative),
        Answer.Of(ReadingOrigin.ByStage));

    /// <summary>A row of zeros over readings that start far from zero.</summary>
    private static void DropOpeningDummy(StageSeries stage, ImportNotes notes)
    {
        if (stage.Readings is [(0, 0), var second, _, ..]
            && Math.Abs(second.SettlementMm) > 1 + (second.ElapsedS == 0 ? 0 : 2 + (10 * Math.Abs(stage.TravelMm)))
            && stage.Readings.Length > 4 && Math.Abs(stage.Readings[3].SettlementMm) > 0.9 * Math.Abs(second.SettlementMm))
        {
            stage.Readings = stage.Readings[1..];
            notes.Note("dummy-row-dropped", "The first row is all zeros, far from the readings after it, and was left out.");
        }
    }

    /// <returns>What to add to this stage and those after it.</returns>
    private static double Rezeroing(StageSeries stage, int number, double beforeMm, int loadChange, ImportNotes notes)
    {
        if (stage.Readings is [(0, 0), _, ..] && Math.Abs(stage.EarlyMm - beforeMm) < Math.Abs(stage.EarlyMm))
        {
            stage.Readings = stage.Readings[1..];
            notes.Note("dummy-row-dropped", "Rows of zeros that open the stages are not readings and were left out.");
        }

        var gapMm = stage.FirstMm - beforeMm;
        var isAgainstLoad = gapMm * (loadChange != 0 ? loadChange : Math.Sign(stage.TravelMm)) < 0;
        var isSpike = Math.Abs(stage.EarlyMm - beforeMm) < 0.5 * Math.Abs(gapMm);
        var isSmall = Math.Abs(gapMm) <= Math.Max(0.1, isAgainstLoad ? 0 : Math.Abs(stage.LateMm - stage.FirstMm));
        if (!stage.OpensBeforeLoad || isSpike || isSmall)
        {
            return 0;
        }

        var isReset = isAgainstLoad || stage.FirstMm == 0;
        notes.Warn(
            "gauge-steps-between-stages", $"Stage {number} opens {Math.Abs(gapMm):0.###} mm away from where the one before it ended. "
            + (isReset ? "The gauge was taken to have been reset, and the step taken out." : "The step was kept as movement of the soil."));
        return isReset ? -gapMm : 0;
    }
}
