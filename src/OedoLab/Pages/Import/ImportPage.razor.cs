using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using OedoLab.Access;
using OedoLab.Exchange;
using OedoLab.Files;
using OedoLab.Pages.Controls;
using OedoLab.Soil;
using OedoLab.Storage;

namespace OedoLab.Pages.Import;

public sealed partial class ImportPage(NavigationManager navigation)
{
    private readonly PageAction action = new();
    private List<DroppedFile> files = [];
    private List<ImportEntry> entries = [];
    private ImportEntry? chosen;
    private FileProgress progress = null!;
    private bool areJoined;
    private bool isBusy;

    [Inject]
    private ImportStore Imports { get; set; } = null!;

    [Inject]
    private LayoutStore Layouts { get; set; } = null!;

    [Inject]
    private CurrentPerson Person { get; set; } = null!;

    private string Title => files switch
    {
        [] => "Drop files here, or tap to choose them",
        [var only] => only.Name,
        _ => $"{files.Count} files",
    };

    private string ImportLabel
    {
        get
        {
            var ready = entries.FindAll(entry => entry.IsReady);
            var tests = ready.Sum(entry => entry.Preview!.Tests.Count);
            return (tests > 1 ? $"Import {tests} tests" : "Import") + (ready.Exists(entry => entry.Earlier.Count > 0) ? " again" : "");
        }
    }

    private async Task LoadAsync(InputFileChangeEventArgs dropped)
    {
        if (isBusy)
        {
            return;
        }

        files = [];
        Show([]);
        isBusy = true;
        await action.RunAsync(async () => files = await ReceiveAsync(dropped));
        isBusy = false;
        await JoinAsync(joins: false);
    }

    private async Task<List<DroppedFile>> ReceiveAsync(InputFileChangeEventArgs dropped)
    {
        var arriving = dropped.FileCount <= ImportLimits.Stages
            ? dropped.GetMultipleFiles(ImportLimits.Stages)
            : throw new RefusalException($"Drop at most {ImportLimits.Stages} files at a time.");
        FileImport.RequireFits(arriving.Sum(file => file.Size));
        var received = new List<DroppedFile>();
        foreach (var file in arriving.OrderBy(file => file.Name, StringComparer.OrdinalIgnoreCase))
        {
            received.Add(await DroppedFile.ReceiveAsync(
                file, share => progress.Report("Receiving", (received.Count + share) / arriving.Count)));
        }

        return received;
    }

    private Task JoinAsync(bool joins)
    {
        areJoined = joins;
        var each = joins ? [DroppedFile.Bundle(files)] : files;
        Show(each.ConvertAll(file => new ImportEntry(file, Imports.TestsFrom(file.Content), joins)));
        return ReadAsync();
    }

    private void Show(List<ImportEntry> shown)
    {
        entries = shown;
        chosen = shown.FirstOrDefault();
    }

    private Task ReadAllAsync()
    {
        entries.ForEach(entry => entry.Outdate());
        return ReadAsync();
    }

    /// <summary>One reading at a time; choices made meanwhile are caught up with afterwards.</summary>
    private async Task ReadAsync()
    {
        if (isBusy)
        {
            return;
        }

        isBusy = true;
        while (entries.Find(entry => entry.IsStale) is { } stale)
        {
            progress.Report("Reading", 0);
            await stale.ReadAsync(Layouts, share => progress.Report("Reading", share));
            StateHasChanged();
        }

        isBusy = false;
    }

    /// <summary>Files that are not ready stay on the page.</summary>
    private void Store()
    {
        var ids = new List<long>();
        var names = entries.ConvertAll(entry => entry.File.Name);
        foreach (var entry in entries.FindAll(entry => entry.IsReady))
        {
            ids.AddRange(entry.Preview!.Store(Imports, Person.Author(), again: entry.Earlier.Count > 0));
            files.Remove(entry.File);
            Show(entries.FindAll(other => other != entry));
        }

        if (entries.Count == 0 && ids.Count > 0)
        {
            var list = names is [var name] ? $"/tests?q={Uri.EscapeDataString(name)}" : "/tests";
            navigation.NavigateTo(ids is [var only] ? $"/tests/{only}" : list);
        }
    }
}
