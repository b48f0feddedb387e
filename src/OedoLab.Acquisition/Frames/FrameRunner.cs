using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Judging;
using OedoLab.Acquisition.Sampling;
using OedoLab.Instruments;
using OedoLab.Soil.Findings;

namespace OedoLab.Acquisition.Frames;

/// <summary>Where the thread that reads a frame's gauge meets those that operate its test. Nothing under its lock waits.</summary>
internal sealed class FrameRunner(FrameView frame, IGaugeConnector connector, LabClock clock) : IGaugeListener, IDisposable
{
    private readonly Lock gate = new();
    private readonly FrameConnections connections = new(connector);
    private readonly LiveInstruments live = new(clock);
    private TestLogger? logger;

    public FrameView Frame { get; set; } = frame;

    /// <summary>The running test that could not be read whole when the service started.</summary>
    public long? DamagedTestId { get; set; }

    public long? TestId => logger?.Plan.TestId;

    // The demo and the self-test move their own frames' clocks, so the present is wherever those stand.
    private bool IsLive => Frame.IsSimulated || live.Pace.IsLive(clock.NowUs);

    private bool IsCatchingUp => !Frame.IsSimulated && live.Pace.IsCatchingUp(clock.NowUs);

    /// <summary>Replaces the connections.</summary>
    /// <exception cref="GaugeSettingsException">The settings cannot work; the frame is left unconnected.</exception>
    public void Connect(FrameSetup setup)
    {
        connections.Close();
        Locked(live.Forget);

        // Each of a logger's channels counts its own samples.
        var isSameChannel = (setup.Gauge?.Channel ?? 1) == (Frame.Gauge?.Channel ?? 1);
        connections.Open(setup, this, isSameChannel ? logger?.Samples.Stamp : null, OnTemperature);
    }

    /// <summary>For stored settings, whose failure must not stop the other frames.</summary>
    public void ConnectOrReport(FrameSetup setup)
    {
        try
        {
            Connect(setup);
        }
        catch (GaugeSettingsException refusal)
        {
            OnState(GaugeState.Faulty, refusal.Message);
        }
    }

    public void OnSample(in GaugeSample sample)
    {
        lock (gate)
        {
            if (double.IsFinite(sample.RawValue))
            {
                live.Take(sample);
                logger?.Samples.Add(sample, sample.Device is null || IsLive);
                Follow(GaugeState.Reading, live.IsReading ? live.Link.Reason : "");
            }
        }
    }

    public void OnBacklog(long samples) => Locked(() => live.Pace.NoteBacklog(samples, clock.NowUs));

    public void OnState(GaugeState state, string reason) => Locked(() => Follow(state, reason));

    public void OnIdentity(DeviceIdentity identity) => Locked(() =>
    {
        live.Logger = identity;
        live.Pace.IsSimulator = identity.IsSimulated;
        RecordIdentity();
    });

    public void OnAdapter(string description, string port) => Locked(() => logger?.Identify(Frame.Id, "adapter", description, port));

    public void Begin(TestLogger next) => Locked(() =>
    {
        logger = next;
        RecordIdentity();
        if (live is { IsReading: true, Latest: (var sample, _) })
        {
            logger.Samples.Add(sample, IsLive);
        }
    });

    public void Tick(IReadOnlyList<ClockUpset> upsets, Finding? storageDelay) => Locked(() =>
    {
        if (live.IsReading && IsLive)
        {
            logger?.Samples.DateRestart(isSure: true);
        }

        logger?.Watch(live.Link);
        logger?.Tick(upsets, storageDelay);
    });

    /// <inheritdoc cref="StageSampler.OldestInMemoryUs"/>
    public (long TestId, long TimeUs)? OldestInMemory()
    {
        lock (gate)
        {
            return logger?.OldestInMemoryUs is { } timeUs ? (logger.Plan.TestId, timeUs) : null;
        }
    }

    public GapReturn? LastReturn()
    {
        lock (gate)
        {
            return logger?.LastReturn;
        }
    }

    public void RecordSwap(GapReturn found, Finding finding) => Locked(() => logger?.RecordSwap(found, finding));

    /// <inheritdoc cref="TestLogger.Hold"/>
    public (long NowUs, bool IsCatchingUp)? Hold()
    {
        lock (gate)
        {
            var isCatchingUp = IsCatchingUp;
            if (!isCatchingUp)
            {
                logger?.Samples.DateRestart(isSure: live.IsReading && !live.Pace.HasBacklog);
            }

            return logger is null ? null : (logger.Hold(), isCatchingUp);
        }
    }

    /// <inheritdoc cref="TestLogger.Release"/>
    public void Release(LoggingPlan? next) => Locked(() =>
    {
        logger = next is { IsFinished: true } ? null : logger;
        logger?.Release(next);
    });

    /// <summary>Lets the running test follow a change to <see cref="Frame"/>.</summary>
    public void Refit() => Locked(() => logger?.Refit(Frame));

    public FrameSnapshot Snapshot()
    {
        lock (gate)
        {
            var link = Frame.Gauge is null ? null : live.Link;
            return new FrameSnapshot(Frame, clock.NowUs, link, live.Latest, live.Temperature, logger?.Plan, logger?.NowUs ?? 0)
            {
                IsSimulated = Frame.IsSimulated || live.Pace.IsSimulator,
                IsCatchingUp = IsCatchingUp,
                IsGaugeStuck = logger is { Stuck.IsStuck: true, Plan.Running.IsStuckUndecided: true },
                IsCurveDoubted = logger is { Stuck.IsSuspected: true } or { Plan.Running.IsStuckUndecided: true },
            };
        }
    }

    public void Dispose()
    {
        connections.Close();
        Hold();
    }

    private void Locked(Action work)
    {
        lock (gate)
        {
            work();
        }
    }

    private void Follow(GaugeState state, string reason)
    {
        if (state != live.Link.State || reason != live.Link.Reason)
        {
            logger?.Watch(live.Link); // the state that ends here may have become an outage since the last tick
            live.TakeState(state, reason);
            logger?.Watch(live.Link);
        }
    }

    private void RecordIdentity()
    {
        if (live.Pace.IsSimulator)
        {
            logger?.MarkSimulated();
        }

        if (live.Logger is { } device)
        {
            logger?.Identify(Frame.Id, "logger", $"{device.Model} {device.Serial}".Trim());
        }
    }

    private void OnTemperature(double raw) => Locked(() =>
    {
        live.TakeTemperature(raw);
        logger?.AddTemperature(raw);
    });
}
