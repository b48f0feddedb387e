using OedoLab.Exchange.Layouts;
using OedoLab.Results;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Files;

/// <summary>Reads and reduces files side by side. What is refused does not stop the rest.</summary>
internal static class FileReduction
{
    /// <returns>Tests and errors in the order of the files, and the layout of the first file that has one.</returns>
    public static (ReducedFiles Files, FileLayout? Layout) Reduce(FileRequest request, TextWriter messages)
    {
        var each = new (ReducedFiles Files, FileLayout? Layout)[request.Inputs.Length];
        Parallel.For(0, each.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
        {
            try
            {
                each[i] = Reduce(request.Inputs[i], request, messages);
            }
            catch (Exception failure)
            {
                each[i] = (new ReducedFiles([], [new SourceError(request.Inputs[i].Source, Explain(failure))]), null);
            }
        });
        var all = new ReducedFiles([.. each.SelectMany(file => file.Files.Tests)], [.. each.SelectMany(file => file.Files.Errors)]);
        return (all, each.Select(file => file.Layout).FirstOrDefault(layout => layout is not null));
    }

    /// <summary>Names the test in a refusal, when its file holds several.</summary>
    public static string Naming(IReadOnlyList<TestRecord> records, int index, RefusalException refusal) =>
        records.Count == 1 ? refusal.Message : $"Test {index + 1} of {records.Count}: {refusal.Message}";

    /// <summary>Even a fault of ours on one file must not cost the results of the others.</summary>
    private static string Explain(Exception failure) => failure is RefusalException or IOException
        ? failure.Message
        : $"OedoLab failed on this file ({failure.GetType().Name}: {failure.Message}). Please report it, with the file.";

    private static (ReducedFiles, FileLayout?) Reduce(CommandInput input, FileRequest request, TextWriter messages)
    {
        var path = input.Source;
        using var file = input.Open();
        var progress = new ReadingProgress(path, messages, TimeProvider.System);
        var reading = request.AskerOf(input).Accept(SourceRecords.Read(file, path, request.Options, progress.Report));
        var records = reading.Records;
        var (tests, errors) = (new List<TestResult>(), new List<SourceError>());
        for (var i = 0; i < records.Count; i++)
        {
            try
            {
                tests.Add(TestReduction.Reduce(records[i]));
            }
            catch (RefusalException refusal)
            {
                errors.Add(new SourceError(path, Naming(records, i, refusal)));
            }
        }

        return (new ReducedFiles(tests, errors), reading.Layout);
    }
}
