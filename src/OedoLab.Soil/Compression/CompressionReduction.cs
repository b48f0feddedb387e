using OedoLab.Soil.Compression.Yield;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Numerics;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;
using OedoLab.Soil.Stages;

namespace OedoLab.Soil.Compression;

/// <summary>Builds the compression curve from the finished stages, and reads its indices and σ′p.</summary>
internal sealed class CompressionReduction(TestRecord test, SpecimenScale scale, Ordinate ordinate, List<Finding> findings)
{
    private static readonly double[] RoundingSteps = [0.01, 0.001];

    public static CompressionResult? Reduce(
        TestRecord test, SpecimenScale scale, IReadOnlyList<(StageResult Stage, Level Level)> stages, List<Finding> findings)
    {
        var finished = stages.Where(s => s is { Stage: { IsRunning: false, StressKPa: not null } } && s.Level != default).ToList();
        var ordinate = finished.TrueForAll(s => s.Level.VoidRatio is not null) ? Ordinate.VoidRatio
            : finished.TrueForAll(s => s.Level.Strain is not null) ? Ordinate.RelativeHeight
            : Ordinate.HeightChangeMm;
        var reduction = new CompressionReduction(test, scale, ordinate, findings);
        var branches = Branch.Split([.. finished.Where(s => reduction.OrdinateOf(s.Level) is not null)
            .Select(s => new CurvePoint(s.Stage.StressKPa!.Value, reduction.OrdinateOf(s.Level)!.Value))]);
        if (branches.SelectMany(branch => branch.Points).DistinctBy(point => point.StressKPa).Count() < 2)
        {
            findings.Add(
                Finding.Note("no-compression-curve", "A compression curve needs finished stages at two or more stresses above 0."));
            return null;
        }

        return reduction.Read(branches, [.. finished.Select(s => s.Stage)]);
    }

    private double? OrdinateOf(Level level) => ordinate switch
    {
        Ordinate.VoidRatio => level.VoidRatio,
        Ordinate.RelativeHeight => 1 - level.Strain,
        _ => -level.CompressionMm,
    };

    private double? AsIndex(CurveLine? line) => ordinate == Ordinate.VoidRatio ? line?.Steepness : null;

    private double? AsStrain(CurveLine? line) =>
        ordinate == Ordinate.RelativeHeight ? line?.Steepness : AsIndex(line) / (1 + scale.InitialVoidRatio);

    private CompressionResult Read(List<Branch> branches, List<StageResult> stages)
    {
        var curve = new FirstLoading(branches);
        findings.AddRange(curve.Steps.Select(stressKPa => Finding.Warning(
            "step-at-constant-stress",
            $"The specimen moved markedly while held at {Figures.Plain(stressKPa)} kPa, as on flooding. Cc and σ′p are read with that "
            + "step taken out, and mix the soil's states before and after it.")));
        var swelling = Rebound.SwellingLine(branches);
        var loop = Rebound.LoopLine(branches);
        var doubts = new CurveDoubts(findings);
        var part = VirginPart.Of(curve, test.Picks, RoundingOf(stages)).OrReport(findings);
        part?.Judge(swelling, doubts);
        var virgin = part?.Support.Drawn("virgin");
        var bend = part is null ? null : Bend.Find(part, ordinate, OrdinateOf(scale.Initial), test.Picks).OrReport(findings);
        var recompression = loop ?? (bend?.Before.Drawn("recompression") is { Steepness: > Rebound.MinSlope } line ? line : null);
        ExplainRebound(swelling, loop, recompression);
        WarnOfUnusablePicks(curve, test.Picks);

        var constructions = bend is null ? [] : YieldSurvey.Of(bend, -recompression?.Steepness, test.Specimen.InSituStressKPa, doubts);
        var method = test.Picks.ReportedMethod ?? YieldMethod.Casagrande;
        var result = new CompressionResult
        {
            Cc = AsIndex(virgin),
            CcQualifiers = doubts.Cc,
            Cr = AsIndex(recompression),
            Cs = AsIndex(swelling),
            CcStrain = AsStrain(virgin),
            CrStrain = AsStrain(recompression),
            CsStrain = AsStrain(swelling),
            CrBasis = recompression is null ? null : loop is null ? RecompressionBasis.FirstLoading : RecompressionBasis.Loop,
            PreconsolidationKPa = Preconsolidation.From(constructions),
            ReportedMethod = method,
            ReportedPreconsolidationKPa = constructions.Find(construction => construction.Method == method)?.Yield.StressKPa,
            PreconsolidationQualifiers = doubts.Yield,
            PreconsolidationSpread = YieldSurvey.Spread(constructions),
            CAlphaOverCc = MedianVirginCAlpha(stages, virgin) / AsIndex(virgin),
            Ordinate = ordinate,
            InitialOrdinate = OrdinateOf(scale.Initial),
            Branches = branches,
            VirginLine = virgin,
            RecompressionLine = recompression,
            BeforeBend = bend?.Before.Span,
            SwellingLine = swelling,
            Constructions = constructions,
        };
        return InSituState.Add(result, curve, bend?.VirginLine, test.Specimen.InSituStressKPa, findings);
    }

    private void WarnOfUnusablePicks(FirstLoading curve, CompressionPicks picks)
    {
        var missesLoads = new[] { picks.Virgin, picks.Recompression }.Any(range => range is not null && curve.Within(range) is null);
        if (missesLoads || (picks.GreatestCurvatureKPa is { } sharpestKPa && !curve.Covers(sharpestKPa)))
        {
            findings.Add(Finding.Warning(
                "pick-unusable", "A choice on the compression curve spans fewer than two loads, or lies off the curve, and is ignored."));
        }
    }

    private void ExplainRebound(CurveLine? swelling, CurveLine? loop, CurveLine? recompression)
    {
        if (swelling is null)
        {
            findings.Add(Finding.Note("no-unloading", "No Cs: the specimen was not seen to swell between two falling stresses above 0."));
        }

        if (loop is null)
        {
            findings.Add(Finding.Note("no-reloading", recompression is null
                ? "No Cr: no loop of unloading and reloading shows a slope, and there is no compression before a bend."
                : "No loop of unloading and reloading shows a slope, so Cr is from the first loading, which sample disturbance steepens."));
        }
    }

    // Files give void ratios to two or three decimals, which in a stiff soil is much of an increment. 0 when they are not rounded.
    private static double RoundingOf(List<StageResult> stages) => Array.Find(RoundingSteps, step => stages.TrueForAll(stage =>
        stage.ReadingCount == 0 && stage.VoidRatio - stages[0].VoidRatio is { } change
        && Math.Abs(Math.IEEERemainder(change, step)) < Rebound.MinSlope));

    private static double? MedianVirginCAlpha(List<StageResult> stages, CurveLine? virgin)
    {
        List<double> cAlphas = [];
        var greatestKPa = 0.0;
        foreach (var stage in stages)
        {
            var stressKPa = stage.StressKPa!.Value;
            if (stressKPa > greatestKPa && stressKPa > virgin?.From.StressKPa && stressKPa <= virgin.To.StressKPa
                && stage.Secondary?.CAlpha is > 0 and var cAlpha)
            {
                cAlphas.Add(cAlpha);
            }

            greatestKPa = Math.Max(greatestKPa, stressKPa);
        }

        return cAlphas.Count == 0 ? null : Sorted.Median([.. cAlphas]);
    }
}
