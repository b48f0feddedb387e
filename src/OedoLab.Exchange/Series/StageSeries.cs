using OedoLab.Soil.Records;
using OedoLab.Soil.TimeCurves.Screening;

namespace OedoLab.Exchange.Series;

/// <summary>
/// A stage's readings on their way to the record's conventions: in seconds and mm, but at first with the file's zero and sign.
/// </summary>
internal sealed class StageSeries(Reading[] readings)
{
    private bool? opensAtRest;

    public Reading[] Readings { get; set; } = readings;

    /// <summary>As the file numbers it.</summary>
    public int? Number { get; init; }

    public double? StressKPa { get; init; }

    public double? TemperatureC { get; init; }

    public bool HasZero => Readings[0].ElapsedS == 0;

    /// <summary>The first reading is from before the load: it was taken at time 0, or the log was started early.</summary>
    public bool OpensBeforeLoad => HasZero || (opensAtRest ??= RestBeforeLoad.Opens(Readings));

    public double FirstMm => Readings[0].SettlementMm;

    /// <summary>The first reading that is surely a real one, since the one at time 0 may be a dummy.</summary>
    public double EarlyMm => Readings[HasZero && Readings.Length > 1 ? 1 : 0].SettlementMm;

    public double LastMm => Readings[^1].SettlementMm;

    /// <summary>Where the stage ends, a wild last reading apart.</summary>
    public double LateMm => Readings.Length < 8 ? LastMm : Middle(Readings.Length - 3);

    /// <summary>Movement under the load, not counting a dummy first row or a wild reading at either end.</summary>
    public double TravelMm => LateMm - (Readings.Length < 8 ? EarlyMm : Middle(1));

    public void Shift(double seconds, double mm, double sign = 1)
    {
        foreach (ref var reading in Readings.AsSpan())
        {
            // Adding 0 turns -0 into 0.
            reading = new Reading(
                seconds == 0 ? reading.ElapsedS : Math.Round(reading.ElapsedS + seconds, 4),
                (mm == 0 ? sign * reading.SettlementMm : Math.Round((sign * reading.SettlementMm) + mm, 9)) + 0.0);
        }
    }

    private double Middle(int from) => Readings[from..(from + 3)].Select(reading => reading.SettlementMm).Order().ElementAt(1);
}
