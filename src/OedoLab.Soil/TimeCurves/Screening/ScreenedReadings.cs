using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.TimeCurves.Screening;

/// <summary>A stage's readings with spikes and stuck stretches set aside and jumps closed. Times are as recorded.</summary>
internal sealed class ScreenedReadings(List<Reading> readings, IReadOnlyList<DialJump> decidedJumps)
{
    private readonly List<Reading> spikes = [];
    private readonly List<Reading> stuck = [];
    private readonly List<DialJump> jumps = [];

    /// <summary>Movement since the stage's start.</summary>
    public IReadOnlyList<Reading> Kept => readings;

    public IReadOnlyList<Reading> Spikes => spikes;

    public IReadOnlyList<Reading> Stuck => stuck;

    /// <summary>The gauge stopped and never moved again.</summary>
    public bool EndsStuck => stuck.Count > 0 && stuck[^1].ElapsedS > readings[^1].ElapsedS;

    /// <summary>Closed for the time curve only: nobody has yet said whether the soil or the gauge moved.</summary>
    public IReadOnlyList<DialJump> Jumps => jumps;

    /// <summary>The last sound reading as the gauge showed it, open jumps included.</summary>
    public double EndMovementMm =>
        readings.Count == 0 ? 0 : (EndsStuck ? stuck : readings)[^1].SettlementMm + jumps.Sum(jump => jump.StepMm);

    /// <param name="timeZeroS">The recorded time from which the anomalies' times count.</param>
    /// <returns>Whether any reading changed.</returns>
    public bool Remove(IReadOnlyList<Anomaly> anomalies, double timeZeroS)
    {
        if (anomalies.Count == 0)
        {
            return false;
        }

        var jumpsBefore = jumps.Count;
        int kept = 0, next = 0;
        double closedMm = 0, previousS = 0;
        for (var i = 0; i < readings.Count; i++)
        {
            var elapsedS = readings[i].ElapsedS;
            List<Reading>? aside = null;
            while (aside is null && next < anomalies.Count && elapsedS - timeZeroS > anomalies[next].FromS)
            {
                var anomaly = anomalies[next];
                if (anomaly.Kind == AnomalyKind.Jump && !IsDecided(previousS, elapsedS))
                {
                    closedMm += anomaly.StepMm;
                    jumps.Add(new DialJump(elapsedS, anomaly.StepMm));
                }
                else if (anomaly.Kind != AnomalyKind.Jump && elapsedS - timeZeroS <= anomaly.ToS)
                {
                    aside = anomaly.Kind == AnomalyKind.Spike ? spikes : stuck;
                }

                next += aside is null ? 1 : 0;
            }

            var reading = new Reading(elapsedS, readings[i].SettlementMm - closedMm);
            aside?.Add(reading);
            if (aside is null)
            {
                readings[kept++] = reading;
                previousS = elapsedS;
            }
        }

        var changed = kept < readings.Count || jumps.Count > jumpsBefore;
        readings.RemoveRange(kept, readings.Count - kept);
        return changed;
    }

    public IEnumerable<Finding> Findings()
    {
        if (spikes.Count > 0)
        {
            var times = string.Join(", ", spikes.Select(spike => spike.ElapsedS).Order().Take(5).Select(s => Figures.Duration(s)));
            var message = spikes.Count == 1
                ? $"The reading at {times} stands off the curve and is ignored."
                : $"{spikes.Count} readings stand off the curve and are ignored (at {times}{(spikes.Count > 5 ? " and later" : "")}).";
            yield return readings.Count > 0 && !EndsStuck && spikes.Any(spike => spike.ElapsedS > readings[^1].ElapsedS)
                ? Finding.Warning(
                    "spike-ignored", $"{message} The stage's settlement is taken at {Figures.Duration(readings[^1].ElapsedS)}.")
                : Finding.Note("spike-ignored", message);
        }

        if (stuck.Count > 0)
        {
            var stopped = $"The gauge stood still from {Figures.Duration(stuck[0].ElapsedS)}, while the soil must have gone on moving.";
            yield return EndsStuck
                ? Finding.Blocking("gauge-stuck",
                    $"{stopped} It may have run out of travel. No cv or Cα rests on the flat part, and the settlement, void ratio and mv "
                    + "lack what the gauge missed.")
                : Finding.Warning("gauge-stuck",
                    $"{stopped} It moved again after {Figures.Duration(stuck[^1].ElapsedS)}. No cv or Cα rests on the flat part.");
        }

        if (jumps.Count > 0)
        {
            var steps = jumps.OrderBy(jump => jump.AtS).Take(5)
                .Select(j => $"{Figures.Fixed(j.StepMm, 3)} mm at {Figures.Duration(j.AtS)}");
            yield return Finding.Blocking(
                "dial-jump",
                $"The gauge jumped by {string.Join(", ", steps)}{(jumps.Count > 5 ? " and more" : "")}. "
                + "The time curve is drawn without the step, but settlement and void ratio still include it: "
                + "correct it if the dial was knocked, or confirm it if the soil moved.");
        }
    }

    private bool IsDecided(double afterS, double untilS) => decidedJumps.Any(jump => jump.AtS > afterS && jump.AtS <= untilS);
}
