using OedoLab.Pages.Review.Grips;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;

namespace OedoLab.Pages.Review.TimeCurves;

/// <summary>
/// A stage's readings one by one, by recorded time, and where each stands on the plots, which show them averaged and corrected.
/// </summary>
internal sealed class RecordedReadings(StageRecord stage, double? previousGaugeMm)
{
    private readonly List<Reading> readings =
        [.. stage.Readings.Where(reading => double.IsFinite(reading.ElapsedS + reading.SettlementMm)).OrderBy(reading => reading.ElapsedS)];

    /// <summary>Those after time zero, excluded ones too.</summary>
    public IEnumerable<(double RecordedS, PlotPoint At)> Plotted(StageResult result, StagePicks picks)
    {
        static double Corrected(Reading reading, IEnumerable<DialJump> jumps) =>
            reading.SettlementMm - jumps.Where(jump => jump.AtS <= reading.ElapsedS).Sum(jump => jump.StepMm);
        var startMm = StageReadings.Of(stage with { Picks = picks }, previousGaugeMm, findings: []).StartGaugeMm;
        DialJump[] closed = [.. picks.Jumps, .. result.SuspectedJumps];
        return readings.Where(reading => reading.ElapsedS > Math.Max(0, result.TimeZeroS))
            .Select(r => (r.ElapsedS, new PlotPoint(r.ElapsedS - result.TimeZeroS, Corrected(r, closed) - startMm)));
    }

    public static bool IsExcluded(StagePicks picks, double recordedS) => picks.Excluded.Any(range => range.Contains(recordedS));

    /// <summary>The time of the reading nearest to a typed one; null when the stage has none.</summary>
    public double? Nearest(double recordedS) => readings.Count == 0 ? null : readings[IndexOf(recordedS)].ElapsedS;

    /// <summary>The time of the next reading, or of the one before; the first when none is chosen yet.</summary>
    public double? Beside(double? recordedS, bool later) => recordedS switch
    {
        _ when readings.Count == 0 => null,
        null => readings.FirstOrDefault(reading => reading.ElapsedS > 0, readings[0]).ElapsedS,
        _ when later => readings.FirstOrDefault(reading => reading.ElapsedS > recordedS, readings[^1]).ElapsedS,
        _ => readings.LastOrDefault(reading => reading.ElapsedS < recordedS, readings[0]).ElapsedS,
    };

    /// <summary>The step up to this reading, less what the soil's rate on either side of it explains.</summary>
    public double StepMm(double recordedS)
    {
        var i = IndexOf(recordedS);
        if (i == 0)
        {
            return previousGaugeMm is { } previousMm ? readings[0].SettlementMm - previousMm : 0;
        }

        double RiseMm(int to) => readings[to].SettlementMm - readings[to - 1].SettlementMm;
        double Run(int to) => Math.Sqrt(readings[to].ElapsedS) - Math.Sqrt(readings[to - 1].ElapsedS);
        var rates = new[] { i - 1, i + 1 }.Where(to => to > 0 && to < readings.Count && Run(to) > 0).Select(to => RiseMm(to) / Run(to));
        return RiseMm(i) - (Run(i) > 0 ? rates.DefaultIfEmpty(0).Average() * Run(i) : 0);
    }

    private int IndexOf(double recordedS) => Enumerable.Range(0, readings.Count).MinBy(i => Math.Abs(readings[i].ElapsedS - recordedS));
}
