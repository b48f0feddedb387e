using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil;

namespace OedoLab.Exchange.Layouts;

/// <summary>A <see cref="FileLayout"/> as JSON that a person can read and correct.</summary>
internal static class LayoutJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false), new UnitByName() },
    };

    public static string Write(FileLayout layout) => JsonSerializer.Serialize(layout, Options) + "\n";

    /// <exception cref="RefusalException">It is not a layout that can be followed.</exception>
    public static FileLayout Read(string json)
    {
        FileLayout? layout;
        try
        {
            layout = JsonSerializer.Deserialize<FileLayout>(json.TrimStart('\uFEFF'), Options);
        }
        catch (JsonException fault)
        {
            throw new RefusalException(
                $"This is not a layout: it cannot be read at {fault.Path}, line {fault.LineNumber + 1}. Correct it, or save it again.",
                fault);
        }

        if (layout?.Version != FileLayout.CurrentVersion)
        {
            throw new RefusalException($"This OedoLab reads layouts of version {FileLayout.CurrentVersion}. Save the layout again.");
        }

        OptionOverlay.Validate(layout.Under(new ImportOptions { StressUnit = layout.CaptionStressUnit }));
        return layout.Headers.Count > 0 && layout.Headers.All(IsWhole)
            ? layout
            : throw new RefusalException(
                "Each table of a layout needs a column of time or stress and one of its movement, numbered from 1. Correct the layout.");
    }

    private static bool IsWhole(HeaderLayout? header) =>
        header is { Tables.Count: > 0 } && header.Headings.All(heading => heading is not null) && header.Tables.All(IsWhole);

    private static bool IsWhole(TableLayout? table) =>
        table is { Span: null or { First: > 0, Last: null or > 0 } }
        && table.Columns.All(column => column is { Number: > 0 and <= ImportLimits.Columns })
        && ColumnLayout.IsMovement(table.Movement)
        && (table.Key, table[table.Movement]) is (not null, not null);

    private sealed class UnitByName : JsonConverter<Unit>
    {
        public override Unit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Units.Named(reader.GetString() ?? "") ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, Unit value, JsonSerializerOptions options) => writer.WriteStringValue(value.Name);
    }
}
