using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Soil.Stages;

/// <summary>Which method's cv a stage reports, and whether the methods agree.</summary>
internal static class CvChoice
{
    // Root-time cv is commonly one to two times log-time cv, and up to three times on a rounded curve. Beyond that one of them is misled.
    private const double MinRatio = 0.6;
    private const double MaxRatio = 3;

    /// <param name="picked">A method that was chosen by hand is never quietly replaced by another.</param>
    public static StageResult Add(StageResult result, CvMethod? picked, List<Finding> findings)
    {
        (CvMethod Method, double? CvM2PerYear)? By(CvMethod? method) => method switch
        {
            CvMethod.RootTime when result.RootTime is { } root => (CvMethod.RootTime, root.CvM2PerYear),
            CvMethod.LogTime when result.LogTime is { } log => (CvMethod.LogTime, log.CvM2PerYear),
            CvMethod.CurveFit when result.CurveFit is { } fit => (CvMethod.CurveFit, fit.CvM2PerYear),
            _ => null,
        };

        // One order for every stage, so that a test's cv values can be compared with one another.
        var chosen = picked is not null ? By(picked) : By(CvMethod.RootTime) ?? By(CvMethod.LogTime) ?? By(CvMethod.CurveFit);
        if (picked is not null && chosen is null)
        {
            findings.Add(Finding.Warning("pick-unusable", "The method chosen for reporting gives no cv on this stage."));
        }

        return result with { CvMethod = chosen?.Method, CvM2PerYear = chosen?.CvM2PerYear };
    }

    public static Finding? Disagreement(StageResult result)
    {
        var (other, t50S) = result.LogTime is { } log ? ("log time", log.T50S) : ("the curve fit", result.CurveFit?.T50S);
        return t50S / result.RootTime?.ImpliedT50S is (< MinRatio or > MaxRatio) and { } ratio
            ? Finding.Warning(
                "methods-disagree", $"cv by root time is {Figures.Significant(ratio, 2)} times cv by {other}, so both are rough.")
            : null;
    }
}
