namespace OedoLab.Instruments;

/// <summary>One value from a gauge, exactly as sent.</summary>
/// <param name="Unit">The unit that the line itself states; null where it states none.</param>
/// <param name="Timestamp">
/// On the monotonic clock of <see cref="TimeProvider.GetTimestamp"/>: its arrival, or earlier where it is known to have waited on the way.
/// </param>
/// <param name="Device">Present when the protocol carries the device's own clock.</param>
internal readonly record struct GaugeSample(double RawValue, GaugeUnit? Unit, long Timestamp, DeviceStamp? Device = null)
{
    /// <summary>The line states a unit that is no length, such as volts or counts.</summary>
    public bool IsSignal { get; init; }

    /// <summary>
    /// 0 as a rule. Otherwise the sample waited on the way and could not be dated: it may have been taken up to this long before its
    /// <see cref="Timestamp"/>. A time zero found at or next to such a sample is uncertain.
    /// </summary>
    public double TimeUncertaintyS { get; init; }

    public bool IsTimeUncertain => TimeUncertaintyS > 0;
}

/// <summary>Where a sample stands in a logger's own record. A channel's samples are handed over once each, in sequence.</summary>
/// <param name="BootId">Differs after each restart of the device, when its sequence and clock begin again.</param>
/// <param name="Sequence">Counts the channel's samples, with wraps undone; a step above 1 means that samples were lost.</param>
/// <param name="TimeS">The device's clock, with wraps undone. A simulator's may run faster than real time.</param>
internal readonly record struct DeviceStamp(uint BootId, long Sequence, double TimeS);

public enum GaugeUnit
{
    Mm,
    In,
}
