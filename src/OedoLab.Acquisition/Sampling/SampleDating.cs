using OedoLab.Acquisition.Clocks;
using OedoLab.Instruments;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Sampling;

/// <summary>Gives each sample its time on the test's clock and hands it to the sampler, with any doubt about that time.</summary>
internal sealed class SampleDating(TestClock clock, LabClock lab, ClockKeeper keeper, StageSampler sampler, TestLog log)
{
    private const int MostUndated = 1_000_000;

    private readonly LoggerDrift drift = new();
    private List<GaugeSample> undated = [];
    private long? driftReportedForStage;

    /// <summary>The last sample taken from a logger, dated or not.</summary>
    public DeviceStamp? Stamp => undated is [.., var last] ? last.Device : clock.Stamp;

    /// <summary>A restarted logger's samples wait for a live one, since only that tells when its clock began.</summary>
    public void Add(in GaugeSample sample, bool isLive)
    {
        if (undated is [.., var last] && (last.Device?.BootId != sample.Device?.BootId || undated.Count >= MostUndated))
        {
            DateRestart(isSure: false);
        }

        if (!clock.IsAfterRestart(sample))
        {
            Place(sample, isLive);
            return;
        }

        undated.Add(sample);
        if (isLive)
        {
            DateRestart(isSure: true);
        }
    }

    /// <summary>Logs the samples that have waited since a logger restarted, if there are any.</summary>
    /// <param name="isSure">One of them arrived as it was taken.</param>
    public void DateRestart(bool isSure)
    {
        if (undated.Count == 0)
        {
            return;
        }

        var samples = undated;
        undated = [];
        clock.Anchor(samples);
        samples.ForEach(sample => Place(sample, isLive: false));
        if (!isSure)
        {
            log.Record(sampler.OnRunningStage(clock.LastLossUs), Finding.Blocking(
                EventCodes.ClockDoubt, "The logger restarted and was not seen to catch up, so its readings since may be dated too late."));
        }
    }

    private void Place(in GaugeSample sample, bool isLive)
    {
        if (clock.Place(sample, isLive, out var doubt) is not { } timeUs)
        {
            return;
        }

        // Ahead of the reading, so that none is ever stored without the zero by which it was dated.
        if (keeper.IsBootUnsaved || doubt is not null)
        {
            keeper.Save();
        }

        if (doubt is not null)
        {
            log.Record(timeUs, doubt);
        }

        sampler.Add(sample.ToReading(timeUs), Microseconds.FromSeconds(sample.TimeUncertaintyS));
        if (sample.Device is { } stamp && !log.IsSimulator && drift.Observe(stamp, lab.ToUs(sample.Timestamp)) is { } share)
        {
            ReportDrift(share, timeUs);
        }
    }

    private void ReportDrift(double share, long timeUs)
    {
        if (sampler.Plan.Running is { } stage && stage.Id != driftReportedForStage)
        {
            driftReportedForStage = stage.Id;
            var pace = $"{100 * Math.Abs(share):0} % {(share > 0 ? "faster" : "slower")}";
            log.Record(sampler.OnRunningStage(timeUs), Finding.Blocking(
                EventCodes.ClockDoubt, $"The logger's clock runs about {pace} than the computer's, which puts elapsed times and cv out."));
        }
    }
}
