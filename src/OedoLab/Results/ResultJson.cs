using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Results;

/// <summary>Results as JSON, the same from the command line and from the API.</summary>
internal static class ResultJson
{
    private static readonly ResultJsonContext Context = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    });

    // An earlier release did not write the members that have been added since, required or not.
    private static readonly JsonSerializerOptions Reading = new(Context.Options)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver
        {
            Modifiers = { type => type.Properties.ToList().ForEach(member => member.IsRequired = false) },
        },
    };

    public static string Serialize(TestResult result) => JsonSerializer.Serialize(result, Context.TestResult);

    /// <summary>Results as this or another release wrote them, without the points of their time plots.</summary>
    /// <param name="record">The one that they were worked out from.</param>
    public static TestResult Read(string json, TestRecord record)
    {
        var results = JsonElement.Parse(json);
        return results.Deserialize<TestResult>(Reading)! with
        {
            Record = record,
            MethodVersion = results.GetProperty("methodVersion").GetInt32(),
        };
    }

    public static void Write(Stream output, IReadOnlyList<TestResult> tests, IReadOnlyList<SourceError> errors)
    {
        JsonSerializer.Serialize(output, new ReducedFiles(tests, errors), Context.ReducedFiles);
        output.WriteByte((byte)'\n');
    }
}

/// <summary>A file that was refused, and why.</summary>
internal sealed record SourceError(string Source, string Message);

internal sealed record ReducedFiles(IReadOnlyList<TestResult> Tests, IReadOnlyList<SourceError> Errors);

[JsonSerializable(typeof(ReducedFiles))]
internal sealed partial class ResultJsonContext : JsonSerializerContext;
