using OedoLab.Exchange.Importing;
using OedoLab.Soil;

namespace OedoLab.Files;

/// <summary>Whoever asked for a file to be read: a command or a route. It decides how a way through a refusal is put to them.</summary>
/// <param name="Retry">Words the likeliest answers as something to paste.</param>
/// <param name="IsUsedElsewhere">Whether an option acts on another of the files that it was given for.</param>
internal sealed record Asker(Func<IReadOnlyList<Answer>, string> Retry, Func<IdleOption, bool> IsUsedElsewhere)
{
    public static Asker ForOneFile { get; } = new(FileRefusal.AsOptions, _ => false);

    /// <exception cref="RefusalException">The file was refused, or an option has no effect.</exception>
    public FileReading Accept(FileReading reading)
    {
        if (reading.Refusal is { } refusal)
        {
            throw refusal.ToException(Retry);
        }

        var idle = reading.IdleOptions.Where(option => !IsUsedElsewhere(option)).ToList();
        return idle.Count == 0
            ? reading
            : throw new RefusalException(string.Join('\n', idle.Select(option => option.Message)));
    }
}
