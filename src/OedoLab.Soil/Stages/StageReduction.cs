using OedoLab.Soil.Creep;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;
using OedoLab.Soil.TimeCurves;
using OedoLab.Soil.TimeCurves.Constructions;
using OedoLab.Soil.TimeCurves.Screening;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.Stages;

/// <summary>Reduces one stage, given the state in which the one before it left the specimen.</summary>
internal sealed class StageReduction(TestRecord test, SpecimenScale scale, StageRecord stage, StageStart start)
{
    private const int MostSpikesListed = 100;

    private readonly List<Finding> findings = [.. stage.Findings];

    /// <returns>Next is null when the stage has no readings or figures yet.</returns>
    public static (StageResult Result, StageStart? Next) Reduce(TestRecord test, SpecimenScale scale, StageRecord stage, StageStart start)
    {
        var (result, next) = new StageReduction(test, scale, stage, start).Run();
        if (stage.Picks.ChangeTheCurve && stage.Readings.Count > 0)
        {
            var plain = new StageReduction(test, scale, stage with { Picks = new StagePicks() }, start).Run().Result;
            result = result with { Automatic = new AutomaticConstructions(plain.TimeZeroS, plain.RootTime, plain.LogTime) };
        }

        return (result, next);
    }

    private (StageResult Result, StageStart? Next) Run()
    {
        var result = new StageResult
        {
            Number = stage.Number,
            Kind = stage.Kind,
            IsRunning = stage.IsRunning,
            StartStressKPa = start.StressKPa,
            StressKPa = stage.StressKPa,
            ReadingCount = stage.Readings.Count,
            TemperatureC = stage.TemperatureC,
            Reported = stage.Reported,
        };
        var readings = StageReadings.Of(stage, start.GaugeMm, findings);
        (result, var next) = readings.Movement.Kept.Count > 0 ? FromReadings(result, readings) : FromReported(result);
        return (result with { Findings = [.. findings.OrderByDescending(finding => finding.Severity)] }, next);
    }

    private (StageResult, StageStart?) FromReported(StageResult result)
    {
        var reported = stage.Reported;
        if (reported?.EndVoidRatio is null && reported?.EndSettlementMm is null)
        {
            var reason = reported is null
                ? "The stage has no readings after its load."
                : "The source gives no void ratio or settlement for the stage's end.";
            findings.Add(new Finding("no-readings", stage.IsRunning ? Severity.Note : Severity.Warning, reason));
            return (result, null);
        }

        var end = Possible(
            reported.EndVoidRatio is { } voidRatio ? scale.AtVoidRatio(voidRatio) : scale.AtCompression(reported.EndSettlementMm!.Value));
        var from = reported.StartVoidRatio is > 0 and var given ? scale.AtVoidRatio(given) : start.End;
        result = Compressibility.Add(WithEnd(result, end), from, end, findings);
        return (result, start with { StressKPa = stage.StressKPa, End = end, OnCurve = end });
    }

    private (StageResult, StageStart) FromReadings(StageResult result, StageReadings readings)
    {
        var movement = readings.Movement;
        var durationS = movement.Kept[^1].ElapsedS;

        // A flooded specimen may move at once or hours later, and neither is a fault of the gauge.
        var analysis = stage.Kind == StageKind.Load ? StageAnalysis.Of(movement, readings.TimeZero) : null;
        var stillStuck = StillGauge.Judge(analysis, stage.StressKPa, start);
        findings.AddRange(movement.Findings().Append(stillStuck).OfType<Finding>()
            .Where(found => !stage.Findings.Any(logged => logged.Code == found.Code && logged.Severity >= found.Severity)));

        var zeroMm = start.GaugeMm is null ? readings.StartGaugeMm : start.GaugeZeroMm;
        var apparatusMm = ApparatusMm();
        Level LevelAt(double movementMm) => scale.AtCompression(readings.StartGaugeMm + movementMm - zeroMm - apparatusMm);
        var end = Possible(LevelAt(movement.EndMovementMm));
        var frameMm = apparatusMm - start.ApparatusMm;
        result = WithEnd(result, end) with
        {
            DurationS = durationS,
            ApparatusMm = test.ApparatusDeformation is null ? null : frameMm,
            IgnoredReadings = [.. movement.Spikes.Take(MostSpikesListed), .. Sampled(movement.Stuck)],
            SuspectedJumps = movement.Jumps,
            TimeZeroS = analysis?.TimeZero.RecordedS ?? 0,
            Shape = analysis?.Shape.Kind ?? CurveKind.Unread,
            Curve = analysis?.Curve.AsReadings() ?? Sampled(movement.Kept),
        };

        if (analysis is null)
        {
            findings.Add(stage.Kind == StageKind.Load
                ? new CurveShape(CurveKind.Unread).Objection!
                : Finding.Note("flooding", "The stage follows flooding, not a step of load, so it has no cv or mv."));
        }
        else
        {
            result = WithTimeCurve(result, analysis, readings, frameMm);
            result = StageCreep.Add(result, analysis, stage.Picks, mm => LevelAt(mm).VoidRatio, findings);
        }

        Level? endOfPrimary = PrimaryOf(result) is var (_, d100Mm, _) && LevelAt(d100Mm) is { IsImpossible: false } level ? level : null;
        var onCurve = OnCurve(end, endOfPrimary);
        result = Compressibility.Add(result with { EndOfPrimaryVoidRatio = endOfPrimary?.VoidRatio }, start.OnCurve, onCurve, findings);
        var correctedMm = stage.Picks.Jumps.Sum(jump => jump.StepMm);
        var gaugeMm = readings.StartGaugeMm + movement.EndMovementMm + correctedMm;
        var next = new StageStart(stage.StressKPa, gaugeMm, zeroMm + correctedMm, apparatusMm, end, onCurve);
        return (result, next with { GaugeIsStuck = stillStuck?.Severity == Severity.Blocking || movement.EndsStuck });
    }

    private StageResult WithTimeCurve(StageResult result, StageAnalysis analysis, StageReadings readings, double frameMm)
    {
        var realHeightMm = result.SettlementMm is null ? null : scale.RealHeightMm(start.End);
        var conversion = new CvConversion(test.Conventions, realHeightMm, result.SettlementMm ?? 0, frameMm, stage.TemperatureC);
        var heightMm = scale.HeightMm - start.End.CompressionMm;
        result = TimeCurveReduction.Add(result, analysis, stage.Picks, conversion, scale.SolidsHeightMm, heightMm, findings);
        if (PrimaryOf(result) is var (d0Mm, d100Mm, method))
        {
            var totalMm = readings.Movement.Kept[^1].SettlementMm - frameMm;
            result = result with { CompressionRatios = CompressionRatios.Of(d0Mm - frameMm, d100Mm - frameMm, totalMm, method) };
        }

        findings.AddRange(CurveFindings.Of(analysis, result));
        return result;
    }

    // Readings that carry no construction are still plotted.
    private static Reading[] Sampled(IReadOnlyList<Reading> readings)
    {
        var series = Series.After(0, readings);
        return [.. series.SampleIndices(0, series.Count).Select(i => new Reading(series.TimesS[i], series.MovementMm[i]))];
    }

    // Log time marks the end of primary consolidation directly; root time only extrapolates to it.
    private static (double D0Mm, double D100Mm, CvMethod Method)? PrimaryOf(StageResult result) => result switch
    {
        { LogTime: { } log } => (log.D0Mm, log.D100Mm, CvMethod.LogTime),
        { RootTime: { } root } => (root.D0Mm, root.D100Mm, CvMethod.RootTime),
        _ => null,
    };

    private StageResult WithEnd(StageResult result, Level end) => result with
    {
        SettlementMm = end.CompressionMm - start.End.CompressionMm,
        HeightMm = scale.RealHeightMm(end),
        EndOfStageVoidRatio = end.VoidRatio,
    };

    private Level OnCurve(Level end, Level? endOfPrimary)
    {
        if (test.Conventions.VoidRatioBasis == VoidRatioBasis.EndOfStage || stage.Kind != StageKind.Load)
        {
            return end;
        }

        if (endOfPrimary is null)
        {
            findings.Add(Finding.Warning(
                "no-end-of-primary", "No construction gives d100, so this stage's void ratio and mv are those at its end."));
        }

        return endOfPrimary ?? end;
    }

    private double ApparatusMm()
    {
        if (test.ApparatusDeformation is not { } table || stage.StressKPa is not { } stressKPa || stressKPa == start.StressKPa)
        {
            return start.ApparatusMm;
        }

        var unloading = stressKPa < start.StressKPa;
        if (!table.Covers(stressKPa, unloading))
        {
            findings.Add(
                Finding.Warning("apparatus-table-exceeded", "The stress is beyond the frame's deformation table, whose last row is used."));
        }

        return table.AtMm(stressKPa, unloading);
    }

    private Level Possible(Level level)
    {
        if (!level.IsImpossible)
        {
            return level;
        }

        findings.Add(Finding.Blocking(
            "impossible-compression",
            "The specimen would have no voids left, so no void ratio, mv or cv is given. Check its height, "
            + "its initial void ratio and the readings' unit."));
        return default;
    }
}
