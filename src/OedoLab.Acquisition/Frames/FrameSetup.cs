using OedoLab.Instruments;
using OedoLab.Instruments.Protocols;
using OedoLab.Soil;
using OedoLab.Soil.Calibrations;
using OedoLab.Soil.Records;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Frames;

/// <summary>What is fitted to a frame. It has either a <see cref="Gauge"/> or a <see cref="Dial"/>.</summary>
public record FrameSetup
{
    public FrameGauge? Gauge { get; init; }

    public MechanicalDial? Dial { get; init; }

    public TemperatureChannel? Temperature { get; init; }

    public Lever? Lever { get; init; }

    public ApparatusDeformation? ApparatusDeformation { get; init; }

    /// <summary>What the gauge reads when compression has used up its travel.</summary>
    public double? TravelEndMm { get; init; }

    /// <summary>The least lasting movement that starts an armed stage; 0.005 mm unless given.</summary>
    public double? TriggerMm { get; init; }

    internal GaugeScale Scale() => new()
    {
        IsInches = (Gauge?.Unit ?? Dial?.Unit) == GaugeUnit.In,
        FallsInCompression = (Gauge?.Compression ?? Dial?.Compression) == CompressionSense.Falling,
        NeedsCalibration = Protocol.Find(Gauge?.Protocol)?.NeedsCalibration == true,
        CelsiusPerUnit = Temperature?.CelsiusPerUnit ?? 1,
        OffsetC = Temperature?.OffsetC ?? 0,
    };

    private protected void ValidateSetup()
    {
        if (Gauge is null == Dial is null)
        {
            throw new RefusalException("Give the frame either a gauge, with its port and protocol, or a dial that is read by hand.");
        }

        if (TriggerMm is not (null or (>= 0.001 and <= 1)))
        {
            throw new RefusalException($"The trigger is {TriggerMm} mm. Give one from 0.001 to 1 mm, or leave it out.");
        }

        if (!double.IsFinite((TravelEndMm ?? 0) + Scale().CelsiusPerUnit + Scale().OffsetC) || Temperature?.CelsiusPerUnit == 0)
        {
            throw new RefusalException(
                "The end of travel and the temperature scale must be finite numbers, with celsiusPerUnit other than 0.");
        }

        Lever?.Validate();
        ApparatusDeformation?.Validate();
    }
}
