using OedoLab.Instruments;
using OedoLab.Soil.Calibrations;

namespace OedoLab.Acquisition.Frames;

/// <summary>A settlement gauge on a serial line or the network.</summary>
public sealed record FrameGauge : GaugeSettings
{
    public CompressionSense Compression { get; init; }

    /// <summary>When given, it becomes the frame's next calibration version.</summary>
    public CalibrationCurve? Calibration { get; init; }
}

/// <summary>A gauge that is read by eye.</summary>
public sealed record MechanicalDial
{
    public GaugeUnit Unit { get; init; }

    public CompressionSense Compression { get; init; }

    /// <summary>For a dial read in divisions. When given, it becomes the frame's next calibration version.</summary>
    public CalibrationCurve? Calibration { get; init; }
}

/// <summary>A thermometer in the cell, on a serial line or the network.</summary>
public sealed record TemperatureChannel : GaugeSettings
{
    public double CelsiusPerUnit { get; init; } = 1;

    public double OffsetC { get; init; }
}

/// <summary>Which way the reading goes as the specimen compresses.</summary>
public enum CompressionSense
{
    Rising,
    Falling,
}
