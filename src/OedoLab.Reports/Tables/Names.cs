using OedoLab.Soil;
using OedoLab.Soil.Compression;
using OedoLab.Soil.Creep;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Reports.Tables;

/// <summary>The words for each choice and class.</summary>
internal static class Names
{
    public const string IntervalAllows = "allows for scatter, for creep that runs during primary consolidation, and for a daily swing "
        + "in temperature. It leaves out sampling, and differences between laboratories.";

    public static string Rough(string text, bool isRough) => isRough ? $"{text} (rough)" : text;

    public static string Of(TestStandard standard) => standard switch
    {
        TestStandard.Iso => "ISO 17892-5",
        TestStandard.Bs => "BS 1377-5",
        _ => "ASTM D2435",
    };

    public static string Of(CvMethod? method) => method switch
    {
        CvMethod.RootTime => "root time",
        CvMethod.LogTime => "log time",
        CvMethod.CurveFit => "curve fit",
        _ => Figures.Missing,
    };

    public static string Of(CreepModel model) => model switch
    {
        CreepModel.GeneralisedMaxwell => "Gen. Maxwell",
        CreepModel.LogTime => "Log time",
        _ => model.ToString(),
    };

    public static string Of(SampleQualityClass? quality) => quality switch
    {
        SampleQualityClass.VeryGoodToExcellent => "very good to excellent",
        SampleQualityClass.GoodToFair => "good to fair",
        SampleQualityClass.Poor => "poor",
        SampleQualityClass.VeryPoor => "very poor",
        _ => Figures.Missing,
    };

    public static string Of(Severity severity) => severity == Severity.Blocking ? "Must be resolved" : severity.ToString();
}
