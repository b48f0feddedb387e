using System.CommandLine;
using OedoLab.CommandLine;
using OedoLab.Keeping;
using OedoLab.Soil;
using OedoLab.Storage;

namespace OedoLab.Upgrading;

internal static class UpgradeCommand
{
    public static Command Create()
    {
        var data = DataOption.Create();
        var previous = new Option<string>("--previous")
        {
            Description = "The program of release 0.1.0, which gives the figures that were signed under it.",
            HelpName = "PATH",
            Required = true,
        };
        var command = new Command("upgrade", "Compares what was accepted or checked under 0.1.0 with today's results.") { data, previous };
        command.SetAction(parsed =>
        {
            using var database = LabDatabase.OpenExisting(parsed.GetRequiredValue(data), TimeProvider.System);
            var (upgrade, program) = (new MethodUpgrade(database), new PreviousProgram(parsed.GetRequiredValue(previous)));
            var pending = upgrade.Pending(withUnknown: true);
            var failures = pending.Count(testId => !TryReview(upgrade, program, testId));
            Console.WriteLine($"Tests compared: {pending.Count - failures} of {pending.Count}.");
            return failures == 0
                ? ExitCode.Success
                : throw new RefusalException("The others are left as they were. Put the cause right, and run this again.");
        });
        return command;
    }

    private static bool TryReview(MethodUpgrade upgrade, PreviousProgram program, long testId)
    {
        try
        {
            foreach (var verdict in upgrade.Review(testId, program.Reduce))
            {
                var moved = verdict.Reason?.Figures.Where(figure => figure.Stage == verdict.Stage).Select(FigureWords.InALine);
                Console.WriteLine($"Test {testId}, {(verdict.Stage is { } number ? $"stage {number}" : "check")}: "
                    + (moved is null ? "stands" : string.Join("; ", moved.Prepend("back for review"))));
            }

            return true;
        }
        catch (RefusalException refusal)
        {
            Console.Error.WriteLine(Printable.Of($"Test {testId}: {refusal.Message}"));
            return false;
        }
    }
}
