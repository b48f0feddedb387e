using OedoLab.Soil.Compression;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Ground.Indices;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;
using OedoLab.Soil.Stages;
using OedoLab.Soil.TimeCurves.Constructions;

namespace OedoLab.Soil;

/// <summary>The one way from a record to its results. The command line, the pages and the sheet all come through here.</summary>
public static class TestReduction
{
    /// <summary>Rises whenever a release can give other numbers for the same record.</summary>
    public static int MethodVersion => 2;

    /// <exception cref="RefusalException">The record holds a value that no test can have.</exception>
    public static TestResult Reduce(TestRecord test)
    {
        using var formats = new InvariantFormats();
        test.Validate();
        var specimen = test.Specimen;
        var initial = PhaseRelations.Initial(specimen);
        var scale = new SpecimenScale(specimen.HeightMm, specimen.HeightIsNominal, initial.VoidRatio);
        double? firstStressKPa = test.Stages is [{ Number: 1 }, ..] ? 0 : null;
        var state = new StageStart(firstStressKPa, GaugeMm: null, GaugeZeroMm: 0, ApparatusMm: 0, scale.Initial, scale.Initial);
        List<(StageResult Stage, Level Level)> stages = [];
        foreach (var stage in test.Stages)
        {
            var (result, next) = StageReduction.Reduce(test, scale, stage, state);
            stages.Add((result, next?.OnCurve ?? default));
            state = next ?? state;
        }

        List<Finding> findings = [.. test.Findings, .. PhaseRelations.Doubts(specimen), .. WhatIsMissing(test, scale)];
        var compression = CompressionReduction.Reduce(test, scale, stages, findings);
        var estimates = CcEstimates.Of(IndexProperties.Of(specimen));
        findings.AddRange(estimates?.Judge(compression?.Cc) ?? []);
        return new TestResult(test)
        {
            Initial = initial,
            Final = PhaseRelations.Final(specimen, scale.RealHeightMm(state.End), state.End.VoidRatio),
            SwellingPressureKPa = test.Stages.LastOrDefault(stage => stage.Kind == StageKind.SwellingPressure)?.StressKPa,
            Stages = stages.ConvertAll(stage => stage.Stage),
            Compression = compression,
            CcEstimates = estimates,
            Findings = [.. findings.OrderByDescending(finding => finding.Severity)],
        };
    }

    private static IEnumerable<Finding> WhatIsMissing(TestRecord test, SpecimenScale scale)
    {
        var timed = test.Stages.Where(stage => stage.Readings.Count > 0).ToList();
        if (timed.Count == 0 && test.Stages.Count > 0)
        {
            yield return Finding.Note(
                "no-time-readings", "The source has no readings against time, so there is no cv, Cα or creep of ours.");
        }

        if (scale.HeightIsNominal)
        {
            yield return Finding.Warning("no-height",
                $"The source gives strain but no height, so there is no cv or k. Settlements are shown for a nominal {scale.HeightMm} mm.");
        }
        else if (scale.HeightMm is null && test.Stages.Any(stage => stage.Reported?.EndVoidRatio is null))
        {
            yield return Finding.Warning(
                "no-height", "The specimen's height is not given, so there are times but no cv, and no strain, void ratio, mv or Cα.");
        }

        if (scale.InitialVoidRatio is null)
        {
            yield return Finding.Note("no-initial-void-ratio", test.Stages.Any(stage => stage.Reported?.EndVoidRatio is not null)
                ? "The initial void ratio is not given, so there are no strains and the first stage has no mv."
                : "Neither the initial void ratio nor the masses that give it are known, so there are no void ratios, "
                    + "Cc or creep parameters.");
        }

        if (test.Stages.Any(stage => stage.StressKPa is null))
        {
            yield return Finding.Note("no-stress", "A stage whose stress is not given has no mv, k or creep parameters.");
        }
        else if (test.Stages is [{ Number: 1, IsRunning: false }])
        {
            yield return Finding.Note("single-stage", "With no stage before it, the increment for mv and k is taken from 0 kPa.");
        }

        if (test.Conventions.Standard != TestStandard.Astm
            && timed.Exists(stage => stage.TemperatureC is not { } c || !WaterViscosity.Covers(c)))
        {
            yield return Finding.Note(
                "no-temperature", "Where no temperature between 0 and 45 °C is recorded, cv is not corrected to 20 °C.");
        }
    }
}
