using System.CommandLine;
using OedoLab.CommandLine;
using OedoLab.Exports;
using OedoLab.Results;
using OedoLab.Soil;

namespace OedoLab.Files;

/// <summary><c>oedolab reduce</c>: results from files, with no service or database.</summary>
internal static class ReduceCommand
{
    public static Command Create()
    {
        var json = new Option<bool>("--json") { Description = "Print the results as JSON in place of tables" };
        var command = new Command("reduce", "Reduces files that hold a stage, a whole test, a compression curve or many tests.") { json };
        var flags = new OutputFlags(command);
        var files = new FileArguments(command);
        var layouts = new LayoutFlags(command);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(json))
            {
                // Setting the serialiser up takes as long as reducing a test, so another core does it meanwhile.
                _ = Task.Run(() => ResultJson.Write(Stream.Null, [], []));
            }

            var paths = files.Paths(parsed);
            var outputs = flags.Prepare(parsed, paths);
            var saveLayout = layouts.Saver(parsed, paths);
            var request = new FileRequest(parsed, paths, layouts.Apply(parsed, files.Options(parsed), lab: null));
            var ((tests, errors), layout) = FileReduction.Reduce(request, Console.Error);
            Print(tests, errors, parsed.GetValue(json));
            var written = tests.Count == 0 || outputs.Write(tests);
            if (tests.Count > 0)
            {
                saveLayout?.Invoke(layout);
            }

            return written && errors.Count == 0 ? ExitCode.Success : ExitCode.Refused;
        });
        return command;
    }

    private static void Print(IReadOnlyList<TestResult> tests, IReadOnlyList<SourceError> errors, bool asJson)
    {
        using (var output = Console.OpenStandardOutput())
        {
            if (asJson)
            {
                ResultJson.Write(output, tests, errors);
            }
            else
            {
                using var text = new StreamWriter(output);
                foreach (var test in tests)
                {
                    ResultTable.Write(text, test);
                }
            }
        }

        // JSON goes to a script, so whoever runs it is told here what was assumed.
        foreach (var test in asJson ? tests : [])
        {
            foreach (var finding in test.Record.Findings.Where(finding => ImportSettings.FlagThatSettles(finding) is not null))
            {
                Console.Error.WriteLine(Printable.Of($"{test.Source}: {finding.Severity}: {ImportSettings.WithFlag(finding)}"));
            }
        }

        foreach (var error in errors)
        {
            Console.Error.WriteLine($"{error.Source}: {error.Message}");
        }
    }
}
