using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Operations;

/// <summary>Starts, arms, describes and accepts stages.</summary>
internal sealed class StageService(Bench bench, LabDatabase database, ReadingWriter writer)
{
    /// <summary>Starts the next stage or arms it. Asking again for an armed stage's stress replaces that stage.</summary>
    public StageView Start(long testId, StageRequest request, Author author) => new(bench.ChangeTest(testId, author, change =>
    {
        var nowUs = change.NowUs;
        var (stressKPa, hangerMassKg) = request.Resolve(change);
        var arms = request.Start == StageStart.OnMovement;
        if (arms && change.Frame?.Gauge is null)
        {
            throw new RefusalException("This frame is read by hand, so no movement can be seen. Start the stage \"now\".");
        }

        if (change.Armed is { } armed)
        {
            if (armed.StressKPa != stressKPa)
            {
                throw new ConflictException(
                    $"Stage {armed.Number} is armed for {armed.StressKPa} kPa and has not started. Load it, change it or remove it.");
            }

            change.Remove(armed, "stage-disarmed");
        }

        if (!arms)
        {
            change.RequireCaughtUp("Wait until it has done before you load, or arm the stage to start on movement.");
            change.Running?.End(nowUs);
        }

        var stage = new StageRow
        {
            Number = change.Test.Stages.Count + 1,
            StressKPa = stressKPa,
            HangerMassKg = hangerMassKg,
            Kind = request.Kind,
            State = arms ? StageState.Armed : StageState.Running,
            Logging = request.Logging,
            StartUs = nowUs,
            StartedAt = arms ? null : change.Audit.At,
        };
        change.Test.Stages.Add(stage);
        change.Record(arms ? "stage-armed" : "stage-started", null, stage.Describe());
        return stage;
    }));

    /// <param name="seenVersion">The version of the stage or its test that the editor saw; null to edit whatever is there.</param>
    /// <exception cref="ConflictException">Someone has changed the stage since.</exception>
    public StageView Update(long testId, int number, Func<StageDetails, StageDetails> edit, Author author, long? seenVersion = null) =>
        new(bench.ChangeTest(testId, author, change =>
        {
            var stage = change.Stage(number, seenVersion);
            var before = StageDetails.Of(stage);
            var after = edit(before);
            after.Validate(number);
            if (after.StressKPa != before.StressKPa)
            {
                StageLoad.Validate(after.StressKPa);
                stage.HangerMassKg = null;
            }

            stage.StressKPa = after.StressKPa;
            stage.Kind = after.Kind;
            stage.TemperatureC = after.TemperatureC;
            stage.Picks = after.Picks;
            change.Record("stage-changed", new { number, Stage = before }, new { number, Stage = after });
            return stage;
        }));

    /// <summary>Records that the author has reviewed the stage's results, and the figures that they were.</summary>
    /// <param name="seenVersion">As for <see cref="Update"/>.</param>
    public StageView Accept(long testId, int number, Author author, long? seenVersion = null)
    {
        // The results are worked out before the write lock is taken, so that logging never waits for them.
        writer.Flush();
        var (test, record) = database.Read(context =>
        {
            var row = context.Test(testId);
            return (row, RecordStore.Load(context, row));
        });
        if (test.Status == TestStatus.Running && test.Stage(number).State != StageState.Ended)
        {
            throw new ConflictException($"Stage {number} has not ended, so its results may still change. Accept it afterwards.");
        }

        var figures = SignedFigures.Of(TestReduction.Reduce(record), number);
        return new(bench.ChangeTest(testId, author, change =>
        {
            var stage = change.Stage(number, Math.Min(seenVersion ?? test.Version, test.Version));
            var accepted = new Signature(author.Name, change.Audit.At, figures);
            change.Record("stage-accepted", new { number, stage.Accepted }, new { number, Accepted = accepted });
            stage.Accepted = accepted;
            return stage;
        }));
    }
}
