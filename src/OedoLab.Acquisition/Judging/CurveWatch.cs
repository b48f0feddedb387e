using OedoLab.Acquisition.Sampling;
using OedoLab.Soil.Findings;

namespace OedoLab.Acquisition.Judging;

/// <summary>Adds believed samples to the stage's curve, and records where the gauge does less, or other, than the curve foretold.</summary>
internal sealed class CurveWatch(RunningCurve curve, TestLog log)
{
    /// <summary>A few steps of a gauge.</summary>
    private const double MinUnseenMm = 0.005;

    private ScaleWatch? scale;

    public StuckWatch Stuck { get; } = new(curve);

    /// <summary>The fault's finding, with what its correction is sure to leave out.</summary>
    public Finding WithUnseenMovement(GaugeFault fault)
    {
        var unseenMm = Math.Abs(curve.ForecastAt(fault.Before.TimeUs).LeastMm(fault.Before.TimeUs, fault.First.TimeUs));
        return fault.Correction.StepMm is null || unseenMm < MinUnseenMm
            ? fault.Finding
            : fault.Finding with { Message = $"{fault.Finding.Message} By the stage's curve it moved at least {unseenMm:0.000} mm." };
    }

    /// <summary>From now on asks whether the gauge goes on as it would have done without its false step.</summary>
    public void FollowStep(GaugeFault step, LoggingPlan plan, bool followsGap)
    {
        scale = curve.HasShape ? new ScaleWatch(step, curve.ForecastAt(step.Before.TimeUs)) : null;
        if (followsGap)
        {
            curve.Break();
        }

        Report(scale?.JudgeStep(plan, followsGap));
    }

    /// <summary>What was foretold before the latest step no longer holds: the load has changed, or the step was undone.</summary>
    public void ForgetStep() => (scale, Stuck.BeforeStep) = (null, null);

    /// <summary>Returns the time from which the gauge has just been found stuck, if it has.</summary>
    /// <param name="mayReport">False puts any judgement off until a later sample.</param>
    public long? Add(in Sample sample, bool mayReport)
    {
        if (!sample.IsWellDated(curve.LoadUs ?? sample.TimeUs) || !curve.Add(sample.TimeUs, sample.Mm) || !mayReport)
        {
            return null;
        }

        Report(scale?.JudgePace(curve.Points[^1]));
        if (Stuck.Check() is not var (sinceUs, finding))
        {
            return null;
        }

        log.Record(sinceUs, finding);
        return sinceUs;
    }

    private void Report(Finding? doubt)
    {
        if (doubt is not null && scale is not null)
        {
            log.Record(scale.StepUs, doubt);
            scale = null;
        }
    }
}
