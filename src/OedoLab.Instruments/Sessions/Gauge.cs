using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Sessions;

/// <summary>One connected gauge: turns its replies into samples and states for its listener.</summary>
internal sealed class Gauge(GaugePlan plan, IGaugeListener listener, DeviceStamp? resumeAfter)
{
    // A bad reply now and then is no state of the gauge.
    private const int BadRepliesToReport = 3;
    private const double LeastStarvationS = 300;

    private readonly Lock gate = new();
    private bool muted;
    private string reason = "";
    private (int Count, int Alike, string Reason) bad = (0, 0, "");
    private double? starvedSinceS;
    private int layout;
    private (int Layout, GaugeSample Sample)? unconfirmed;

    public GaugePlan Plan => plan;

    public DeviceStamp? ResumeAfter => resumeAfter;

    public GaugeState? State { get; private set; }

    /// <summary>How many it has delivered.</summary>
    public long Samples { get; private set; }

    public void Take(Reply reply, long timestamp, double timeUncertaintyS = 0)
    {
        if (reply.Kind == ReplyKind.Value && (reply.Value <= plan.Settings.MinRaw || reply.Value >= plan.Settings.MaxRaw))
        {
            reply = Reply.OutOfRange;
        }

        if (reply.Kind == ReplyKind.Value)
        {
            var sample = new GaugeSample(reply.Value, reply.Unit, timestamp);
            TakeValue(reply.Layout, sample with { IsSignal = reply.IsSignal, TimeUncertaintyS = timeUncertaintyS });
        }
        else if (reply.Kind != ReplyKind.Ignored)
        {
            bad = (bad.Count + 1, reply.Reason == bad.Reason ? bad.Alike + 1 : 1, reply.Reason);

            // Any bad replies begin a fault, but only a run of one kind replaces its reason.
            var inARow = State is GaugeState.Faulty or GaugeState.OutOfRange ? bad.Alike : bad.Count;
            if (inARow >= BadRepliesToReport)
            {
                Report(reply.Kind == ReplyKind.OutOfRange ? GaugeState.OutOfRange : GaugeState.Faulty, reply.Reason);
            }
        }
    }

    public void Deliver(GaugeSample sample)
    {
        bad = (0, 0, "");
        starvedSinceS = null;
        Samples++;
        Report(GaugeState.Reading, "The gauge is reading.");
        Tell(sample, static (to, sample) => to.OnSample(sample));
    }

    /// <summary>
    /// Notices a gauge that is heard, and so is not silent, yet gives no reading: a logger that sends only its heartbeat, or replies
    /// that are never confirmed. Called at least once a second.
    /// </summary>
    public void WatchForStarvation(double nowS)
    {
        starvedSinceS ??= nowS;
        if (State is null or GaugeState.Reading && nowS - starvedSinceS > Math.Max(LeastStarvationS, 3 * plan.PollS))
        {
            Report(GaugeState.Faulty, "The gauge is heard but gives no reading. Check it, and set pollMs if it reads only seldom.");
        }
    }

    public void Identify(DeviceIdentity identity) => Tell(identity, static (to, identity) => to.OnIdentity(identity));

    public void ReportBacklog(long samples) => Tell(samples, static (to, samples) => to.OnBacklog(samples));

    public void ReportSilence() =>
        Report(GaugeState.Silent, $"Nothing comes from the gauge on {plan.Port}. Check that it is on, its cable and its settings.");

    public void Report(GaugeState state, string why)
    {
        if (state != State || why != reason)
        {
            State = state;
            reason = why;
            Tell((state, why), static (to, news) => to.OnState(news.state, news.why));
        }
    }

    /// <summary>From any thread. Once it returns, the listener hears no more.</summary>
    public void Mute()
    {
        lock (gate)
        {
            muted = true;
        }
    }

    // A line of a new layout is a damaged one or a banner, unless the next has that layout too.
    private void TakeValue(int itsLayout, GaugeSample sample)
    {
        var before = unconfirmed;
        unconfirmed = null;
        if (itsLayout == layout)
        {
            Deliver(sample);
        }
        else if (before is { } first && first.Layout == itsLayout)
        {
            layout = itsLayout;
            Deliver(first.Sample);
            Deliver(sample);
        }
        else
        {
            unconfirmed = (itsLayout, sample);
        }
    }

    private void Tell<T>(T news, Action<IGaugeListener, T> call)
    {
        lock (gate)
        {
            try
            {
                if (!muted)
                {
                    call(listener, news);
                }
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // One frame's failure must not end the thread that reads them all.
                if (news is GaugeSample)
                {
                    Report(GaugeState.Faulty, $"A sample could not be taken in: {failure.Message}");
                }
            }
        }
    }
}
