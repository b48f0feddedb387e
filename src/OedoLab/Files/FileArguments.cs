using System.CommandLine;
using OedoLab.Exchange;

namespace OedoLab.Files;

/// <summary>The files that a command reads, and the flags that say how.</summary>
internal sealed class FileArguments
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "CSV, text, xlsx, xls, a zip of those, GDSLAB, TOA5, AGS, BRO XML or an issued sheet",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly (ImportSetting Setting, Option Flag)[] flags;

    /// <summary>Adds them to the command.</summary>
    public FileArguments(Command command)
    {
        files.Validators.Add(result =>
        {
            // A misspelt flag would otherwise be taken for a file, and the test reduced without it.
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !File.Exists(token.Value)) is { } unknown)
            {
                result.AddError($"There is no option {unknown.Value}.");
            }
        });
        command.Arguments.Add(files);
        flags = Array.ConvertAll(ImportSettings.All, setting => (setting, FlagFor(setting)));
        Array.ForEach(flags, entry => command.Options.Add(entry.Flag));
    }

    /// <summary>Windows shells leave * and ? to the program.</summary>
    public string[] Paths(ParseResult parsed) => [.. parsed.GetRequiredValue(files).SelectMany(Matches)];

    public ImportOptions Options(ParseResult parsed) => flags.Aggregate(
        new ImportOptions(),
        (options, entry) => TextOf(parsed, entry.Flag) is { } text ? entry.Setting.Apply(options, text) : options);

    private static IEnumerable<string> Matches(string path)
    {
        var (folder, pattern) = (Path.GetDirectoryName(path) is [_, ..] named ? named : ".", Path.GetFileName(path));
        return pattern.AsSpan().ContainsAny('*', '?') && !File.Exists(path) && Directory.Exists(folder)
            && Directory.GetFiles(folder, pattern) is [_, ..] found
            ? found.Order(StringComparer.Ordinal)
            : [path];
    }

    private static string? TextOf(ParseResult parsed, Option flag) =>
        flag is Option<string> valued ? parsed.GetValue(valued) : parsed.GetValue((Option<bool>)flag) ? bool.TrueString : null;

    private static Option FlagFor(ImportSetting setting)
    {
        if (setting.ValueName is null)
        {
            return new Option<bool>(setting.Flag) { Description = setting.Help };
        }

        var flag = new Option<string>(setting.Flag) { Description = setting.Help, HelpName = setting.ValueName };
        flag.Validators.Add(result =>
        {
            try
            {
                _ = result.Tokens is [var token] ? setting.Apply(new ImportOptions(), token.Value) : null;
            }
            catch (FormatException wrong)
            {
                result.AddError($"{setting.Flag}: {wrong.Message}");
            }
        });
        return flag;
    }
}
