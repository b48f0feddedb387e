using OedoLab.Reports.Tables;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;
using OedoLab.Soil.TimeCurves.Constructions;
using OxyPlot;
using OxyPlot.Legends;

namespace OedoLab.Reports.Plots;

/// <summary>A stage's two constructions, drawn on its readings. The readings that carry a line are coloured as it is.</summary>
public static class TimePlots
{
    // Root time's two lines are drawn this much longer than they need be to reach d90.
    private const double Overrun = 1.3;

    /// <exception cref="ArgumentException">The stage has no readings against time.</exception>
    public static Plot RootTime(StageResult stage, UnitSystem system = UnitSystem.Si)
    {
        RequireCurve(stage);
        var (root, units) = (stage.RootTime, Units.Of(system));

        // The construction lives in the first minutes; the rest of the day would squeeze it into a corner.
        var untilS = 5 * root?.T90S ?? 2 * stage.LogTime?.T100S
            ?? stage.Curve[Math.Min(stage.Curve.Count - 1, Math.Max(8, stage.Curve.Count / 2))].ElapsedS;
        var shown = stage.Curve.Take(stage.Curve.Count(r => r.ElapsedS <= untilS) + 1).ToList();
        var plot = new Plot(
            root is null ? "Root time: declined" : Title("Root time", root.IsManual, "t90", root.T90S, root.CvM2PerYear, units),
            PlotAxis.RootTime(Math.Min(shown[^1].ElapsedS, 2 * untilS)),
            SettlementAxis(units, shown, root?.D0Mm, root?.D100Mm));
        Readings(plot, stage, root is null ? [] : [(root.EarlyLine, Ink.Blue)]);
        if (root is not null)
        {
            var beyondMm = double.Lerp(root.D0Mm, root.D90Mm, Overrun);
            var beyondS = Overrun * Overrun * root.T90S;
            plot.Line([new(0, root.D0Mm), new(beyondS / (RootTimeResult.Stretch * RootTimeResult.Stretch), beyondMm)], Ink.Blue);
            plot.Line([new(0, root.D0Mm), new(beyondS, beyondMm)], Ink.Rust, LineStyle.Dash);
            plot.Level("d0", root.D0Mm, HorizontalAlignment.Right);
            plot.Level("d90", root.D90Mm, HorizontalAlignment.Left, nameBelow: root.D100Mm < root.D0Mm);
            plot.Level("d100", root.D100Mm, HorizontalAlignment.Left, nameBelow: root.D100Mm > root.D0Mm);
            plot.Mark(new DataPoint(root.T90S, root.D90Mm));
        }

        return plot;
    }

    /// <exception cref="ArgumentException">The stage has no readings against time.</exception>
    public static Plot LogTime(StageResult stage, UnitSystem system = UnitSystem.Si)
    {
        RequireCurve(stage);
        var (log, units) = (stage.LogTime, Units.Of(system));
        var (firstS, lastS) = (stage.Curve[0].ElapsedS, stage.Curve[^1].ElapsedS);
        var plot = new Plot(
            log is null ? "Log time: declined"
                : Title(Names.Rough("Log time", log.IsRough), log.IsManual, "t50", log.T50S, log.CvM2PerYear, units),
            PlotAxis.Logarithmic("Time", new Unit("s"), [firstS, lastS, .. Ignored(stage).Select(point => point.X)]),
            SettlementAxis(units, stage.Curve, log?.D0Mm, log?.D100Mm),
            LegendPosition.BottomLeft);
        var secondary = stage.Secondary?.Line ?? log?.SecondaryLine;
        Readings(plot, stage, [(log?.PrimaryLine, Ink.Blue), (secondary, Ink.Green)]);
        if (secondary is not null)
        {
            plot.Line(Extended(secondary, Math.Min(log?.T100S / 4 ?? lastS, secondary.FromS / 1.5), 2 * secondary.ToS), Ink.Green,
                LineStyle.Dash);
        }

        if (log is not null)
        {
            var pair = log.ZeroPair;
            plot.Line(Extended(log.PrimaryLine, Math.Min(log.T50S / 3, log.PrimaryLine.FromS), 1.8 * log.T100S), Ink.Blue);
            plot.Line([new(pair.ToS, pair.ToMm), new(pair.FromS, pair.ToMm), new(pair.FromS, log.D0Mm)], Ink.Rust, width: 0.5);
            plot.Level("d0", log.D0Mm, HorizontalAlignment.Right);
            plot.Level("d50", log.D50Mm, HorizontalAlignment.Right);
            plot.Level("d100", log.D100Mm, HorizontalAlignment.Left);
            plot.Mark(new DataPoint(log.T50S, log.D50Mm));
        }

        return plot;
    }

    private static void RequireCurve(StageResult stage)
    {
        if (stage.Curve.Count == 0)
        {
            throw new ArgumentException($"Stage {stage.Number} has no readings against time.", nameof(stage));
        }
    }

    private static string Title(string method, bool isManual, string timeName, double timeS, double? cvM2PerYear, Units units) =>
        $"{method}{(isManual ? ", by hand" : "")}: {timeName} {Figures.Duration(timeS)}"
        + (cvM2PerYear is null ? "" : $", cv {units.Cv.Of(cvM2PerYear)}");

    // With room for the labels beside the outermost levels.
    private static PlotAxis SettlementAxis(Units units, IEnumerable<Reading> readings, double? d0Mm, double? d100Mm)
    {
        double[] values = [.. readings.Select(r => r.SettlementMm), .. new[] { d0Mm, d100Mm }.OfType<double>()];
        var roomMm = 0.03 * (values.Max() - values.Min());
        return PlotAxis.Downward("Settlement", units.Mm, [values.Min() - roomMm, values.Max() + roomMm]);
    }

    private static DataPoint[] Extended(ConstructionLine line, double fromS, double toS) =>
        [.. new[] { fromS, toS }.Select(
            s => new DataPoint(s, double.Lerp(line.FromMm, line.ToMm, Math.Log(s / line.FromS) / Math.Log(line.ToS / line.FromS))))];

    private static void Readings(Plot plot, StageResult stage, (ConstructionLine? Line, OxyColor Colour)[] lines)
    {
        OxyColor ColourOf(Reading r) => lines.Where(l => r.ElapsedS >= l.Line?.FromS && r.ElapsedS <= l.Line.ToS).Select(l => l.Colour)
            .DefaultIfEmpty(Ink.Text).First();
        foreach (var group in stage.Curve.GroupBy(ColourOf))
        {
            plot.Dots(group.Select(r => new DataPoint(r.ElapsedS, r.SettlementMm)), group.Key, stage.Curve.Count > 40 ? 0.9 : 1.5);
        }

        plot.Dots(Ignored(stage), Ink.Rust, 2, MarkerType.Cross, hollow: true);
    }

    private static IEnumerable<DataPoint> Ignored(StageResult stage) => stage.IgnoredReadings
        .Where(r => r.ElapsedS > stage.TimeZeroS).Select(r => new DataPoint(r.ElapsedS - stage.TimeZeroS, r.SettlementMm));
}
