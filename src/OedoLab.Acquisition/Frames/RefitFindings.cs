using OedoLab.Instruments;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Frames;

/// <summary>Marks a running test when its frame is changed in a way that bears on its readings or stresses.</summary>
internal static class RefitFindings
{
    /// <summary>The settings that choose which value is read, rather than how the line is driven.</summary>
    private static readonly (string Name, Func<GaugeSettings, object?> Of)[] Sources =
    [
        ("channel", s => s.Channel), ("address", s => s.Address), ("register", s => s.Register), ("function", s => s.Function),
        ("value type", s => s.ValueType), ("word order", s => s.WordOrder), ("column", s => s.Column), ("delimiter", s => s.Delimiter),
        ("prefix", s => s.Prefix), ("decimal comma", s => s.DecimalComma), ("request", s => s.Request),
    ];

    /// <param name="earlier">The frame just before the change.</param>
    public static void Record(AuditedChange change, FrameSnapshot earlier, FrameSetup after)
    {
        if (earlier.Plan is not { } plan)
        {
            return;
        }

        var timeUs = Math.Max(earlier.TestNowUs, plan.Running?.StartUs ?? long.MinValue);
        change.Context.Events.AddRange(Of(change.Context.Test(plan.TestId), earlier.Frame, after).Select(finding => new EventRow
        {
            TestId = plan.TestId,
            TimeUs = timeUs,
            At = change.At,
            Code = finding.Code,
            Severity = finding.Severity,
            Message = finding.Message,
        }));
    }

    private static IEnumerable<Finding> Of(TestRow test, FrameSetup before, FrameSetup after)
    {
        // An armed stage counts too, since the step to another source would start it.
        var hasStages = test.Stages.Count > 0;
        if (Differences(before.Gauge, after.Gauge) is { } gauge)
        {
            yield return new Finding(
                EventCodes.GaugeChanged,
                hasStages ? Severity.Blocking : Severity.Note,
                $"The gauge's settings were changed: {gauge}. Later readings may be another gauge's, or on another scale.");
        }

        if (before.Gauge?.Port != after.Gauge?.Port)
        {
            yield return Finding.Note("port-changed", $"The gauge's port was changed from {before.Gauge?.Port} to {after.Gauge?.Port}.");
        }

        if (hasStages && Differences(before.Temperature, after.Temperature) is { } thermometer)
        {
            yield return Finding.Warning("thermometer-changed", $"The thermometer's settings were changed: {thermometer}.");
        }

        if (before.Lever != after.Lever && test.Stages.Exists(stage => stage.HangerMassKg is not null))
        {
            yield return Finding.Blocking(
                "lever-changed",
                "The frame's lever ratio or cap mass was changed. Stages so far keep their stresses: correct them if the lever was wrong.");
        }
    }

    private static string? Differences(GaugeSettings? before, GaugeSettings? after)
    {
        if (before is null || after is null)
        {
            return null;
        }

        var changes = Sources.Where(source => !Equals(source.Of(before), source.Of(after)))
            .Select(source => $"{source.Name} from {source.Of(before) ?? "the default"} to {source.Of(after) ?? "the default"}").ToList();
        return changes.Count > 0 ? string.Join(", ", changes) : null;
    }
}
