using System.Text;
using OedoLab.Access;
using OedoLab.Exchange;
using OedoLab.Exchange.Layouts;
using OedoLab.Results;
using OedoLab.Soil;
using OedoLab.Storage;

namespace OedoLab.Files;

internal static class ImportRoutes
{
    /// <summary>The answers to a refusal are given as a query.</summary>
    private static readonly Asker OverHttp = Asker.ForOneFile with
    {
        Retry = answers => string.Join('&', answers.Select(answer => $"{answer.Flag}={Uri.EscapeDataString(answer.Value)}")),
    };

    public static void Map(RouteGroupBuilder api)
    {
        api.MapPost("/imports", (
            HttpRequest request, ImportStore store, LayoutStore layouts, Caller caller,
            string? layout, string? remember, bool again = false) =>
            InTurnAsync(request, upload =>
            {
                var file = Prepare(upload, layouts, layout);
                var kept = remember is null ? null : LayoutFlags.Required(file.Layout) with { Name = LayoutStore.Checked(remember) };
                var ids = file.Store(store, caller.Author, again);
                if (kept is not null)
                {
                    layouts.Save(kept.Name!, kept, caller.Author);
                }

                return TypedResults.Created($"/api/tests/{ids[0]}", ImportReport.Of(file, ids));
            }));
        api.MapPost("/imports/preview", (HttpRequest request, LayoutStore layouts, string? layout) => InTurnAsync(request, upload =>
        {
            var json = new MemoryStream();
            ResultJson.Write(json, Prepare(upload, layouts, layout).Tests, []);
            return TypedResults.Bytes(json.ToArray(), "application/json");
        }));
        api.MapGet("/layouts", (LayoutStore layouts) => layouts.All().Select(layout => layout.Name));
        api.MapGet("/layouts/{name}", (string name, LayoutStore layouts) =>
            TypedResults.Text(LayoutJson.Write(layouts.Named(name)), "application/json", Encoding.UTF8));
        api.MapPut("/layouts/{name}", async (string name, HttpRequest request, LayoutStore layouts, Caller caller) =>
        {
            using var body = new StreamReader(request.Body);
            layouts.Save(name, LayoutJson.Read(await body.ReadToEndAsync(request.HttpContext.RequestAborted)), caller.Author);
            return TypedResults.NoContent();
        });
        api.MapDelete("/layouts/{name}", (string name, LayoutStore layouts, Caller caller) =>
        {
            layouts.Remove(name, caller.Author);
            return TypedResults.NoContent();
        });
        api.MapPost("/imports/schedule", (HttpRequest request) =>
            InTurnAsync(request, upload => TestFiles.ReadSchedule(new MemoryStream(upload.Content))));
        api.MapGet("/tests/{id:long}/original", (long id, ImportStore store) =>
        {
            var original = store.OriginalOf(id);
            return TypedResults.File(original.Content, "application/octet-stream", original.Name);
        });
    }

    private static FileImport Prepare(Upload upload, LayoutStore layouts, string? layout) =>
        FileImport.Prepare(upload.Name, upload.Content, layouts.Apply(upload.Options, layout), OverHttp);

    private static async Task<T> InTurnAsync<T>(HttpRequest request, Func<Upload, T> use)
    {
        try
        {
            return await UploadTurn.TakeAsync(() => Upload.ReadAsync(request), use, request.HttpContext.RequestAborted);
        }
        catch (RefusalException refusal) when (refusal is not (ConflictException or StorageException or NotFoundException))
        {
            throw new RefusalException(ImportSettings.Renamed(refusal.Message, setting => setting.Parameter), refusal);
        }
    }
}
