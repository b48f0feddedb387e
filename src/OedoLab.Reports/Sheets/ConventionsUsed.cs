using OedoLab.Reports.Tables;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Reports.Sheets;

/// <summary>The choices behind a sheet's numbers, so that its reader can check them against the standard.</summary>
internal static class ConventionsUsed
{
    public static IEnumerable<string> Of(TestResult test, UnitSystem units)
    {
        var conventions = test.Conventions;
        yield return $"Calculated by OedoLab (method version {test.MethodVersion}) with the conventions below, "
            + $"which follow common practice under {Names.Of(conventions.Standard)}.";
        yield return "Void ratios are by the height of solids, at the end of "
            + $"{(conventions.VoidRatioBasis == VoidRatioBasis.EndOfStage ? "each stage" : "primary consolidation")}. "
            + "mv is on 1 + e at the start of the increment. Compression is positive.";
        if (units == UnitSystem.Us)
        {
            yield return "Values are converted from SI: 1 ksf is 47.88 kPa, and 1 in is 25.4 mm. "
                + "Findings and notes give the SI value, with the US one in brackets.";
        }

        if (test.Stages.Any(stage => stage.Curve.Count > 0))
        {
            var height = conventions.Standard == TestStandard.Astm ? "the height at 50 % consolidation" : "the mean height of the stage";
            yield return $"The drainage path is {(conventions.Drainage == Drainage.Double ? "half of " : "")}{height}. "
                + "cv is 0.848 Hdr²/t90 by root time and 0.197 Hdr²/t50 by log time. "
                + (test.Stages.Any(stage => stage.TemperatureFactor is not null)
                    ? "Where a factor is listed, cv and k are corrected to 20 °C by the viscosity of water."
                    : "cv and k are not corrected for temperature.");
            yield return test.Record.ApparatusDeformation is null
                ? "No correction is made for the deformation of the apparatus."
                : "The deformation of the apparatus is taken off settlements and void ratios; "
                    + "the time plots show the gauge's own movement.";
            yield return "On the time plots, readings closer than 1/50 of a log cycle are averaged, "
                + "those that carry a line have its colour, and crosses mark those ignored.";
        }

        if (test.Stages.Any(stage => stage.CurveFit?.CvM2PerYear is not null))
        {
            yield return $"The fit's 95 % interval {Names.IntervalAllows}";
        }

        if (test.Compression is { } curve)
        {
            yield return "Against stress, hollow marks are unloading and reloading stages."
                + (curve.PreconsolidationKPa.Casagrande is null
                    ? ""
                    : " Casagrande's angle is halved on a plot scaled so that the virgin line falls at 45°.");
        }
    }
}
