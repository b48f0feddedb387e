using MathNet.Numerics;
using OedoLab.Exchange.Importing;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Series;

/// <summary>Makes one test of a file's readings and its summary curve, which may have stages whose readings were not kept.</summary>
internal static class SummaryMerge
{
    /// <summary>What rounding leaves between a summary's void ratios and the readings, as a share of their whole change.</summary>
    private const double VoidRatioShare = 0.03;

    /// <summary>How far the height that a summary implies may be from the specimen's.</summary>
    private const double HeightShare = 0.05;

    /// <param name="specimen">
    /// Gains the height and the initial void ratio that a summary of void ratios implies, where it lacks them.
    /// </param>
    /// <returns>Null when they do not agree, and so are not of one test.</returns>
    public static List<StageRecord>? Merge(TimedStages timed, CurveStages curve, ref Specimen specimen, ImportNotes notes)
    {
        if (timed.Stages.Count == curve.Stages.Count && timed.Stages.TrueForAll(stage => stage.StressKPa is null)
            && FollowsLoads(timed.Stages, curve.Stages))
        {
            notes.Warn("stresses-from-summary", "The readings name no stresses, so they were given those of the summary's rows, in order.");
            timed = timed with { Stages = [.. timed.Stages.Zip(curve.Stages, (stage, row) => stage with { StressKPa = row.StressKPa })] };
        }

        var places = new List<int>();
        foreach (var stage in timed.Stages)
        {
            places.Add(curve.Stages.FindIndex(
                places.Count == 0 ? 0 : places[^1] + 1,
                point => Math.Abs(point.StressKPa - stage.StressKPa ?? double.NaN) <= 0.01 * point.StressKPa + 0.05));
            if (places[^1] < 0)
            {
                return null;
            }
        }

        if (places.Count == curve.Stages.Count)
        {
            notes.Say("The summary has the same stages as the readings, and its figures are kept beside ours.");
            return [.. timed.Stages.Zip(curve.Stages, (stage, point) => stage with { Reported = point.Reported })];
        }

        var endsMm = timed.Stages.ConvertAll(stage => stage.Readings[^1].SettlementMm);
        var isOfVoidRatios = curve.Stages[0].Reported?.EndVoidRatio is not null;
        var shiftMm = isOfVoidRatios ? 0 : timed.OriginMm - curve.OriginMm;
        var endsAgree = places.Zip(endsMm).All(end => Agree(curve.Stages[end.First].Reported?.EndSettlementMm, end.Second + shiftMm));
        var merged = isOfVoidRatios ? AsSettlements(curve, places, endsMm, ref specimen, notes) : endsAgree ? [.. curve.Stages] : null;
        if (merged is null)
        {
            return null;
        }

        foreach (var (stage, place) in timed.Stages.Zip(places))
        {
            merged[place] = stage with
            {
                Number = place + 1,
                Readings =
                    [.. stage.Readings.Select(reading => reading with { SettlementMm = Math.Round(reading.SettlementMm + shiftMm, 9) })],
            };
        }

        notes.Say($"Stages {Phrases.FirstFew(places.ConvertAll(place => place + 1), 30)} have readings; the others come from the summary.");
        return merged;
    }

    private static bool Agree(double? summaryMm, double endMm) =>
        Math.Abs(summaryMm - endMm ?? double.NaN) <= 0.01 + (0.01 * Math.Abs(endMm));

    /// <summary>
    /// Void ratio falls in a straight line with settlement. Where both are known they fix that line, and it gives the other stages.
    /// </summary>
    /// <returns>Null unless three or more stages lie on one line that suits the specimen.</returns>
    private static List<StageRecord>? AsSettlements(
        CurveStages curve, List<int> places, List<double> endsMm, ref Specimen specimen, ImportNotes notes)
    {
        if (places.Count < 3)
        {
            return null;
        }

        var voidRatios = places.ConvertAll(place => curve.Stages[place].Reported!.EndVoidRatio!.Value);
        var (initial, perMm) = Fit.Line([.. endsMm], [.. voidRatios]);
        var heightMm = -(1 + initial) / perMm;
        var allowed = VoidRatioShare * (voidRatios.Max() - voidRatios.Min());
        var isOnLine = perMm < 0 && voidRatios.Zip(endsMm).All(end => Math.Abs(initial + (perMm * end.Second) - end.First) <= allowed);
        var suitsHeight = specimen.HeightIsNominal || !(Math.Abs((specimen.HeightMm ?? heightMm) - heightMm) > HeightShare * heightMm);
        var suitsStart = Math.Abs((specimen.InitialVoidRatio ?? curve.InitialVoidRatio ?? initial) - initial) <= allowed;
        if (!isOnLine || !suitsHeight || !suitsStart)
        {
            return null;
        }

        notes.Say($"The summary's void ratios fit the readings at a height of {heightMm:0.##} mm and an e0 of {initial:0.###}.");
        specimen = specimen with
        {
            HeightMm = specimen.HeightMm ?? Math.Round(heightMm, 2),
            InitialVoidRatio = specimen.InitialVoidRatio ?? curve.InitialVoidRatio ?? Math.Round(initial, 4),
        };
        return curve.Stages.ConvertAll(stage => stage with
        {
            Reported = new() { EndSettlementMm = Math.Round((stage.Reported!.EndVoidRatio!.Value - initial) / perMm, 4) },
        });
    }

    /// <summary>Whether no stage moves far against the change of load that the summary has in its place.</summary>
    private static bool FollowsLoads(List<StageRecord> stages, List<StageRecord> rows)
    {
        var changes = GaugeDirection.LoadChanges(rows.ConvertAll(row => row.StressKPa));
        var travelsMm = stages.ConvertAll(stage => stage.Readings[^1].SettlementMm - stage.Readings[0].SettlementMm);
        var farMm = 0.1 * travelsMm.Max(Math.Abs);
        return travelsMm.Zip(changes, (mm, change) => mm * change).All(withLoadMm => withLoadMm >= -farMm);
    }
}
