using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage.Records;

/// <summary>Lays a test's calibration and accepted corrections over its raw values.</summary>
internal sealed class CorrectedGauge(TestRow test, IEnumerable<EventRow> events, Func<EventRow, bool>? applies = null)
{
    private readonly List<EventRow> accepted =
        [.. events.Where(row => row.Correction is not null && (applies?.Invoke(row) ?? row.Decision == Decision.Accepted))];

    private readonly (double From, double To)? calibratedRange =
        (test.Calibration?.Curve.Table ?? test.Calibration?.Points) is { Count: > 0 } points
            ? (points.Min(point => point.Raw), points.Max(point => point.Raw))
            : null;

    /// <summary>As logging sees the gauge: with every step undone, and every other correction that nobody has dismissed.</summary>
    public static CorrectedGauge AsProposed(TestRow test, IEnumerable<EventRow> events) =>
        new(test, events, row => row.Decision != Decision.Dismissed || row.Correction?.StepMm is not null);

    /// <summary>Null when the reading is left out.</summary>
    public double? ToMm(RawReading reading)
    {
        var shownMm = test.Scale.ToMm(Rescaled(reading), reading.Unit, test.Calibration?.Curve);
        var mm = shownMm;
        foreach (var row in accepted)
        {
            if (row.TimeUs <= reading.TimeUs)
            {
                var isAtStop = row.Correction!.StopMm is { } stopMm && Math.Abs(shownMm - stopMm) <= Correction.StopToleranceMm;
                if (isAtStop || Microseconds.ToSeconds(reading.TimeUs - row.TimeUs) < row.Correction.LeftOutS)
                {
                    return null;
                }

                mm -= row.Correction.StepMm ?? 0;
            }
        }

        return Math.Round(mm, 9);
    }

    /// <summary>The reading lies more than 1 % of their span beyond the calibration's points.</summary>
    public bool IsExtrapolated(RawReading reading) => calibratedRange is var (from, to)
        && Math.Abs(test.Scale.InOwnUnit(Rescaled(reading), reading.Unit) - ((from + to) / 2)) > 0.51 * (to - from);

    private double Rescaled(RawReading reading)
    {
        var raw = reading.Raw;
        foreach (var row in accepted)
        {
            if (row.TimeUs <= reading.TimeUs && reading.Unit == StatedUnit.None)
            {
                raw *= row.Correction!.Factor ?? 1;
            }
        }

        return raw;
    }
}
