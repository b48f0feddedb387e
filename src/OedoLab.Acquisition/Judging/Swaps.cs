using OedoLab.Acquisition.Frames;
using OedoLab.Soil.Findings;

namespace OedoLab.Acquisition.Judging;

/// <summary>Finds ports that came back from an outage leading to each other's gauges.</summary>
internal static class Swaps
{
    /// <summary>Each frame that is likely to be part of a swap, with the finding that says so.</summary>
    public static IEnumerable<(FrameRunner Runner, GapReturn Return, Finding Finding)> Among(IEnumerable<FrameRunner> runners)
    {
        var returns = runners.Select(runner => (Runner: runner, Return: runner.LastReturn()!))
            .Where(each => each.Return is not null).ToList();
        foreach (var (runner, own) in returns.TrueForAll(each => each.Return.IsAsExpected) ? [] : returns)
        {
            var others = returns.FindAll(other => other.Runner != runner && ShareAnOutage(own, other.Return));
            var partners = others.FindAll(other => AreExchanged(own, other.Return)) is { Count: > 0 } exchanged
                ? exchanged
                : others.FindAll(other => IsPassedOn(own, other.Return));
            if (partners.Count > 0)
            {
                var names = string.Join(" or ", partners.Select(other => other.Runner.Frame.Name));
                yield return (runner, own, Finding.Blocking(EventCodes.GaugesSwapped,
                    $"After a gap this port showed what was expected of frame {names}. The ports have probably been swapped, "
                    + "so later readings may be another specimen's."));
            }
        }
    }

    private static bool ShareAnOutage(GapReturn a, GapReturn b) => Math.Abs(a.AgeUs - b.AgeUs) <= Math.Max(a.GapUs, b.GapUs);

    /// <summary>One surprise is enough: early in a stage, a curve may allow both its own reading and the other's.</summary>
    private static bool AreExchanged(GapReturn a, GapReturn b) => !(a.IsAsExpected && b.IsAsExpected) && a.Explains(b) && b.Explains(a);

    /// <summary>Three or more ports can change places in a ring.</summary>
    private static bool IsPassedOn(GapReturn to, GapReturn from) => !to.IsAsExpected && !from.IsAsExpected && from.Explains(to);
}
