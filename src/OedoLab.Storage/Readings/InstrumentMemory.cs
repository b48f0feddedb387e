using OedoLab.Soil.Findings;
using OedoLab.Storage.Audit;

namespace OedoLab.Storage.Readings;

/// <summary>Remembers which logger and which adapter each frame is read through, so that another in its place is noticed.</summary>
internal static class InstrumentMemory
{
    /// <summary>Remembers the instrument. Returns what there is to say if it is not the one last seen.</summary>
    public static Finding? Compare(AuditedChange change, LogNote.Identified seen)
    {
        var (context, name) = (change.Context, SettingName(seen.FrameId, seen.Kind));
        var known = context.Setting<Remembered>(name) is { } stored && stored.Place == seen.Place ? stored : null;
        var isUnderWay = known?.TestId == seen.TestId && context.Stages.Any(stage => stage.TestId == seen.TestId);
        var now = new Remembered(seen.TestId, seen.Place, isUnderWay ? known!.First : seen.Identity, seen.Identity);
        if (now != known)
        {
            change.SaveSetting(name, now);
        }

        if (known is null || known.Latest == seen.Identity)
        {
            return null;
        }

        var exchange = $"The {seen.Kind} is now “{seen.Identity}”, in place of “{known.Latest}”.";
        if (seen.Identity == now.First)
        {
            return Finding.Note("gauge-changed", exchange);
        }

        var owners = context.Frames.Where(frame => !frame.IsRetired && frame.Id != seen.FrameId).ToList()
            .Where(frame => context.Setting<Remembered>(SettingName(frame.Id, seen.Kind))?.First == seen.Identity)
            .Select(frame => frame.Name).ToList();
        const string Consequence = "so later readings may be another specimen's.";
        return owners.Count > 0
            ? Finding.Blocking("gauges-swapped", $"{exchange} It belongs to frame {string.Join(" and ", owners)}, {Consequence}")
            : Finding.Blocking("gauge-changed", $"{exchange} The test began with another, {Consequence}");
    }

    private static string SettingName(long frameId, string kind) => $"{kind}-of-frame-{frameId}";

    /// <param name="First">The instrument with which the test's stages began.</param>
    private sealed record Remembered(long TestId, string? Place, string First, string Latest);
}
