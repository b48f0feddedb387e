using System.CommandLine;
using System.Text.Json;
using OedoLab.Api;
using OedoLab.CommandLine;
using OedoLab.Exchange.Layouts;
using OedoLab.Results;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;

namespace OedoLab.Files;

/// <summary><c>oedolab import</c>: files into the lab's database, whether or not the service runs.</summary>
internal static class ImportCommand
{
    public static Command Create()
    {
        var data =
            new Option<string>("--data") { Description = "The lab's data folder; created when missing", HelpName = "DIR", Required = true };
        var again = new Option<bool>("--again") { Description = "Import a file even if it was imported before" };
        var json = new Option<bool>("--json") { Description = "Print the tests' ids and how each was read as JSON" };
        var remember = new Option<string>("--remember")
        {
            Description = "Keep the file's layout in the lab, so that the next file of its kind is recognised",
            HelpName = "NAME",
        };
        var command = new Command("import", "Stores files, each whole or not at all, and the tests in them.")
        {
            data, again, json, remember,
        };
        var files = new FileArguments(command);
        var layouts = new LayoutFlags(command);
        command.SetAction(async (parsed, cancel) =>
        {
            var (paths, folder) = (files.Paths(parsed), parsed.GetRequiredValue(data));
            var saveLayout = layouts.Saver(parsed, paths);
            var name = parsed.GetValue(remember) is { } given ? LayoutStore.Checked(given) : null;

            // A new lab is made only for the first file that can be stored, so that a refusal leaves no folder behind.
            var database = new Lazy<LabDatabase>(() => LabDatabase.Open(folder, TimeProvider.System), LazyThreadSafetyMode.PublicationOnly);
            try
            {
                var lab = File.Exists(Path.Combine(folder, LabDatabase.FileName)) ? new LayoutStore(database.Value) : null;
                var request = new FileRequest(parsed, paths, layouts.Apply(parsed, files.Options(parsed), lab));
                var (imports, errors, layout) = await ImportAsync(request, database, parsed.GetValue(again), cancel);
                Print(imports, errors, parsed.GetValue(json));
                if (imports.Count > 0)
                {
                    saveLayout?.Invoke(layout);
                    if (name is not null)
                    {
                        new LayoutStore(database.Value).Save(name, LayoutFlags.Required(layout), Author.AtCommandLine);
                    }
                }

                return errors.Count == 0 ? ExitCode.Success : ExitCode.Refused;
            }
            finally
            {
                (database.IsValueCreated ? database.Value : null)?.Dispose();
            }
        });
        return command;
    }

    private static void Print(List<ImportReport> imports, List<SourceError> errors, bool asJson)
    {
        if (asJson)
        {
            Console.WriteLine(JsonSerializer.Serialize(new { imports, errors }, ApiJson.Options));
        }
        else
        {
            imports.ForEach(report => report.WriteTo(Console.Out));
        }

        errors.ForEach(error => Console.Error.WriteLine($"{error.Source}: {error.Message}"));
    }

    /// <returns>Also the layout of the first file that has one.</returns>
    private static async Task<(List<ImportReport>, List<SourceError>, FileLayout?)> ImportAsync(
        FileRequest request, Lazy<LabDatabase> database, bool again, CancellationToken cancel)
    {
        var (imports, errors) = (new List<ImportReport>(), new List<SourceError>());
        FileLayout? layout = null;
        foreach (var input in request.Inputs)
        {
            try
            {
                await using var source = input.Open();
                var content = await FileImport.ReadAsync(source, cancel);
                var progress = new ReadingProgress(input.Source, Console.Error, TimeProvider.System);
                var name = Path.GetFileName(input.Source);
                var file = FileImport.Prepare(name, content, request.Options, request.AskerOf(input), progress.Report);
                cancel.ThrowIfCancellationRequested();
                imports.Add(ImportReport.Of(file, file.Store(new ImportStore(database.Value), Author.AtCommandLine, again)));
                layout ??= file.Layout;
            }
            catch (Exception refusal) when (refusal is RefusalException or IOException)
            {
                errors.Add(new SourceError(input.Source, refusal.Message));
            }
            catch (OperationCanceledException)
            {
                errors.Add(new SourceError(input.Source, "Stopped; neither this file nor those after it were imported."));
                break;
            }
        }

        return (imports, errors, layout);
    }
}
