using OedoLab.Acquisition.Sampling;
using OedoLab.Instruments;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Frames;

/// <summary>A frame's live state at one moment.</summary>
/// <param name="NowUs">On the lab's clock, as are the times of the link and the latest values.</param>
/// <param name="Link">Null for a frame read by hand.</param>
internal sealed record FrameSnapshot(
    FrameView Frame,
    long NowUs,
    GaugeLink? Link,
    (GaugeSample Sample, long AtUs)? Latest,
    (double? Raw, long AtUs) Temperature,
    LoggingPlan? Plan,
    long TestNowUs)
{
    private const long StaleTemperatureUs = 300_000_000;

    public bool IsSimulated { get; init; }

    public bool IsCatchingUp { get; init; }

    public bool IsGaugeStuck { get; init; }

    /// <summary>The gauge has stuck in this stage, or seems to be doing so: the curve says nothing of how far the soil has come.</summary>
    public bool IsCurveDoubted { get; init; }

    /// <summary>As the gauge shows it, calibrated but not corrected.</summary>
    public double? GaugeMm => Latest is (var sample, _)
        ? Scale.ToMm(sample.RawValue, sample.UnitStated(), Plan is null ? Frame.Calibration?.Curve : Plan.Calibration)
        : null;

    public double? TravelLeftMm => (GaugeMm, Frame.TravelEndMm) is ({ } mm, { } endMm) ? Scale.SettlementMm(endMm, mm) : null;

    public bool IsThermometerSilent => Frame.Temperature is not null && NowUs - Temperature.AtUs >= StaleTemperatureUs;

    public double? TemperatureC => Temperature.Raw is { } raw && !IsThermometerSilent ? Scale.ToCelsius(raw) : null;

    private GaugeScale Scale => Plan?.Scale ?? Frame.Scale();
}
