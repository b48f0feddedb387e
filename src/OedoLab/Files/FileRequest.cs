using System.CommandLine;
using System.CommandLine.Parsing;
using OedoLab.Exchange;
using OedoLab.Exchange.Importing;
using OedoLab.Soil;

namespace OedoLab.Files;

/// <summary>The files of one command and the options that they share.</summary>
internal sealed class FileRequest
{
    private readonly ParseResult parsed;
    private readonly Lazy<List<IReadOnlyList<IdleOption>>> idleInEach;

    public FileRequest(ParseResult parsed, string[] paths, ImportOptions options)
    {
        this.parsed = parsed;
        Options = options;
        Inputs = options.Joins ? [new CommandInput(paths)] : [.. paths.Select(path => new CommandInput([path]))];

        // Asked only when a file leaves an option idle, so the files are seldom read twice.
        idleInEach = new(() => [.. Inputs.Select(IdleIn)]);
    }

    public CommandInput[] Inputs { get; }

    public ImportOptions Options { get; }

    public Asker AskerOf(CommandInput input) => new(
        answers => Retry(input, answers),
        option => Inputs.Length > 1 && idleInEach.Value.Exists(idle => idle.All(other => other.Flag != option.Flag)));

    /// <summary>A file that is refused might use any option.</summary>
    private IReadOnlyList<IdleOption> IdleIn(CommandInput input)
    {
        try
        {
            using var content = input.Open();
            return SourceRecords.Read(content, input.Source, Options, progress: null).IdleOptions;
        }
        catch (Exception refusal) when (refusal is RefusalException or IOException)
        {
            return [];
        }
    }

    /// <summary>
    /// The command as it was given, with the answers. For one file of several it writes no outputs, which would replace theirs.
    /// </summary>
    private string Retry(CommandInput input, IReadOnlyList<Answer> answers)
    {
        var kept = parsed.CommandResult.Children.OfType<OptionResult>()
            .Where(given => !given.Implicit && answers.All(answer => answer.Flag != given.Option.Name))
            .Where(given => Inputs.Length == 1 || given.Option.HelpName is not ("OUT" or "DIR") || given.Option.Required)
            .SelectMany(given => given.Tokens.Select(token => Phrases.Argument(token.Value)).Prepend(given.Option.Name));
        var words = input.Paths.Select(Phrases.Argument).Concat(kept);
        return $"oedolab {parsed.CommandResult.Command.Name} {string.Join(' ', words)} {FileRefusal.AsOptions(answers)}";
    }
}
