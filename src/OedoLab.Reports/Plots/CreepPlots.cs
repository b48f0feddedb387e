using OedoLab.Reports.Tables;
using OedoLab.Soil.Creep;
using OedoLab.Soil.Stages;
using OxyPlot;
using OxyPlot.Legends;

namespace OedoLab.Reports.Plots;

/// <summary>One stage's creep: the models on its readings, their sensitivity, and the forecast. Null when the stage has none.</summary>
public static class CreepPlots
{
    private const string TimeName = "Time after primary";
    private const string StrainName = "Creep strain";

    private static readonly Unit Hours = new("h", 1 / 3600.0);
    private static readonly Unit Days = new("days", 1 / 86400.0);
    private static readonly Unit Percent = new("%", 100);

    public static Plot? Models(StageResult stage)
    {
        if (stage is not { Creep: { Points.Count: > 0 } creep, StressKPa: { } stressKPa })
        {
            return null;
        }

        var spanS = creep.Points[^1].TimeS;
        var plot = new Plot(
            $"Stage {stage.Number}: creep models",
            PlotAxis.Linear(TimeName, Hours, [0, spanS], 0.02),
            PlotAxis.Linear(StrainName, Percent, creep.Points.Select(point => point.Strain).Append(0)),
            LegendPosition.BottomRight);
        foreach (var fit in creep.Models)
        {
            var (colour, style) = fit.Model switch
            {
                CreepModel.GeneralisedMaxwell => (Ink.Rust, LineStyle.Solid),
                CreepModel.LogTime => (Ink.Green, LineStyle.Dash),
                CreepModel.Burgers => (Ink.Blue, LineStyle.DashDot),
                CreepModel.Kelvin => (Ink.Quiet, LineStyle.Dot),
                _ => (Ink.Quiet, LineStyle.LongDash),
            };
            var times = Enumerable.Range(0, 41).Select(k => spanS * Math.Pow(k / 40.0, 2));
            plot.Line(times.Select(timeS => At(timeS, creep.Strain(fit, stressKPa, timeS))), colour, style, 0.6, Names.Of(fit.Model));
        }

        plot.Dots(creep.Points.Select(point => At(point.TimeS, point.Strain)), Ink.Text, 0.8);
        return plot;
    }

    public static Plot? Sensitivity(StageResult stage)
    {
        if (stage.Creep?.Sensitivity is not { } sensitivity)
        {
            return null;
        }

        var plot = new Plot(
            "Each parameter ±10, 20, 30 %",
            PlotAxis.Linear(TimeName, Hours, sensitivity.TimesS, 0.02),
            PlotAxis.Linear(StrainName, Percent, sensitivity.Curves.SelectMany(curve => curve.Strains)),
            LegendPosition.BottomRight);
        foreach (var curve in sensitivity.Curves)
        {
            var (name, colour, style) = curve.Parameter switch
            {
                MaxwellParameter.G1 => ("G1", Ink.Blue, LineStyle.Solid),
                MaxwellParameter.Eta1 => ("η1", Ink.Green, LineStyle.Dot),
                _ => ("η2", Ink.Rust, LineStyle.Dash),
            };
            var isFirst = ReferenceEquals(curve, sensitivity.Curves.First(other => other.Parameter == curve.Parameter));
            plot.Line(sensitivity.TimesS.Zip(curve.Strains, At), colour, style, 0.35, isFirst ? name : null);
        }

        plot.Line(sensitivity.TimesS.Zip(sensitivity.FittedStrains, At), Ink.Text, width: 0.9);
        return plot;
    }

    public static Plot? Forecast(StageResult stage, UnitSystem system = UnitSystem.Si)
    {
        if (stage.Creep?.Forecast is not { } forecast)
        {
            return null;
        }

        DataPoint[] Curve(Func<ForecastPoint, double?> mm) =>
            [.. forecast.Points.Where(p => mm(p) is not null).Select(p => new DataPoint(p.ElapsedS, mm(p)!.Value))];
        var (maxwell, cAlpha) = (Curve(point => point.MaxwellSettlementMm), Curve(point => point.CAlphaSettlementMm));

        // The Maxwell curve soon runs away, and is left to run off the plot.
        var deepestMm = 1.4 * cAlpha.Concat(maxwell.Where(point => point.X <= forecast.FittedUntilS)).Select(point => point.Y)
            .DefaultIfEmpty(1).Max();
        var plot = new Plot(
            "Forecast (shaded: extrapolated)",
            PlotAxis.Logarithmic("Time", Days, forecast.Points.Select(point => point.ElapsedS)),
            PlotAxis.Downward("Settlement", Units.Of(system).Mm, [0, deepestMm]),
            LegendPosition.BottomLeft);
        plot.Shade(forecast.FittedUntilS, plot.X.High);
        plot.Line(maxwell, Ink.Rust, name: "Maxwell");
        plot.Line(cAlpha, Ink.Green, LineStyle.Dash, name: "Cα");
        return plot;
    }

    private static DataPoint At(double timeS, double strain) => new(timeS, strain);
}
