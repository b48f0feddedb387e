using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;
using OedoLab.Exchange.Exports;
using OedoLab.Results;
using OedoLab.Soil;

namespace OedoLab.Upgrading;

/// <summary>Release 0.1.0, which alone can say what figures it showed. It reads a whole record from the CSV export.</summary>
internal sealed class PreviousProgram(string path)
{
    /// <exception cref="RefusalException">It cannot be run, refuses the record, or is another program.</exception>
    public TestResult Reduce(TestResult today)
    {
        var folder = Directory.CreateTempSubdirectory("oedolab-");
        try
        {
            var file = Path.Combine(folder.FullName, "test.csv");
            using (var csv = File.Create(file))
            {
                CsvExport.WriteReadings(csv, new ExportedTest(today));
            }

            return ResultIn(Run("reduce", file, "--json"), today);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private TestResult ResultIn(string output, TestResult today)
    {
        try
        {
            var answer = JsonElement.Parse(output);
            var result = answer.GetProperty("tests").GetArrayLength() > 0
                ? ResultJson.Read(answer.GetProperty("tests")[0].GetRawText(), today.Record)
                : throw new RefusalException($"{path} refused the record: {answer.GetProperty("errors")[0].GetProperty("message")}");
            return result.MethodVersion == Verdict.FirstMethodVersion
                ? result
                : throw new RefusalException($"{path} has method version {result.MethodVersion}. Give the program of release 0.1.0.");
        }
        catch (Exception other) when (other is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new RefusalException($"{path} did not answer as OedoLab does. Give the program of release 0.1.0.", other);
        }
    }

    private string Run(params string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(Path.GetFullPath(path), arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            })!;

            // Its messages only repeat the findings and errors that are in its answer.
            process.BeginErrorReadLine();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return output;
        }
        catch (Win32Exception failure)
        {
            throw new RefusalException($"{path} cannot be run. Give the program of release 0.1.0, in its own folder.", failure);
        }
    }
}
