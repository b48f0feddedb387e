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

    /// <summary>Whatever is damaged is left out, since logging must go on.</summary>
    public static LoggingPast Of(LabContext context, LoggingPlan plan, DamageGuard guard)
    {
        // Without a saved clock, the wall clock gives the time since the test's beginning.
        var clock = guard.Read(() => context.Clocks.SingleOrDefault(row => row.TestId == plan.TestId), null)
            ?? new ClockRow { TestId = plan.TestId, TimeUs = 0, At = context.Test(plan.TestId).CreatedAt };
        var past = new LoggingPast(clock, [], plan.Running?.StartUs, []);
        if (guard.Read(() => new ReadingQuery(context, plan.TestId).LastUntil(long.MaxValue), null) is not { } last)
        {
            return past;
        }

        return guard.Read(() => WithHistory(past, context, plan, last), past with { Readings = [last] });
    }

    private static LoggingPast WithHistory(LoggingPast past, LabContext context, LoggingPlan plan, RawReading last)
    {
        var query = new ReadingQuery(context, plan.TestId);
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
}
