using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using OedoLab.Exchange;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Files;

/// <summary>One thing that a user can say about a file, as a command's flag or an upload's query parameter.</summary>
/// <param name="ValueName">Null for a switch, whose text is true or false.</param>
/// <param name="Apply">Throws <see cref="FormatException"/>, saying what was expected, when the text is not such a value.</param>
internal sealed record ImportSetting(
    string Flag, string Parameter, string? ValueName, string Help, Func<ImportOptions, string, ImportOptions> Apply);

/// <summary>The settings that <c>reduce</c>, <c>import</c> and the upload route share.</summary>
internal static partial class ImportSettings
{
    public static readonly ImportSetting[] All =
    [
        OfSpecimen("--height", "heightMm", "MM", "The specimen's height at the start", (s, v) => s with { HeightMm = v }),
        OfSpecimen("--diameter", "diameterMm", "MM", "The specimen's diameter", (s, v) => s with { DiameterMm = v }),
        OfSpecimen("--e0", "initialVoidRatio", "E", "The initial void ratio", (s, v) => s with { InitialVoidRatio = v }),
        OfSpecimen("--sigma-v0", "inSituStressKPa", "KPA", "Vertical effective stress in the ground",
            (s, v) => s with { InSituStressKPa = v }),
        OfSpecimen("--initial-mass", "initialMassG", "G", "Wet soil before the test, without the ring",
            (s, v) => s with { InitialMassG = v }),
        OfSpecimen("--final-mass", "finalMassG", "G", "Wet soil after the test", (s, v) => s with { FinalMassG = v }),
        OfSpecimen("--dry-mass", "dryMassG", "G", "Oven-dried soil", (s, v) => s with { DryMassG = v }),
        OfSpecimen("--water-content", "initialWaterContentPercent", "PERCENT", "Before the test",
            (s, v) => s with { InitialWaterContentPercent = v }),
        OfSpecimen("--final-water-content", "finalWaterContentPercent", "PERCENT", "After the test",
            (s, v) => s with { FinalWaterContentPercent = v }),
        new("--particle-density", "particleDensityMgPerM3", "MG/M3", "Such as 2.68, or assumed:2.65", WithParticleDensity),
        OfSpecimen("--liquid-limit", "liquidLimitPercent", "PERCENT", "For estimates of Cc", (s, v) => s with { LiquidLimitPercent = v }),
        OfSpecimen("--plastic-limit", "plasticLimitPercent", "PERCENT", "For the same", (s, v) => s with { PlasticLimitPercent = v }),
        new("--stress", "stressKPa", "KPA", "The stress of a one-stage file, or of each stage with commas between",
            (o, text) => o with { StressesKPa = [.. text.Split(',').Select(Number)] }),
        new("--temperature", "temperatureC", "C", "The cell's temperature", (o, text) => o with { TemperatureC = Number(text) }),
        Choice<Drainage>("--drainage", "drainage", "How many faces drain [default: double]", (o, v) => o with { Drainage = v }),
        Choice<TestStandard>("--standard", "standard", "Whose conventions apply [default: iso]", (o, v) => o with { Standard = v }),
        Choice<VoidRatioBasis>("--void-ratio", "voidRatio", "When each stage's is taken [default: end-of-stage]",
            (o, v) => o with { VoidRatioBasis = v }),
        new("--columns", "columns", "ROLE=COLUMN,...",
            $"Columns by heading or number, as in time=1,reading=Dial or reading=2+3. Roles: {Names<ColumnRole>(", ")}", WithColumns),
        new("--time-unit", "timeUnit", "s|min|h|d", "The unit of the file's times", (o, text) => o with { TimeUnit = text }),
        new("--reading-unit", "readingUnit", "mm|um|in|div|%|ratio", "The unit of its readings or strains",
            (o, text) => o with { ReadingUnit = text }),
        new("--division", "divisionMm", "MM", "The size of one dial division", (o, text) => o with { DivisionMm = Number(text) }),
        new("--stress-unit", "stressUnit", "UNIT", "kPa, MPa, kgf/cm2, psf, psi or tsf", (o, text) => o with { StressUnit = text }),
        Choice<GaugeSense>("--compression", "compression", "Which way readings go in compression", (o, v) => o with { Compression = v }),
        Choice<ReadingOrigin>("--readings", "readings", "Whether readings run on through the test", (o, v) => o with { Readings = v }),
        Choice<DecimalMark>("--decimal", "decimal", "The decimal mark, where 1,234 could be either", (o, v) => o with { DecimalMark = v }),
        Choice<DateOrder>("--date-order", "dateOrder", "For dates such as 01/02/2024", (o, v) => o with { DateOrder = v }),
        new("--encoding", "encoding", "NAME", "The code page of text that is not Unicode, such as windows-1256",
            (o, text) => o with { Encoding = text }),
        new("--sheet", "sheet", "NAME", "The one sheet of a workbook to read", (o, text) => o with { Sheet = text }),
        new("--sheets", "sheets", "NAME,...", "The sheets or joined files to read, in this order",
            (o, text) => o with { Sheets = text.Split(',') }),
        new("--join", "join", null, "The files, or the sheets of one, are the stages of one test",
            (o, text) => o with { Joins = IsOn(text) }),
        new("--header-row", "headerRow", "N", "The row that holds the headings; 0 when there is none",
            (o, text) => o with { HeaderRow = RowNumber(text) }),
        new("--interval", "intervalS", "S", "The time between a gauge's readings, where the file only numbers them",
            (o, text) => o with { IntervalS = Number(text) }),
        new("--as-is", "asIs", null, "Read a file that does not look like an oedometer's record, with a warning",
            (o, text) => o with { AsIs = IsOn(text) }),
    ];

    /// <summary>The flag that settles what a finding says was assumed. The finding names none, since it also goes on sheets.</summary>
    public static string? FlagThatSettles(Finding finding) => finding.Code switch
    {
        "no-height" or "height-assumed" => "--height",
        "no-initial-void-ratio" => "--e0",
        "no-stress" => "--stress",
        "time-read-as-dates" => "--time-unit",
        "division-assumed" => "--division",
        "stress-unit-assumed" => "--stress-unit",
        "direction-assumed" => "--compression",
        "readings-assumed-cumulative" or "increments-added" => "--readings",
        "date-order-inferred" => "--date-order",
        "stages-read-apart" => "--join",
        _ => null,
    };

    /// <summary>A finding's message, and the flag that settles it where there is one.</summary>
    public static string WithFlag(Finding finding) =>
        FlagThatSettles(finding) is { } flag ? $"{finding.Message} Settle it with {flag}." : finding.Message;

    /// <summary>A message with each flag in it named as a page or the API knows that setting.</summary>
    public static string Renamed(string message, Func<ImportSetting, string> nameOf) =>
        Flag().Replace(message, flag => Array.Find(All, setting => setting.Flag == flag.Value) is { } known ? nameOf(known) : flag.Value);

    [GeneratedRegex("--[a-z][a-z0-9-]*")]
    private static partial Regex Flag();

    private static ImportSetting OfSpecimen(
        string flag, string parameter, string valueName, string help, Func<Specimen, double, Specimen> set) =>
        new(flag, parameter, valueName, help, (options, text) => options with { Specimen = set(options.Specimen, Number(text)) });

    private static ImportSetting Choice<T>(string flag, string parameter, string help, Func<ImportOptions, T, ImportOptions> set)
        where T : struct, Enum => new(flag, parameter, Names<T>("|"), help, (options, text) => set(options, OneOf<T>(text)));

    private static ImportOptions WithParticleDensity(ImportOptions options, string text)
    {
        var figure = text.Replace("assumed:", "").TrimStart('#');
        var specimen = options.Specimen with { ParticleDensityMgPerM3 = Number(figure), ParticleDensityIsAssumed = figure != text };
        return options with { Specimen = specimen };
    }

    private static ImportOptions WithColumns(ImportOptions options, string text)
    {
        var columns = new Dictionary<ColumnRole, string>();
        foreach (var part in text.Split(','))
        {
            if (part.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, [_, ..] column]
                || !columns.TryAdd(OneOf<ColumnRole>(role), column))
            {
                throw new FormatException("Give each role once, with its column's heading or number, as in time=1,reading=Dial.");
            }
        }

        return options with { Columns = columns };
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw new FormatException($"\"{text}\" is not a number. Write it with a decimal point and no unit, as in 19.5.");

    private static bool IsOn(string text) => bool.TryParse(text, out var isOn) ? isOn : throw new FormatException("Give true or false.");

    private static int RowNumber(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        ? number
        : throw new FormatException($"\"{text}\" is not the number of a row.");

    private static T OneOf<T>(string text)
        where T : struct, Enum =>
        Array.FindIndex(Enum.GetNames<T>(), name => Hyphenated(name).Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? Enum.GetValues<T>()[index]
            : throw new FormatException($"\"{text}\" is not one of {Names<T>(", ")}.");

    private static string Names<T>(string separator)
        where T : struct, Enum => string.Join(separator, Enum.GetNames<T>().Select(Hyphenated));

    private static string Hyphenated(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);
}
