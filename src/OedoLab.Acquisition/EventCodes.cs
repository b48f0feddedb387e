namespace OedoLab.Acquisition;

/// <summary>The codes that more than one place must agree on. docs/logging.md lists them all.</summary>
internal static class EventCodes
{
    public const string UnannouncedLoad = "unannounced-load";
    public const string ClockDoubt = "clock-doubt";
    public const string OutOfTravel = "out-of-travel";
    public const string TimeZeroUncertain = "time-zero-uncertain";
    public const string GaugeRezeroed = "gauge-rezeroed";
    public const string GaugeJumped = "gauge-jumped";
    public const string GaugeStuck = "gauge-stuck";
    public const string GaugeChanged = "gauge-changed";
    public const string GaugesSwapped = "gauges-swapped";
    public const string ScaleDoubt = "gauge-scale-doubt";
    public const string StorageDamaged = "storage-damaged";
}
