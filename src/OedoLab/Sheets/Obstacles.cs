using OedoLab.Soil;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Tables;

namespace OedoLab.Sheets;

/// <summary>The rules on what stops a sheet from being issued. docs/sheets.md lists them.</summary>
internal static class Obstacles
{
    public static List<Obstacle> Of(TestRow test, TestResult result, LabProfile lab) =>
        [.. OfState(test), .. MissingFields(result), .. Blocking(result.Findings, null), .. OfStages(test, result), .. OfLab(lab)];

    private static IEnumerable<Obstacle> OfState(TestRow test)
    {
        if (test.Status == TestStatus.Running)
        {
            yield return new("test-running", "The test is still running. Finish it.");
        }

        if (test.Stages.Count == 0)
        {
            yield return new("no-stages", "The test has no stages, so there is nothing to report.");
        }

        if (test.OverdueSince is { } dueOn && !Given(test.OverdueReason))
        {
            yield return new(
                "calibration-overdue", $"The gauge's calibration fell due on {dueOn:yyyy-MM-dd}. Record why the results stand.");
        }
    }

    private static IEnumerable<Obstacle> MissingFields(TestResult result)
    {
        var (identity, specimen) = (result.Identity, result.Specimen);
        (bool IsGiven, string Name)[] fields =
        [
            (Given(identity.Client), "the client"),
            (Given(identity.ProjectId, identity.ProjectName), "the project's number or name"),
            (Given(identity.Borehole, identity.SampleReference, identity.SampleId), "the borehole or the sample's reference"),
            (!Given(identity.Borehole) || (identity.SampleTopM ?? identity.SpecimenDepthM) is not null, "the sample's depth"),
            (Given(identity.Description), "a description of the soil"),
            (specimen.HeightMm is not null, "the specimen's height"),
            (!specimen.HeightIsNominal, "the specimen's true height, by importing the file again"),
            (specimen.DiameterMm is not null, "the specimen's diameter"),
            (result.Initial.VoidRatio is not null, "the initial void ratio, or the masses and particle density that give it"),
        ];
        return fields.Where(field => !field.IsGiven).Select(field => new Obstacle("field-missing", $"Enter {field.Name}."));
    }

    private static IEnumerable<Obstacle> OfStages(TestRow test, TestResult result)
    {
        foreach (var (row, record, stage) in test.Stages.Zip(result.Record.Stages, result.Stages))
        {
            if (row.StressKPa is null)
            {
                yield return new("field-missing", $"Enter the stress of stage {row.Number}.", row.Number);
            }

            foreach (var obstacle in Blocking(stage.Findings, row.Number))
            {
                yield return obstacle;
            }

            // A point of an imported compression curve has no construction to review.
            if (row.Accepted is null && record is not { Readings.Count: 0, Reported: not null })
            {
                var again = row.LastEdit?.Withdrawal is null ? "" : " again: an upgrade of the methods sent it back";
                yield return new("stage-not-accepted", $"Review and accept stage {row.Number}{again}.", row.Number);
            }
        }
    }

    private static IEnumerable<Obstacle> Blocking(IEnumerable<Finding> findings, int? stage) => findings
        .Where(finding => finding.Severity == Severity.Blocking)
        .Select(finding => new Obstacle("blocking-finding", stage is null ? finding.Message : $"Stage {stage}: {finding.Message}", stage));

    private static IEnumerable<Obstacle> OfLab(LabProfile lab) => Given(lab.Name) && Given(lab.Address)
        ? []
        : [new("lab-unnamed", "An admin must enter the laboratory's name and address.", StopsCheck: false)];

    private static bool Given(params string?[] anyOf) => anyOf.Any(text => !string.IsNullOrWhiteSpace(text));
}
