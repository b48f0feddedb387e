using OedoLab.Exchange.Details;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Plausibility;
using OedoLab.Exchange.Quantities;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Series;

/// <summary>Builds the record of one test from its parts of a file's tables.</summary>
internal sealed class TableTest(string source, DetailSet details, IReadOnlyList<Table> tables, ImportOptions options)
{
    private Specimen specimen = new();

    /// <returns>Two records when the parts are readings and a curve that do not agree.</returns>
    public IEnumerable<TestRecord> Build(List<TablePart> parts, ImportNotes fileNotes)
    {
        var notes = fileNotes.Copy();
        var stated = new SpecimenDetails(details, notes);
        specimen = stated.Specimen();
        specimen = specimen with
        {
            HeightMm = options.Specimen.HeightMm ?? specimen.HeightMm,
            InitialVoidRatio = options.Specimen.InitialVoidRatio ?? specimen.InitialVoidRatio,
        };
        OtherTests.RefuseByShape(specimen);

        var units = new MovementUnit(stated.DivisionMm(), tables, parts is [{ IsCurve: false, Stages.Count: 1 }], notes);
        var (curveParts, timedParts) = (parts.FindAll(part => part.IsCurve), parts.FindAll(part => !part.IsCurve));
        var scales = timedParts.Concat(curveParts).ToDictionary(part => part.Table, part =>
        {
            var scale = new MovementScale(part, units, specimen, details[Term.InitialReading]?.Figure);
            TableReport.SayLearnt(specimen, scale.Specimen, notes);
            specimen = scale.Specimen;
            return scale;
        });
        notes.Movement = scales.Values.Max(scale => scale.Movement);
        TableReport.Describe(parts, notes);
        var timed = timedParts.Count == 0 ? null : Timed(timedParts, scales, notes);
        var curve = curveParts.Count == 0 ? null : Curve(curveParts, scales, notes);
        var stages = timed is null || curve is null
            ? timed?.Stages ?? curve!.Stages
            : SummaryMerge.Merge(timed, curve, ref specimen, notes);
        if (stages is null)
        {
            fileNotes.Note("summary-read-apart",
                "The file's readings and its compression curve do not agree in their stages or figures, so each is given as a test.");
            return [.. Build(timedParts, fileNotes), .. Build(curveParts, fileNotes)];
        }

        var (identity, temperatureC) = (stated.Identity(), stated.TemperatureC());
        return
        [
            notes.AttachTo(new TestRecord
            {
                Source = source,
                Identity = identity with { SpecimenReference = parts[0].TestName ?? SheetOfItsOwn(parts) },
                Specimen = specimen with { InitialVoidRatio = specimen.InitialVoidRatio ?? curve?.InitialVoidRatio },
                Conventions = stated.Conventions(),
                Stages = stages.ConvertAll(stage => stage with { TemperatureC = stage.TemperatureC ?? temperatureC }),
            }),
        ];
    }

    /// <summary>A channel that is not in use shows 0, and one without a unit may be in Fahrenheit.</summary>
    private static double? TemperatureC(Table table, StageRows rows) => table[ColumnRole.Temperature] is not { } column ? null
        : (Medians.Of(column.Values[rows.Start..rows.End]), column.Label.Unit?.Name) switch
        {
            ( > 32 and < 212 and var fahrenheit, "°F") => (fahrenheit - 32) / 1.8,
            ( > 0 and < 100 and var celsius, "°C") => celsius,
            ( > 0 and < 45 and var celsius, null) => celsius,
            _ => null,
        };

    private static StageSeries SeriesOf(Table table, StageRows rows, MovementScale scale)
    {
        var times = table.Key.Values;
        var readings = new Reading[rows.End - rows.Start];
        for (var i = rows.Start; i < rows.End; i++)
        {
            readings[i - rows.Start] = new Reading(times[i], scale.Mm(i));
        }

        return new StageSeries(readings) { Number = rows.Number, StressKPa = rows.StressKPa, TemperatureC = TemperatureC(table, rows) };
    }

    private string? SheetOfItsOwn(List<TablePart> parts)
    {
        var name = parts[0].Table.Sheet.Name;
        return parts.TrueForAll(part => part.Table.Sheet.Name == name) && tables.Any(table => table.Sheet.Name != name) ? name : null;
    }

    private TimedStages Timed(List<TablePart> parts, Dictionary<Table, MovementScale> scales, ImportNotes notes)
    {
        var series = new List<StageSeries>();
        foreach (var (index, part) in parts.Index())
        {
            var own = part.Stages.ConvertAll(rows => SeriesOf(part.Table, rows, scales[part.Table]));
            if (index > 0 && part.RunsOnFrom(parts[index - 1]))
            {
                series[^1].Readings = [.. series[^1].Readings, .. own[0].Readings];
                own.RemoveAt(0);
            }

            series.AddRange(own);
        }

        if (series.TrueForAll(stage => stage.Readings.Length < 2))
        {
            throw new OpenQuestion(
                $"There is only one reading for each stage, from {parts[0].Table.Where(0)}.", "Check that the export is complete.");
        }

        var hints = scales[parts[0].Table].Hints with { OpensUnloading = details.Titles.Exists(title => title.Has(Term.Unloading)) };
        if (series is [{ StressKPa: 0, Readings: [var zero] }, _, ..])
        {
            hints = hints with { ZeroMm = zero.SettlementMm }; // a lone row at no load holds the gauge's zero and is no stage
            series.RemoveAt(0);
        }

        var timed = TimedStages.From(series, parts[0].HasMoments, hints, options, notes);
        RecordChecks.RequirePossible(series.Select(stage => stage.LateMm), specimen.HeightMm);
        return timed;
    }

    private CurveStages Curve(List<TablePart> parts, Dictionary<Table, MovementScale> scales, ImportNotes notes)
    {
        var points = new List<(double StressKPa, double Value)>();
        foreach (var part in parts)
        {
            // An unloading table often opens with the last point of the loading one.
            var own = part.Stages.ConvertAll(row => (row.StressKPa ?? 0, scales[part.Table].Mm(row.Start)));
            points.AddRange(own.Skip(points.Count > 0 && points[^1] == own[0] ? 1 : 0));
        }

        var scale = scales[parts[0].Table];
        var curve = scale.IsVoidRatio
            ? CurveStages.OfVoidRatios(points, notes)
            : CurveStages.OfMovements(points, scale.Hints, options, notes);
        RecordChecks.RequirePossible(curve.Stages.Select(stage => stage.Reported?.EndSettlementMm ?? 0), specimen.HeightMm);
        return curve;
    }
}
