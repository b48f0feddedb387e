using OedoLab.Acquisition.Sampling;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>What a test's port showed after a gap in its readings, and what its own gauge should have shown.</summary>
/// <param name="AgeUs">How long ago the gap ended.</param>
internal sealed record GapReturn(LoggingPlan Plan, RawReading Before, RawReading After, Forecast Forecast, long AgeUs = 0)
{
    /// <summary>As for an unannounced load, unless the gauge is noisier.</summary>
    private const double MinMisfitMm = 0.02;
    private const double MisfitInTolerances = 3;

    public long GapUs => After.TimeUs - Before.TimeUs;

    public bool IsAsExpected => Explains(this);

    /// <summary>The other port's reading could have come from this test's gauge.</summary>
    public bool Explains(GapReturn other)
    {
        var thenUs = Math.Max(After.TimeUs + AgeUs - other.AgeUs, Before.TimeUs);
        var toleranceMm = Math.Max(MinMisfitMm, MisfitInTolerances * Forecast.ToleranceMm);
        return Forecast.Between(Before.TimeUs, thenUs).Widened(toleranceMm).Holds(Plan.ShownMm(other.After) - Plan.ShownMm(Before));
    }
}
