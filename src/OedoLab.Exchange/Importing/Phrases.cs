using OedoLab.Soil;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Importing;

/// <summary>Pieces of messages that repeat what a file holds.</summary>
internal static class Phrases
{
    public static string NominalHeight =>
        $"The file gives no height, so settlements are those of a specimen {Specimen.NominalHeightMm} mm high.";

    /// <summary>A file's own text in quotes: short and on one line.</summary>
    public static string Quote(string text) => $"\"{Printable.Of(text.Length > 60 ? text[..60] + "…" : text).Trim()}\"";

    /// <summary>A value as one word of a command, quoted so that a shell takes it as it is.</summary>
    public static string Argument(string value) => value.Length > 0 && value.All(c => char.IsLetterOrDigit(c) || "-_./\\:=,+%".Contains(c))
        ? value
        : value.AsSpan().ContainsAny("\"$`!") ? $"'{Printable.Of(value).Replace("'", "'\\''")}'" : $"\"{Printable.Of(value)}\"";

    public static string Range(int first, int last) => first == last ? $"{first}" : $"{first} to {last}";

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string FirstFew<T>(IReadOnlyCollection<T> items, int shown = 5) =>
        string.Join(", ", items.Take(shown)) + (items.Count > shown ? $" and {items.Count - shown:N0} more" : "");
}
