using System.Globalization;
using OedoLab.Soil;

namespace OedoLab.Exchange.Vocabulary;

internal enum Dimension
{
    Time,

    /// <summary>A pattern such as hh:mm; its factor is that of the first part.</summary>
    Clock,
    Length,
    Division,
    Ratio,
    Stress,
    Temperature,
    Mass,
    Force,
    Density,

    /// <summary>A transducer's output before calibration.</summary>
    Signal,
}

/// <param name="Factor">To s, mm, kPa, g, Mg/m³ or a plain ratio.</param>
internal sealed record Unit(string Name, Dimension Dimension, double Factor = 1)
{
    /// <summary>Counts on a dial, of a size that is known or not.</summary>
    public bool IsDivisions => Name.StartsWith("divisions", StringComparison.Ordinal);
}

/// <summary>Every unit that a file may name, by its spellings with spaces and punctuation taken out.</summary>
internal static class Units
{
    private const double PsfKPa = 0.047880259;

    private static readonly Dictionary<string, Unit> BySpelling = Index(
        (new("ms", Dimension.Time, 0.001), "ms msec millis millisecond milliseconds"),
        (new("s", Dimension.Time), "s sec secs second seconds sek sekunde sekunden seconde secondes seconden seg segundo segundos ثانیه 秒 "
            + "secondi sekundy sn saniye с сек секунды"),
        (new("min", Dimension.Time, 60), "min mins mn minute minutes minuten minuut minuto minutos دقیقه 分 分钟 "
            + "minuti minuty dk dak dakika мин минуты"),
        (new("h", Dimension.Time, 3600), "h hr hrs hour hours std stunde stunden heure heures hora horas uur uren ساعت 小时 时 "
            + "ore godz godziny saat ч час часы"),
        (new("d", Dimension.Time, 86400), "d day days tag tage jour jours dia dias dag dagen روز 天 giorni dni gun сут сутки"),
        (new("h:mm", Dimension.Clock, 3600), "hhmm hmm hhmmss hmmss hms hmin hrmin hminsec hrminsec"),
        (new("m:ss", Dimension.Clock, 60), "mmss mss minsec"),
        (new("mm", Dimension.Length), "mm millimeter millimeters millimetre millimetres milimetro milimetros میلیمتر 毫米 мм"),
        (new("µm", Dimension.Length, 0.001),
            "um micron microns micrometer micrometers micrometre micrometres mikrometer میکرون میکرومتر 微米 мкм"),
        (new("cm", Dimension.Length, 10), "cm سانتیمتر 厘米 см"),
        (new("m", Dimension.Length, 1000), "m meter meters metre metres متر 米 м"),
        (new("in", Dimension.Length, 25.4), "in inch inches zoll pulg pulgadas pol اینچ"),
        (new("mil", Dimension.Length, 0.0254), "mil mils thou"),
        (new("ft", Dimension.Length, 304.8), "ft feet"),
        (new("divisions", Dimension.Division), "div divs division divisions divisiones divisoes skt skalenteile teilstriche 格 "
            + "divisioni dzialki дел"),
        (new("%", Dimension.Ratio, 0.01), "% pct percent percentage prozent procent درصد"),
        (new("ratio", Dimension.Ratio), "fraction decimal mmmm inin де"),
        (new("microstrain", Dimension.Ratio, 1e-6), "microstrain uepsilon"),
        (new("kPa", Dimension.Stress), "kpa knm2 knperm2 knsqm کیلوپاسکال 千帕 кпа"),
        (new("MPa", Dimension.Stress, 1000), "mpa mnm2 nmm2 مگاپاسکال 兆帕 мпа"),
        (new("Pa", Dimension.Stress, 0.001), "pa nm2"),
        (new("bar", Dimension.Stress, 100), "bar bars dancm2"),
        (new("N/cm²", Dimension.Stress, 10), "ncm2"),
        (new("kgf/cm²", Dimension.Stress, 98.0665), "kgfcm2 kgcm2 kpcm2 ksc kgsqcm kgpercm2 کیلوگرمبرسانتیمترمربع кгссм2 кгсм2"),
        (new("t/m²", Dimension.Stress, 9.80665), "tm2 tfm2 tonm2"),
        (new("psf", Dimension.Stress, PsfKPa), "psf lbft2 lbfft2 lbsft2 lbsqft lbssqft"),
        (new("ksf", Dimension.Stress, 1000 * PsfKPa), "ksf kipft2 kipsft2"),
        (new("tsf", Dimension.Stress, 2000 * PsfKPa), "tsf tonft2 tonsft2 tft2 tonsqft tonssqft"),
        (new("psi", Dimension.Stress, 144 * PsfKPa), "psi lbin2 lbfin2"),
        (new("°C", Dimension.Temperature), "c degc cel celsius oc"),
        (new("°F", Dimension.Temperature), "f degf fahrenheit"),
        (new("g", Dimension.Mass), "g gr gm gram grams گرم 克 г"),
        (new("kg", Dimension.Mass, 1000), "kg kgs کیلوگرم кг"),
        (new("lb", Dimension.Mass, 453.59237), "lb lbs"),
        (new("force", Dimension.Force), "n kn kgf lbf кн"),
        (new("Mg/m³", Dimension.Density), "mgm3 gcm3 gcc tm3 grcm3 гсм3"),
        (new("kg/m³", Dimension.Density, 0.001), "kgm3"),
        (new("signal", Dimension.Signal), "mv volt volts mvv ma counts"));

    public static Unit Ratio => BySpelling["fraction"];

    public static Unit Force => BySpelling["kn"];

    public static Unit Divisions(double mm) => new($"divisions of {mm:0.##########} mm", Dimension.Length, mm);

    /// <summary>
    /// By its <see cref="Unit.Name"/>, which may be that of a multiple, such as "divisions of 0.002 mm", or by any spelling.
    /// </summary>
    public static Unit? Named(string name) => name.Split(' ') is ["divisions" or "units", "of", var size, var of]
        ? double.TryParse(size, CultureInfo.InvariantCulture, out var factor) && factor > 0 && Named(of) is { } unit
            ? new Unit(name, unit.Dimension, factor * unit.Factor)
            : null
        : BySpelling.Values.FirstOrDefault(known => known.Name == name) ?? Find(name);

    public static Unit? Find(string text) =>
        text.Trim() == "\"" ? BySpelling["in"] : Find(TextFolding.Words(TextFolding.Letters(text)));

    public static Unit? Find(IEnumerable<string> words) => BySpelling.GetValueOrDefault(string.Concat(words));

    public static Unit? OfTimeOption(ImportOptions options) => OfOption(options.TimeUnit, "--time-unit", "s, min, h or d", Dimension.Time);

    public static Unit? OfReadingOption(ImportOptions options) => options.ReadingUnit == "ratio"
        ? Ratio
        : OfOption(options.ReadingUnit, "--reading-unit", "mm, um, cm, m, in, div, % or ratio", Dimension.Length, Dimension.Division,
            Dimension.Ratio);

    public static Unit? OfStressOption(ImportOptions options) =>
        OfOption(options.StressUnit, "--stress-unit", "kPa, MPa, Pa, bar, kgf/cm2, t/m2, psf, ksf, psi or tsf", Dimension.Stress);

    /// <summary>For stresses that stand outside the columns of a layout.</summary>
    public static Unit? OfCaptionStress(ImportOptions options) => OfStressOption(options) ?? Find(options.Layout?.CaptionStressUnit ?? "");

    private static Unit? OfOption(string? text, string option, string choices, params Dimension[] dimensions) => text switch
    {
        null => null,
        _ when Find(text) is { } unit && dimensions.Contains(unit.Dimension) => unit,
        _ => throw new RefusalException($"\"{text}\" is not a unit for {option}. Use {choices}."),
    };

    private static Dictionary<string, Unit> Index(params (Unit Unit, string Spellings)[] table)
    {
        var index = new Dictionary<string, Unit>();
        foreach (var (unit, spellings) in table)
        {
            foreach (var spelling in spellings.Split(' '))
            {
                index.Add(spelling, unit);
            }
        }

        return index;
    }
}
