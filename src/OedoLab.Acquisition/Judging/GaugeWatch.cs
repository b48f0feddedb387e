using OedoLab.Acquisition.Sampling;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Judging;

/// <summary>
/// Notices a gauge that was zeroed, switched to another unit, wrapped or run to its stop. It goes on as if its own
/// corrections were accepted, so that a fault neither starts an armed stage nor hides the next one.
/// </summary>
internal sealed class GaugeWatch(LoggingPlan plan, RunningCurve curve)
{
    /// <summary>The smallest leap that is looked into.</summary>
    public const double MinStepMm = 0.05;

    private const double ZeroToleranceMm = 0.0031;
    private const double LeastTellableUnitMm = 0.1;
    private const double ImpossibleStepMm = 3;
    private const int ConfirmingSamples = 2;

    private LoggingPlan plan = plan;
    private double factor = plan.UnitFactor;
    private double stepsMm;
    private RawReading? previous;
    private GaugeFault? suspected;
    private int confirmations;
    private bool atStop;

    /// <summary>The latest reading may be the first of a false step, which <see cref="ToMm"/> does not undo yet.</summary>
    public bool SuspectsStep => suspected is not null;

    public bool HasReachedStop => atStop;

    public double ShownMm(RawReading reading) => plan.Scale.ToMm(InOwnUnit(reading), StatedUnit.None, plan.Calibration);

    public bool IsFalseStep(RawReading before, RawReading now) => Classify(before, now)?.Correction.StepMm is not null;

    public double ToMm(RawReading reading) => ShownMm(reading) - stepsMm;

    /// <summary>Takes a new calibration or unit without a step in what <see cref="ToMm"/> gives.</summary>
    public void Follow(LoggingPlan next)
    {
        var beforeMm = previous is { } last ? ShownMm(last) : 0;
        plan = next;
        factor = next.UnitFactor;
        stepsMm += previous is { } same ? ShownMm(same) - beforeMm : 0;
    }

    /// <summary>Goes on from a stored reading, after a restart.</summary>
    public void ResumeFrom(RawReading reading) => (previous, atStop) = (reading, IsAtStop(reading));

    /// <summary>Takes back every step since that sample.</summary>
    public void GoBackTo(Sample sample)
    {
        ResumeFrom(sample.Reading);
        (stepsMm, suspected) = (ShownMm(sample.Reading) - sample.Mm, null);
    }

    public GaugeFault? Observe(RawReading reading)
    {
        var before = previous ?? reading;
        previous = reading;
        if (suspected is { } fault)
        {
            var firstMm = ShownMm(fault.First);
            if (Math.Abs(ShownMm(reading) - firstMm) <= Math.Abs(firstMm - ShownMm(fault.Before)) / 4)
            {
                return ++confirmations < ConfirmingSamples ? null : Confirm(fault);
            }

            before = fault.Before; // a spike, whose return is no second fault
        }

        suspected = Classify(before, reading);
        confirmations = 0;
        return suspected is null ? ReachedStop(before, reading) : null;
    }

    private GaugeFault Confirm(GaugeFault fault)
    {
        suspected = null;
        factor *= fault.Correction.Factor ?? 1;
        stepsMm += fault.Correction.StepMm ?? 0;
        return fault;
    }

    private GaugeFault? Classify(RawReading before, RawReading now)
    {
        var (fromMm, toMm) = (ShownMm(before), ShownMm(now));
        var stepMm = Math.Round(toMm - fromMm, 6);
        if (Math.Abs(stepMm) < MinStepMm)
        {
            return null;
        }

        var showsInches = plan.Scale.IsInches == (Math.Abs(factor - 1) < 0.5);
        var (millimetres, inches) = showsInches ? (now.Raw, before.Raw) : (before.Raw, now.Raw);
        if (now.Unit == StatedUnit.None && !plan.Scale.NeedsCalibration && Math.Abs(millimetres) >= LeastTellableUnitMm
            && Math.Abs((inches * GaugeScale.MmPerInch) - millimetres) <= 0.02 + (0.02 * Math.Abs(millimetres)))
        {
            var message = $"The gauge was switched to {(showsInches ? "millimetres" : "inches")}. The correction converts later readings.";
            return Fault("gauge-unit-switched", message, new(Factor: showsInches ? 1 / GaugeScale.MmPerInch : GaugeScale.MmPerInch));
        }

        const string Joins = "The correction joins the two readings, as if the soil stood still between them.";
        var join = new Correction(stepMm) { FromRaw = InOwnUnit(before), ToRaw = InOwnUnit(now) };
        if (Math.Abs(toMm - ShownMm(now with { Raw = 0 })) <= ZeroToleranceMm)
        {
            return Fault(EventCodes.GaugeRezeroed, $"The gauge went from {fromMm:0.000} mm to its zero. {Joins}", join);
        }

        var isForetold = curve.ForecastAt(before.TimeUs).AtMost(before.TimeUs, now.TimeUs).Holds(stepMm);
        return Math.Abs(stepMm) >= ImpossibleStepMm && !isForetold
            ? Fault(EventCodes.GaugeJumped, $"The gauge jumped from {fromMm:0.000} to {toMm:0.000} mm in one step. {Joins}", join)
            : null;

        GaugeFault Fault(string code, string message, Correction correction) =>
            new(before, now, Finding.Blocking(code, message), correction);
    }

    private GaugeFault? ReachedStop(RawReading before, RawReading now)
    {
        if (atStop || !IsAtStop(now))
        {
            var isClearOfStop = plan.TravelLeftMm(ShownMm(now)) > 5 * Correction.StopToleranceMm;
            atStop = atStop && !isClearOfStop;
            return null;
        }

        atStop = true;
        const string Message =
            "The gauge reached the end of its travel and misses further movement. The correction leaves out readings there.";
        return new GaugeFault(before, now, Finding.Blocking(EventCodes.OutOfTravel, Message), new(StopMm: plan.Frame.TravelEndMm));
    }

    private bool IsAtStop(RawReading reading) => plan.TravelLeftMm(ShownMm(reading)) <= Correction.StopToleranceMm;

    private double InOwnUnit(RawReading reading) =>
        reading.Unit == StatedUnit.None ? reading.Raw * factor : plan.Scale.InOwnUnit(reading.Raw, reading.Unit);
}
