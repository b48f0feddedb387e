using Microsoft.AspNetCore.Http.Features;
using OedoLab.Exchange;
using OedoLab.Soil;

namespace OedoLab.Files;

/// <summary>A file sent as a request's whole body, or as the one file of a multipart form, with its settings in the query.</summary>
internal sealed record Upload(string Name, byte[] Content, ImportOptions Options)
{
    private const int LongestName = 200;

    public static async Task<Upload> ReadAsync(HttpRequest request)
    {
        var options = OptionsOf(request.Query);
        var cancel = request.HttpContext.RequestAborted;
        FileImport.RequireFits(request.ContentLength ?? 0);
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = FileImport.MostBytes;
        }

        string? name = request.Query["name"];
        if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) != true)
        {
            return new Upload(Plain(name), await FileImport.ReadAsync(request.Body, cancel), options);
        }

        var file = await OnlyFileAsync(request, cancel);
        await using var content = file.OpenReadStream();
        return new Upload(Plain(name ?? file.FileName), await FileImport.ReadAsync(content, cancel), options);
    }

    private static async Task<IFormFile> OnlyFileAsync(HttpRequest request, CancellationToken cancel)
    {
        const string Remedy = "Send a form with one file and nothing else, or the file as the whole body; settings go in the query.";
        try
        {
            var form = await request.ReadFormAsync(new FormOptions { MultipartBodyLengthLimit = FileImport.MostBytes }, cancel);
            return form is { Count: 0, Files: [var file] } ? file : throw new RefusalException(Remedy);
        }
        catch (Exception broken) when (broken is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new RefusalException($"The form cannot be read. {Remedy}", broken);
        }
    }

    /// <summary>A misspelt setting is refused, since the file would otherwise be read without it.</summary>
    private static ImportOptions OptionsOf(IQueryCollection query)
    {
        var options = new ImportOptions();
        foreach (var (key, values) in query.Where(pair => pair.Key is not ("name" or "again" or "reason" or "layout" or "remember")))
        {
            var setting = Array.Find(ImportSettings.All, known => known.Parameter == key || known.Flag[2..] == key)
                ?? throw new RefusalException(
                    $"There is no setting \"{key}\". Use {string.Join(", ", ImportSettings.All.Select(known => known.Parameter))}.");
            try
            {
                options = setting.Apply(options, values.ToString());
            }
            catch (FormatException wrong)
            {
                throw new RefusalException($"{key}: {wrong.Message}", wrong);
            }
        }

        return options;
    }

    /// <summary>The name is only ever shown, never opened; it loses its folders and control characters.</summary>
    private static string Plain(string? name) =>
        Printable.Of((name ?? "").Split('/', '\\')[^1]).Trim() is [_, ..] plain ? string.Concat(plain.Take(LongestName)) : "upload";
}
