using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Plausibility;
using OedoLab.Exchange.Series;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Bro;

/// <summary>
/// The oedometer tests in a borehole document (BHR-GT) of the Dutch subsurface register.
/// Its heightChangeDuringSettlement holds seconds and strain in per cent, and it gives no specimen height.
/// </summary>
internal static class BroTests
{
    private const string Series = "heightChangeDuringSettlement";

    /// <summary>The register's catalogue fixes the ring's height, and so records only its diameter.</summary>
    private const double RingHeightMm = 20;

    public static IReadOnlyList<TestRecord> Read(SourceFile file, ImportOptions options)
    {
        var document = Load(file);
        var tests = document.All("determinationStep").Select(step => step.Parent!).Distinct().ToList();
        var stepwise = tests.FindAll(test => test.All(Series).Any() && test.Text("determinationMethod") != "samendrukkenSnelheidgestuurd");
        if (stepwise.Count == 0)
        {
            const string OtherKind = "its settlement tests were run at a controlled rate of strain, or have no readings";
            throw new RefusalException(
                tests.Count > 0 ? $"{OtherTests.Problem(OtherKind)} {OtherTests.Scope}"
                : document.All("broId").Any()
                    ? "This BRO document holds no oedometer test. Ask the register for one with a settlement determination."
                    : "This XML or HTML is not a BRO borehole document. Save the readings as CSV or xlsx.");
        }

        var notes = new ImportNotes("BRO XML");
        notes.Say("Each step's values are seconds and strain in per cent.");
        if (tests.Count > stepwise.Count)
        {
            notes.Note("tests-left-out",
                $"The file also has {Phrases.Count(tests.Count - stepwise.Count, "test")} without load steps, left out here.");
        }

        return stepwise.ConvertAll(test => Record(file.Name, test, options, notes.Copy()));
    }

    private static XDocument Load(SourceFile file)
    {
        file.RequireDocumentSize();
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        try
        {
            BoundedXml.Check(file.Content);
            file.Content.Position = 0;
            using var reader = BoundedXml.Open(file.Content);
            return XDocument.Load(reader);
        }
        catch (XmlException fault)
        {
            throw new RefusalException(
                fault.LineNumber > 0
                    ? $"The file's XML is damaged at line {fault.LineNumber}, position {fault.LinePosition}. Download it again, "
                        + "or save the readings as CSV."
                    : "The file's XML declares a document type or is incomplete, as a BRO document never does. "
                        + "Save the readings as CSV or xlsx.",
                fault);
        }
    }

    private static TestRecord Record(string source, XElement test, ImportOptions options, ImportNotes notes)
    {
        notes.Movement = SourceMovement.Strain;
        var interval = test.Within("investigatedInterval");
        var specimen = SpecimenOf(test, interval, options.Specimen, notes);
        var series = new List<StageSeries>();
        foreach (var step in test.All("determinationStep").OrderBy(step => step.Number("stepNumber")))
        {
            if (Readings(step, specimen.HeightMm!.Value) is [_, ..] readings)
            {
                series.Add(
                    new StageSeries(readings) { StressKPa = step.Number("verticalStress"), TemperatureC = test.Number("temperature") });
            }
            else
            {
                notes.Warn("rows-skipped", $"Step {step.Number("stepNumber")} has no readings and was left out.");
            }
        }

        return notes.AttachTo(new TestRecord
        {
            Source = source,
            Identity = new TestIdentity
            {
                Borehole = test.Ancestors()
                    .Select(ancestor => ancestor.Elements().FirstOrDefault(child => child.Name.LocalName == "broId")?.Value)
                    .FirstOrDefault(id => id is not null),
                SpecimenDepthM = decimal.TryParse(interval.Text("beginDepth"), CultureInfo.InvariantCulture, out var depth) ? depth : null,
            },
            Specimen = specimen,
            Stages = series.Count == 0
                ? []
                : TimedStages.From(series, hasMoments: false, new GaugeHints(null, IsSigned: true, ZeroMm: 0), options, notes).Stages,
        });
    }

    private static Specimen SpecimenOf(XElement test, XElement? interval, Specimen given, ImportNotes notes)
    {
        var waterPercent = given.InitialWaterContentPercent ?? interval.Number("waterContent");
        var (bulk, solids) =
            (interval.Number("volumetricMassDensity"), given.ParticleDensityMgPerM3 ?? interval.Number("volumetricMassDensitySolids"));
        var voidRatio = bulk > 0 && given.DryMassG is null ? (solids * (1 + (waterPercent / 100)) / bulk) - 1 : null;
        if (given.InitialVoidRatio is null)
        {
            notes.Say(voidRatio > 0
                ? $"The initial void ratio follows from the densities {bulk} and {solids} Mg/m³ and the water content {waterPercent} %."
                : "The file gives no initial void ratio, nor all of the bulk density, water content and particle density that would.");
        }

        if (given.HeightMm is null)
        {
            notes.Note(
                "height-assumed", $"The file gives no height, so that of the register's standard ring, {RingHeightMm} mm, was taken.");
        }

        return new Specimen
        {
            HeightMm = given.HeightMm ?? RingHeightMm,
            DiameterMm = test.Number("ringDiameter") is > 0 and var diameter ? diameter : null,
            InitialVoidRatio = voidRatio > 0 ? voidRatio : null,
            InitialWaterContentPercent = waterPercent,
            ParticleDensityMgPerM3 = solids > 0 ? solids : null,
        };
    }

    private static Reading[] Readings(XElement step, double heightMm)
    {
        var series = step.All(Series).FirstOrDefault();
        var encoding = series?.All("TextEncoding").FirstOrDefault();
        string Separator(string name, string usual) => encoding?.Attribute(name)?.Value is { Length: > 0 } stated ? stated : usual;
        var (token, mark) = (Separator("tokenSeparator", ","), Separator("decimalSeparator", "."));
        return
        [
            .. (series.Text("values") ?? "")
                .Split([Separator("blockSeparator", " "), " ", "\n", "\t"], StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split(token) is [var time, var strain]
                    && double.TryParse(time.Replace(mark, "."), NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
                    && double.TryParse(strain.Replace(mark, "."), NumberStyles.Float, CultureInfo.InvariantCulture, out var percent)
                        ? new Reading(seconds, Math.Round(percent / 100 * heightMm, 9))
                        : throw new RefusalException($"{Phrases.Quote(pair)} in step {step.Number("stepNumber")} is not a time and a "
                            + "strain. Download the file again."))
                .Where(reading => double.IsFinite(reading.ElapsedS + reading.SettlementMm)),
        ];
    }
}
