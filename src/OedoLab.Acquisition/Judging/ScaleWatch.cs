using OedoLab.Acquisition.Sampling;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>
/// Sets a false step's two explanations side by side: the reading was shifted, which a correction mends, or it was multiplied, as when a
/// converter comes back with another gain. If it was only shifted, the gauge goes on at the pace that the curve foretold.
/// </summary>
internal sealed class ScaleWatch(GaugeFault step, Forecast forecast)
{
    private const string Consequence = "No step can correct another scale, in this stage or in later ones.";

    /// <summary>Tighter than usual, since a fault is already known and only its kind is in question.</summary>
    private const double Margin = 1.2;
    private const double MinMisfitMm = 0.005;

    /// <summary>The share by which a converter's gains may differ from their nominal ratio.</summary>
    private const double GainError = 0.01;

    /// <summary>A pace can be checked if this many tolerances of movement are sure to come.</summary>
    private const double CheckableInTolerances = 20;

    /// <summary>The ratios between a converter's ranges, and a shifted decimal point.</summary>
    private static readonly double[] Gains = [2, 4, 8, 16, 32, 64, 128, 10, 100, 1000];

    private CurvePoint? first;

    public long StepUs => step.First.TimeUs;

    /// <summary>What the step itself says; null if it leaves the question to the readings that follow.</summary>
    public Finding? JudgeStep(LoggingPlan plan, bool followsGap)
    {
        if (step.Finding.Code != EventCodes.GaugeJumped || step.First.Unit is StatedUnit.Mm or StatedUnit.In)
        {
            return null;
        }

        var beforeMm = plan.ShownMm(step.Before);
        var errorMm = GainError * Math.Abs(beforeMm - plan.ShownMm(step.Before with { Raw = 0 }));
        var expected = forecast.Between(step.Before.TimeUs, StepUs).Widened(forecast.ToleranceMm + errorMm);
        var gain = Gains.Concat(Gains.Select(each => 1 / each))
            .FirstOrDefault(each => expected.Holds(plan.ShownMm(step.First with { Raw = step.First.Raw / each }) - beforeMm));
        if (gain > 0)
        {
            return Doubt($"The gauge's value became {gain:0.###} times what was expected, as when a converter's gain changes.");
        }

        var isConverter = plan.Scale.NeedsCalibration || plan.Calibration is not null;
        var canBeChecked = Math.Abs(forecast.LeastMm(StepUs, EndUs)) > CheckableInTolerances * forecast.ToleranceMm;
        return followsGap && isConverter && !canBeChecked
            ? Doubt("The converter came back with another value, and the soil moved too little to show whether its gain is the same.")
            : null;
    }

    /// <summary>Takes each new point of the curve; null while they fit.</summary>
    public Finding? JudgePace(CurvePoint point)
    {
        if (point.TimeUs < StepUs || point.TimeUs > EndUs)
        {
            return null;
        }

        var from = first ??= point;
        var movedMm = point.Mm - from.Mm;
        var toleranceMm = Math.Max(2 * Math.Max(forecast.ToleranceMm, point.Forecast.ToleranceMm), MinMisfitMm);
        var expected = forecast.Between(from.TimeUs, point.TimeUs, Margin);
        var hasMoved = Math.Abs(movedMm) > toleranceMm; // one that has not is for the watch on stuck gauges
        return hasMoved && !expected.Widened(toleranceMm).Holds(movedMm)
            ? Doubt($"After its false step the gauge moved by {movedMm:0.000} mm in {Microseconds.InWords(point.TimeUs - from.TimeUs)}, "
                + $"where the stage's curve allows {expected.LowMm:0.000} to {expected.HighMm:0.000} mm. Its scale may have changed.")
            : null;
    }

    /// <summary>By the time that the stage is twice as old, the forecast has said all that it can.</summary>
    private long EndUs => StepUs + (StepUs - forecast.LoadUs);

    private static Finding Doubt(string cause) => Finding.Blocking(EventCodes.ScaleDoubt, $"{cause} {Consequence}");
}
