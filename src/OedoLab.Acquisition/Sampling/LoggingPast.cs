using OedoLab.Storage;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Sampling;

/// <summary>What an earlier run of the service left of a test.</summary>
/// <param name="Readings">The last one; under an armed stage, the last few hundred, since they may hold a load not yet confirmed.</param>
/// <param name="LoadUs">When the present load went on, announced or not; null before the first.</param>
/// <param name="Curve">From that load to the first of the readings, with false steps undone so that it leads up to them.</param>
internal sealed record LoggingPast(
    ClockRow Clock, IReadOnlyList<RawReading> Readings, long? LoadUs, IReadOnlyList<(long TimeUs, double Mm)> Curve)
{
    private const int MaxReplayed = 500;

    public static LoggingPast Of(LabContext context, LoggingPlan plan)
    {
        var query = new ReadingQuery(context, plan.TestId);
        var past = WithoutReadings(context, plan);
        if (query.LastUntil(long.MaxValue) is not { } last)
        {
            return past;
        }

        var events = context.Events.Where(row => row.TestId == plan.TestId).ToList();
        var lastFaultUs = events.Where(row => row.Correction is not null)
            .Max(row => (long?)row.TimeUs + Microseconds.FromSeconds(row.Correction?.LeftOutS ?? 0));
        var fromUs = plan.Armed is { } armed ? query.LastUntil(armed.StartUs)?.TimeUs ?? armed.StartUs : last.TimeUs;
        var readings = query.Latest(Math.Max(fromUs, lastFaultUs ?? long.MinValue) - 1, long.MaxValue, MaxReplayed);
        past = past with { Readings = readings.Count == 0 ? [last] : readings };
        if (past.LoadUs is not { } startUs)
        {
            return past;
        }

        var loadUs = events.Where(row => row.Code == EventCodes.UnannouncedLoad).Select(row => row.TimeUs).Append(startUs).Max();
        var first = past.Readings[0];
        var gauge = CorrectedGauge.AsProposed(context.Test(plan.TestId), events);
        var shiftMm = plan.ShownMm(first) - gauge.ToMm(first) ?? 0;
        var curve = query.Latest(long.MinValue, loadUs, 1).Concat(query.LogSpaced(loadUs, first.TimeUs))
            .Where(reading => gauge.ToMm(reading) is not null).Select(reading => (reading.TimeUs, gauge.ToMm(reading)!.Value + shiftMm));
        return past with { LoadUs = loadUs, Curve = [.. curve] };
    }

    /// <summary>Enough to log on with, when the readings so far cannot be read.</summary>
    public static LoggingPast WithoutReadings(LabContext context, LoggingPlan plan)
    {
        // Without a saved clock, the service was stopped within a moment of the test's beginning.
        var clock = context.Clocks.SingleOrDefault(row => row.TestId == plan.TestId)
            ?? new ClockRow { TestId = plan.TestId, TimeUs = 0, At = context.Test(plan.TestId).CreatedAt };
        return new LoggingPast(clock, [], plan.Running?.StartUs, []);
    }
}
