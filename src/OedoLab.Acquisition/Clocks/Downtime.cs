using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Clocks;

/// <summary>Where a test's clock stands when the service starts again, and how sure that is.</summary>
/// <param name="FromUs">The last moment at which the service is known to have run.</param>
/// <param name="TrustsWallClock">The computer was restarted, so only its wall clock can say how long it was off.</param>
internal sealed record Downtime(long FromUs, long NowUs, bool TrustsWallClock, Finding Finding)
{
    private const long SlackUs = 2_000_000;

    public static Downtime Of(ClockRow saved, long? lastReadingUs, HostUptime? uptime, DateTimeOffset wallNow)
    {
        var fromUs = Math.Max(saved.TimeUs, lastReadingUs ?? long.MinValue);
        var byWallUs = saved.TimeUs + Microseconds.FromSeconds((wallNow - saved.At).TotalSeconds);
        if (uptime is not null && uptime.Boot == saved.HostBoot)
        {
            var nowUs = Math.Max(saved.TimeUs + Microseconds.FromSeconds(uptime.UptimeS - saved.HostUptimeS), fromUs);
            var aside = Math.Abs(nowUs - byWallUs) > SlackUs ? " The wall clock was changed meanwhile and was not used." : "";
            return new Downtime(fromUs, nowUs, false, Restarted(nowUs - fromUs, saved, aside));
        }

        // A computer that is known to have restarted has been off and on again for its uptime at least.
        var earliestUs = fromUs + Microseconds.FromSeconds(saved.HostBoot is null ? 0 : uptime?.UptimeS ?? 0);
        if (byWallUs >= earliestUs - SlackUs)
        {
            var nowUs = Math.Max(byWallUs, fromUs);
            return new Downtime(fromUs, nowUs, true, Restarted(nowUs - fromUs, saved, " That time is taken from the wall clock."));
        }

        return new Downtime(fromUs, earliestUs, true, Finding.Blocking(
            EventCodes.ClockDoubt,
            "The computer restarted with its clock set back, so later elapsed times are too short by the time that it was off."));
    }

    // A logger with a buffer resends what was missed, and what it cannot resend is reported as lost.
    private static Finding Restarted(long downUs, ClockRow saved, string aside) => new(
        "service-restarted",
        saved.DeviceBoot is null ? Severity.Warning : Severity.Note,
        $"The service was not running for up to {Microseconds.InWords(downUs)}.{aside}");
}
