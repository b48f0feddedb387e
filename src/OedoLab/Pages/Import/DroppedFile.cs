using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;
using OedoLab.Exchange.Grids;
using OedoLab.Files;
using OedoLab.Soil;

namespace OedoLab.Pages.Import;

/// <summary>A file that a browser has sent whole.</summary>
internal sealed record DroppedFile(string Name, byte[] Content)
{
    public static DroppedFile Bundle(List<DroppedFile> files) =>
        new(CommandInput.BundleName(files[0].Name, files.Count), FileBundle.Pack(files.Select(file => (file.Name, file.Content))));

    /// <param name="progress">Told the share received so far, from 0 to 1.</param>
    /// <exception cref="RefusalException">It is too large, or the connection broke.</exception>
    public static async Task<DroppedFile> ReceiveAsync(IBrowserFile file, Action<double>? progress = null)
    {
        FileImport.RequireFits(file.Size);
        try
        {
            await using var source = file.OpenReadStream(FileImport.MostBytes);
            var content = await FileImport.ReadAsync(source, CancellationToken.None, bytes => progress?.Invoke((double)bytes / file.Size));
            return new DroppedFile(file.Name, content);
        }
        catch (Exception broken) when (broken is IOException or TimeoutException or InvalidOperationException or JSException)
        {
            throw new RefusalException("The file did not arrive whole. Drop it again.", broken);
        }
    }
}
