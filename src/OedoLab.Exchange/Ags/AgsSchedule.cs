using OedoLab.Exchange.Importing;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Ags;

/// <summary>The samples on which a client asks for oedometer tests: those scheduled in LBST, or with no schedule all in SAMP.</summary>
internal static class AgsSchedule
{
    private static readonly string[] TestWords = ["oed", "consol", "1d", "one dimensional", "swell", "cong"];

    public static IReadOnlyList<TestIdentity> Read(SourceFile file)
    {
        if (FileKinds.Of(file) != FileKind.Ags)
        {
            throw new RefusalException("A schedule must be an AGS file, with its samples in LBST or SAMP.");
        }

        var groups = AgsGroups.Read(file, null, "PROJ", "SAMP", "LBST");
        var project = groups["PROJ"] is [var first, ..] ? first : null;
        var samples = groups["SAMP"].ToLookup(row => row.SampleKey);
        var wanted = (groups["LBST"].Count == 0 ? groups["SAMP"] : groups["LBST"].Where(IsOedometer)).ToList();
        if (wanted.Find(row => row.Fault is not null) is { Fault: { } fault })
        {
            throw fault;
        }

        return wanted.Count == 0
            ? throw new RefusalException("This AGS file schedules no oedometer test. Ask the client for its LBST or SAMP rows.")
            : wanted.ConvertAll(row => row.Identity(project) with { Description = samples[row.SampleKey].FirstOrDefault()?["SAMP_DESC"] });
    }

    private static bool IsOedometer(AgsRow row) => row["LBST_TEST"] is { } test
        && Array.Exists(TestWords, word => test.Contains(word, StringComparison.OrdinalIgnoreCase))
        && !test.Contains("triax", StringComparison.OrdinalIgnoreCase) && !test.Contains("drained", StringComparison.OrdinalIgnoreCase);
}
