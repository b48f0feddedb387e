using OedoLab.Soil.Findings;
using OedoLab.Soil.TimeCurves.Constructions;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Soil.TimeCurves.Shape;

/// <summary>Whether a curve holds primary consolidation, where, and what follows it.</summary>
/// <param name="Primary">Null when the curve is still or straight.</param>
/// <param name="Tail">Present when the curve steepens again after primary consolidation.</param>
/// <param name="Second">A later wave, complete and sizeable, that could also be read as primary consolidation.</param>
internal sealed record CurveShape(CurveKind Kind, PrimaryWave? Primary = null, SteepeningTail? Tail = null, PrimaryWave? Second = null)
{
    /// <summary>A clear S flattens to this share of its steepest slope, or less.</summary>
    public const double ClearFlattening = 0.5;

    // The least movement, in steps of the gauge, that can have a shape.
    private const double MinSteps = 8;

    // A few readings are easily fitted by chance, and their scatter judged too small. This raises the noise and the evidence needed.
    private const double SparseCaution = 1.5;

    // Primary consolidation must be some 3 times as likely as creep alone.
    private const double MinEvidence = 1;

    // Time factors. With the first reading past 50 % too little of the parabola is left, and until 97 % the curve has not flattened.
    private const double LatestFirstReading = 0.2;
    private const double EarliestLastReading = 1.3;

    // The slope after primary consolidation is that of the last half cycle before any tail, or of what primary leaves of it.
    private const double MaxLateCycles = 0.5;
    private const double MinLateCycles = 0.1;

    // A second wave matters from this share of the first one's movement.
    private const double MinSecondShare = 0.3;

    public static CurveShape Of(StageCurve curve, TimeZero timeZero)
    {
        var smooth = new SmoothCurve(curve);
        var firstS = Math.Max(timeZero.SettledS, curve.FirstS);
        if (curve.LastS < StageAnalysis.MinTimeRatio * firstS)
        {
            return new CurveShape(CurveKind.Unread);
        }

        if (smooth.At(curve.LastS) - smooth.At(firstS) < MinSteps * curve.Noise.EffectiveStepMm)
        {
            return new CurveShape(CurveKind.Still);
        }

        var caution = curve.Points.Count < GaugeNoise.EnoughReadings ? SparseCaution : 1;
        var wave = PrimarySearch.Find(smooth, firstS, caution * curve.Noise.EffectiveStepMm, timeZero.HasReading);
        var isUnfinished = curve.LastS < EarliestLastReading * wave.TimeScaleS;
        if (isUnfinished && wave.Evidence > 0)
        {
            return new CurveShape(CurveKind.Unfinished, wave);
        }

        if (wave.Evidence < caution * MinEvidence)
        {
            return new CurveShape(CurveKind.Straight, Tail: SteepeningTail.After(firstS, smooth, curve.Noise));
        }

        var tangent = Inflection.Tangent(smooth, wave);
        var tail = SteepeningTail.After(tangent.ToS, smooth, curve.Noise);
        var endS = tail?.FromS ?? curve.LastS;
        var lateCycles = Math.Clamp(Math.Log10(endS / (EarliestLastReading * wave.TimeScaleS)), MinLateCycles, MaxLateCycles);
        var lateSlope = smooth.Chord(Math.Log10(endS) - (lateCycles / 2), lateCycles / 2).Slope;
        var kind = firstS > LatestFirstReading * wave.TimeScaleS ? CurveKind.AlreadyFlattening
            : lateSlope < ClearFlattening * tangent.Line.Slope ? CurveKind.SShaped
            : CurveKind.Faint;
        return new CurveShape(kind, wave, tail, SecondWave(curve, smooth, wave));
    }

    /// <summary>Why the curve gives no cv by any automatic method; null when it may give one.</summary>
    public Finding? Objection => Kind switch
    {
        CurveKind.Unread => Finding.Warning(
            "too-few-readings", "cv needs at least 5 readings after the load, the last at 4 times the first's time or later."),
        CurveKind.Still => Finding.Note(
            "no-movement", "After its first reading the gauge moved too little to tell from its resolution and noise, so there is no cv."),
        CurveKind.Straight => Finding.Note(
            "no-inflection", "Against log time the curve shows creep, but no S of primary consolidation, so there is no cv."),
        CurveKind.AlreadyFlattening => Finding.Note(
            "primary-before-first-reading", "Half of primary consolidation or more was over by the first reading, so there is no cv."),
        _ => null,
    };

    private static PrimaryWave? SecondWave(StageCurve curve, SmoothCurve smooth, PrimaryWave first)
    {
        var fromS = Math.Max(curve.FirstS, EarliestLastReading * first.LateTimeScaleS);
        var minMm = MinSecondShare * first.MovementMm;
        if (curve.LastS < StageAnalysis.MinTimeRatio * fromS || smooth.At(curve.LastS) - smooth.At(fromS) < minMm)
        {
            return null;
        }

        var second = PrimarySearch.Find(smooth, fromS, curve.Noise.EffectiveStepMm, startsFromZero: false);
        var isWhole = fromS < LatestFirstReading * second.TimeScaleS && curve.LastS > EarliestLastReading * second.LateTimeScaleS;
        return isWhole && second.Evidence > MinEvidence && second.MovementMm > minMm ? second : null;
    }
}
