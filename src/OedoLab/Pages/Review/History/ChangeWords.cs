using System.Text.Json;
using System.Text.RegularExpressions;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Pages.Review.History;

/// <summary>An entry of the audit trail for people to read: what was done, and each value that it changed.</summary>
internal static partial class ChangeWords
{
    private const int MostLines = 14;
    private const string OfStage = "stage-";

    // Longer endings first, so that "PerHour" is not left over from a shorter one.
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("MgPerM3", "Mg/m³"), ("MmPerHour", "mm/h"), ("Percent", "%"), ("KPa", "kPa"), ("Mm", "mm"), ("Kg", "kg"),
        ("G", "g"), ("M", "m"), ("S", "s"), ("C", "°C"),
    ];

    public static string Heading(AuditEntry entry)
    {
        var words = entry.Action.Replace('-', ' ');
        var sentence = char.ToUpperInvariant(words[0]) + words[1..];
        return StageOf(entry) switch
        {
            null when EventOf(entry) is { } code => $"{sentence}: {code.Replace('-', ' ')}",
            null => sentence,
            var number when entry.Action.StartsWith(OfStage, StringComparison.Ordinal) => $"Stage {number} {words[OfStage.Length..]}",
            var number => $"{sentence}, stage {number}",
        };
    }

    public static IReadOnlyList<string> Lines(AuditEntry entry)
    {
        // A split leaves two stages, and the later one is the news.
        var isSplit = entry is { Action: "stage-split", New.ValueKind: JsonValueKind.Array };
        var lines = isSplit ? Lines(null, entry.New!.Value[1], isOfStage: true) : Lines(entry.Old, entry.New, StageOf(entry) is not null);
        return lines.Count > MostLines ? [.. lines.Take(MostLines), $"and {lines.Count - MostLines} more"] : lines;
    }

    private static List<string> Lines(JsonElement? oldJson, JsonElement? newJson, bool isOfStage)
    {
        var before = new AuditValues(oldJson, isOfStage).ByPath;
        var after = new AuditValues(newJson, isOfStage).ByPath;
        List<string> lines = [];
        foreach (var path in after.Keys.Union(before.Keys))
        {
            var (was, now) = (before.GetValueOrDefault(path), after.GetValueOrDefault(path));
            var (label, unit) = Named(path);
            if (was != now && oldJson is not null && newJson is not null)
            {
                lines.Add($"{label}: {was ?? "none"} → {now ?? "none"} {(now is null ? "" : unit)}".TrimEnd());
            }
            else if (was != now && (now ?? was) is not ("no" or AuditValues.NoPicks))
            {
                lines.Add($"{label}: {now ?? was} {unit}".TrimEnd());
            }
        }

        return lines;
    }

    /// <summary>/specimen/finalMassG is the final mass, in g.</summary>
    private static (string Label, string Unit) Named(string path)
    {
        var name = path.Split('/')[^1];
        if (path.StartsWith(AuditValues.MovedFigures, StringComparison.Ordinal))
        {
            return (SignedFigures.LabelOf(name), "");
        }

        var (ending, unit) = Units.FirstOrDefault(each => name.EndsWith(each.Ending, StringComparison.Ordinal), (Ending: "", Unit: ""));
        return (Capitals().Replace(name[..^ending.Length], " $0").ToLowerInvariant(), unit);
    }

    private static string? EventOf(AuditEntry entry) =>
        entry.New is { ValueKind: JsonValueKind.Object } value && value.TryGetProperty("code", out var code) ? code.GetString() : null;

    private static int? StageOf(AuditEntry entry) => NumberIn(entry.New) ?? NumberIn(entry.Old);

    private static int? NumberIn(JsonElement? side) =>
        side is { ValueKind: JsonValueKind.Object } value && value.TryGetProperty("number", out var number) ? number.GetInt32() : null;

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capitals();
}
