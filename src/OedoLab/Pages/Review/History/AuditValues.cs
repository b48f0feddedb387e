using System.Text.Json;
using OedoLab.Reports.Tables;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Storage;
using OedoLab.Storage.Readings;

namespace OedoLab.Pages.Review.History;

/// <summary>The values on one side of an audit entry, as text, by their paths in its JSON.</summary>
internal sealed class AuditValues
{
    public const string NoPicks = "automatic";

    /// <summary>Where an upgrade's entry has the figures that it moved.</summary>
    public const string MovedFigures = "/values/";

    private const int LongestList = 20;

    // These are in the entry's heading, or are its own who and when. Signed figures are shown by the entry that finds them moved.
    private static readonly string[] SaidElsewhere = ["id", "number", "accepted", "by", "at", "decidedBy", "figures", "withdrawal"];

    private readonly bool isOfStage;

    public AuditValues(JsonElement? root, bool isOfStage)
    {
        this.isOfStage = isOfStage;
        if (root is { } given)
        {
            Add("", given);
        }
    }

    public Dictionary<string, string> ByPath { get; } = [];

    private static string Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.True => "yes",
        JsonValueKind.False => "no",
        JsonValueKind.Array when value.GetArrayLength() > LongestList => $"{value.GetArrayLength()} values",
        JsonValueKind.Array => string.Join(", ", value.EnumerateArray().Select(Text)),
        JsonValueKind.Object => $"({string.Join(", ", value.EnumerateObject().Select(member => $"{member.Name} {Text(member.Value)}"))})",
        _ => value.ToString(),
    };

    private void Add(string path, JsonElement value)
    {
        if (path.EndsWith("/picks", StringComparison.Ordinal))
        {
            ByPath[path] = Picks(value.GetRawText()) is { Length: > 0 } words ? words : NoPicks;
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (var member in value.EnumerateObject().Where(member => !SaidElsewhere.Contains(member.Name)))
            {
                Add($"{path}/{member.Name}", member.Value);
            }
        }
        else if (path.StartsWith(MovedFigures, StringComparison.Ordinal))
        {
            ByPath[path] = Figures.Significant(value.Deserialize<double?>());
        }
        else if (path.EndsWith("Us", StringComparison.Ordinal) && value.ValueKind == JsonValueKind.Number)
        {
            ByPath[$"{path[..^"Us".Length]}S"] = Figures.Fixed(Microseconds.ToSeconds(value.GetInt64()), 1);
        }
        else if (Text(value) is { Length: > 0 } text)
        {
            ByPath[path.Length > 0 ? path : "value"] = text;
        }
    }

    private string Picks(string json) =>
        isOfStage ? PicksInWords.Of(StoredJson.Read<StagePicks>(json)) : PicksInWords.Of(StoredJson.Read<CompressionPicks>(json));
}
