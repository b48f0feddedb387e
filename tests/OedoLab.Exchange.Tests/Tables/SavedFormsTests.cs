using System.Text;
using System.Text.RegularExpressions;
using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Tables;

/// <summary>The three plain files, saved again as people and spreadsheets save them.</summary>
public sealed class SavedFormsTests
{
    private const string Curve = "stress_kpa,void_ratio\n0,1.125\n25,1.101\n100,1.050\n400,0.905\n1600,0.712\n100,0.801\n";

    private static readonly Dictionary<string, Func<string, string>> Ways = new()
    {
        ["as it is"] = text => text,
        ["byte-order mark"] = text => "\uFEFF" + text,
        ["CR LF"] = text => text.Replace("\n", "\r\n"),
        ["CR"] = text => text.Replace('\n', '\r'),
        ["no final line end"] = text => text.TrimEnd(),
        ["semicolons"] = text => text.Replace(',', ';'),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["spaces"] = text => text.Replace(",", " "),
        ["aligned"] = text => text.Replace(",", "    "),
        ["space after comma"] = text => text.Replace(",", ", "),
        ["decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["decimal commas and spaces"] = text => text.Replace(',', ' ').Replace('.', ','),
        ["quoted decimal commas"] = text => Cells(text, cell => $"\"{cell.Replace('.', ',')}\""),
        ["thousands commas"] = text => Cells(text, cell => int.TryParse(cell, out var n) ? $"\"{n:N0}\"" : cell),
        ["thousands points"] = text =>
            Cells(text, cell => int.TryParse(cell, out var n) ? $"{n:N0}".Replace(',', '.') : cell.Replace('.', ','), ";"),
        ["thousands spaces"] = text => Cells(text, cell => int.TryParse(cell, out var n) ? $"{n:N0}".Replace(',', '\u202F') : cell, ";"),
        ["exponents"] = text => Cells(text, cell => double.TryParse(cell, out var n) ? $"{n:E5}" : cell),
        ["Persian digits"] = text =>
            string.Concat(text.Select(c => char.IsDigit(c) ? (char)(c - '0' + '۰') : c switch { '.' => '٫', ',' => '،', _ => c })),
        ["Persian slash"] = text => string.Concat(text.Select(c => char.IsDigit(c) ? (char)(c - '0' + '۰') : c == '.' ? '/' : c)),
        ["Arabic digits"] = text =>
            string.Concat(text.Select(c => char.IsDigit(c) ? (char)(c - '0' + '٠') : c switch { '.' => '٫', ',' => '؛', _ => c })),
        ["sep line"] = text => "sep=;\n" + text.Replace(',', ';'),
        ["titles"] = text => "\"2.5\" ring, site 4,,\n,,,\n# Exported: 2024-01-02\n" + text,
        ["empty rows"] = text => text.Replace("\n", "\n\n,,,\n"),
        ["trailing separator"] = text => text.Replace("\n", ",\n"),
        ["leading empty column"] = text => Lines(text, (line, _) => "," + line),
        ["columns reversed"] = text => Lines(text, (line, _) => string.Join(',', line.Split(',').Reverse())),
        ["other columns"] = text => Lines(text, (line, i) => i == 0 ? $"No.,{line},Remarks" : $"{i},{line},\"seen, and\nfine\""),
        ["headings in capitals"] = text => text.ToUpperInvariant(),
        ["headings in words"] = text => Regex.Replace(text, "_(s|mm|kpa)\\b", " ($1)").Replace('_', ' '),
        ["units row"] = text => Lines(text, (line, i) => i > 0 ? line
            : Regex.Replace(line, "_(s|mm|kpa)\\b", "") + "\n"
            + Cells(line, cell => Regex.Match(cell, "(?<=_)(s|mm|kpa)$").Value is [_, ..] unit ? unit : "-")),
        ["comment among rows"] = text => Lines(text, (line, i) => i == 3 ? "# gauge tapped\n" + line : line),
        ["header repeated"] = text => Lines(text, (line, i) => i == 9 ? text.Split('\n')[0] + "\n" + line : line),
        ["row of totals"] = text => text + "Total,9999,9999,99\nSigned by the technician\n",
    };

    public static TheoryData<string> WayNames => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_whole_test_reads_the_same(string way) => AssertIsModel(Read(Ways[way](Plain)));

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_stage_reads_the_same(string way) =>
        AssertIsModel(Read(Ways[way](Csv("time_s,settlement_mm", p => $"{p.S},{p.Mm:0.000}", stage: 1))), stages: 1, hasStresses: false);

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_curve_reads_the_same(string way)
    {
        var record = Read(Ways[way](Curve));

        Assert.Equal(1.125, record.Specimen.InitialVoidRatio);
        Assert.Equal([25, 100, 400, 1600, 100], record.Stages.Select(stage => stage.StressKPa));
        Assert.Equal([1.101, 1.05, 0.905, 0.712, 0.801], record.Stages.Select(stage => stage.Reported?.EndVoidRatio));
    }

    [Theory]
    [InlineData("utf-16", "Stage,Vertical stress (kN/m²),Elapsed time (s),Settlement (mm)")]
    [InlineData("utf-16BE", "Load step,σ'v [kPa],t [s],Δh [mm]")]
    [InlineData("windows-1252", "Laststufe,Spannung [kN/m²],Zeit [s],Höhenänderung [mm]")]
    [InlineData("windows-1252", "Palier,Contrainte (kPa),Durée (s),Déplacement (mm)")]
    [InlineData("ibm850", "Escalón,Presión (kPa),Tiempo (seg),Deformación (mm)")]
    [InlineData("utf-8", "Estágio,Tensão (kPa),Tempo (s),Recalque (mm)")]
    [InlineData("utf-8", "Belastingstap,Spanning in kPa,Tijd in s,Zetting in mm")]
    [InlineData("utf-8", "مرحله,تنش (کیلوپاسکال),زمان (ثانیه),نشست (میلی\u200Cمتر)")]
    [InlineData("windows-1256", "مرحله,تنش (kPa),زمان (ثانيه),نشست (mm)")]
    [InlineData("gb2312", "级数,压力（kPa）,时间/s,变形量(mm)")]
    [InlineData("windows-1252", "Gradino,Pressione (kPa),Tempo (secondi),Cedimento (mm)")]
    [InlineData("windows-1250", "Stopień,Naprężenie [kPa],Czas [s],Osiadanie [mm]")]
    [InlineData("windows-1254", "Kademe,Basınç (kPa),Süre (sn),Sıkışma (mm)")]
    [InlineData("utf-8", "KADEME,GERİLME (kPa),ZAMAN (saniye),OTURMA (mm)")]
    [InlineData("windows-1251", "Ступень,Давление (кПа),Время (с),Осадка (мм)")]
    [InlineData("utf-8", "Ступень,\"Напряжение, кПа\",\"Время, сек\",\"Отсчёт по индикатору, мм\"")]
    [InlineData("utf-8", "StageNo,StressKPa,ElapsedS,SettlementMm")]
    public void Headings_are_known_in_each_language_and_encoding(string encoding, string header)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        AssertIsModel(Read(Encoding.GetEncoding(encoding).GetBytes(Csv(header, p => $"{p.Stage},{p.KPa},{p.S},{p.Mm}"))));
    }

    [Theory]
    [InlineData("Tensione verticale (kPa),Indice dei vuoti")]
    [InlineData("Obciążenie (kPa),Wskaźnik porowatości")]
    [InlineData("Düşey gerilme (kPa),Boşluk oranı")]
    [InlineData("Давление (кПа),Коэффициент пористости")]
    public void A_void_ratio_is_known_in_each_language(string header) =>
        Assert.Equal(1.125, Read(Curve.Replace("stress_kpa,void_ratio", header)).Specimen.InitialVoidRatio);

    [Theory]
    [InlineData("stress_kpa\t\ttime_s\t\t\tsettlement_mm", "\t")]
    [InlineData("Stress   Elapsed time   Settlement\n[kPa]    [s]    [mm]\n", "\t")]
    [InlineData("stress_kpa time_s settlement_mm", "\t")]
    [InlineData("\tstress_kpa \t\ttime_s\tsettlement_mm", "   ")]
    [InlineData("Stress;;Time;Settlement\n(kPa);;(s);(mm)", ";")]
    [InlineData("stress_kpa,time_s,settlement_mm", ";")]
    [InlineData("#___sigv_(kPa)_____t_(s)_____dial_(mm)___", "\t")]
    [InlineData("sigma1   t   Settlement\n[kPa]    [s]    [mm]", "\t")]
    public void Headings_are_aligned_with_the_figures_however_they_are_parted(string header, string separator) =>
        AssertIsModel(Read(Csv(header, p => string.Join(separator, p.KPa, p.S, p.Mm))));

    private static string Lines(string text, Func<string, int, string> change) =>
        string.Join('\n', text.TrimEnd().Split('\n').Select(change)) + "\n";

    private static string Cells(string text, Func<string, string> change, string separator = ",") =>
        Lines(text, (line, _) => string.Join(separator, line.Split(',').Select(change))).TrimEnd();
}
