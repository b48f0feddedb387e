using System.Collections.Concurrent;
using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Judging;
using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Sampling;
using OedoLab.Instruments;
using OedoLab.Soil.Findings;
using OedoLab.Storage;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition;

/// <summary>The frames in use, kept in step with the database.</summary>
internal sealed class Bench(LabDatabase database, ReadingWriter writer, IGaugeConnector connector, LabClock clock, AdapterWatch adapters)
    : IDisposable
{
    private readonly ConcurrentDictionary<long, FrameRunner> runners = new();
    private bool storageWasDown;

    /// <summary>Held for every change to a frame or test. Sampling never takes it.</summary>
    internal Lock Changes { get; } = new();

    internal IEnumerable<FrameRunner> Runners => runners.OrderBy(entry => entry.Key).Select(entry => entry.Value);

    public void Dispose()
    {
        lock (Changes)
        {
            foreach (var frameId in runners.Keys)
            {
                Remove(frameId);
            }
        }
    }

    /// <summary>Connects the stored frames and resumes their tests.</summary>
    internal void Start()
    {
        foreach (var frame in database.Read(context => context.Frames.Where(frame => !frame.IsRetired).ToList()))
        {
            var view = database.Read(context => FrameView.Of(context, frame));
            var runner = NewRunner(view);
            if (view.TestId is { } testId)
            {
                Resume(runner, testId);
            }

            runner.ConnectOrReport(view);
            Add(runner);
        }
    }

    /// <summary>Records what only the passing of time shows. Called about once a second.</summary>
    internal void Tick()
    {
        var upsets = clock.TakeUpsets();
        var fault = writer.Fault;
        var delayed = fault is not null && !storageWasDown
            ? Finding.Note("storage-delayed", $"Readings had to wait in memory. {fault}")
            : null;
        storageWasDown = fault is not null;
        foreach (var runner in runners.Values)
        {
            runner.Tick(upsets, delayed);
        }

        adapters.Look(runners.Values);
        foreach (var (runner, found, finding) in Swaps.Among(runners.Values))
        {
            runner.RecordSwap(found, finding);
        }
    }

    internal FrameRunner NewRunner(FrameView frame) => new(frame, connector, clock);

    internal void Add(FrameRunner runner) => runners[runner.Frame.Id] = runner;

    internal void Remove(long frameId)
    {
        if (runners.TryRemove(frameId, out var runner))
        {
            runner.Dispose();
        }
    }

    internal FrameRunner Runner(long frameId) => runners.GetValueOrDefault(frameId)
        ?? throw new NotFoundException($"There is no frame {frameId} in use. Look in the list of frames.");

    internal void BeginLogging(FrameRunner runner, LoggingPlan plan) => runner.Begin(TestLogger.Begin(plan, clock, writer));

    /// <summary>Changes a test. Its readings go on being stored meanwhile, but an armed stage waits, so the two cannot cross.</summary>
    /// <returns>What <paramref name="change"/> returns. A row shows its new version and acceptance only from then on.</returns>
    internal T ChangeTest<T>(long testId, Author author, Func<TestChange, T> change)
    {
        lock (Changes)
        {
            var runner = runners.Values.FirstOrDefault(candidate => candidate.TestId == testId);
            var held = runner?.Hold();
            LoggingPlan? committedPlan = null;
            try
            {
                if (runner is not null)
                {
                    writer.Flush();
                }

                (var result, committedPlan) = database.Change(author, audit =>
                {
                    var test = audit.Context.Test(testId);
                    if (test.Status > TestStatus.Finished)
                    {
                        throw new ConflictException($"Test {testId} is {(test.Status == TestStatus.Checked
                            ? "checked, so it cannot be changed. Return it to finished first"
                            : "issued, so it cannot be changed. Begin a revision first")}.");
                    }

                    var open = new TestChange(audit, test, runner?.Frame, held?.NowUs) { IsCatchingUp = held?.IsCatchingUp == true };
                    var watch = new EditWatch(open);
                    var result = change(open);
                    watch.Conclude();
                    audit.Context.SaveChanges();
                    return (result, runner is null ? null : LoggingPlan.Of(audit.Context, test, runner.Frame));
                });
                return result;
            }
            finally
            {
                runner?.Release(committedPlan);
            }
        }
    }

    internal void ChangeTest(long testId, Author author, Action<TestChange> change) => ChangeTest(testId, author, open =>
    {
        change(open);
        return true;
    });

    /// <summary>Damage to one test must not stop the other frames, nor this one if it can be helped.</summary>
    private void Resume(FrameRunner runner, long testId)
    {
        var guard = new DamageGuard();
        var logger = database.Read(context =>
        {
            var test = guard.Read<TestRow?>(() => context.Test(testId), null);
            var plan = test is null ? null : LoggingPlan.Of(context, test, runner.Frame, guard);
            return plan is null ? null : TestLogger.Resume(plan, LoggingPast.Of(context, plan, guard), clock, writer);
        });
        runner.DamagedTestId = guard.HasMetDamage ? testId : null;
        if (logger is not null)
        {
            runner.Begin(logger);
        }
    }
}
