using OedoLab.Exchange.Importing;
using OedoLab.Soil;

namespace OedoLab.Exchange.Grids;

/// <summary>
/// A file's cells, sheet by sheet, with nothing yet said of what they mean. The first of the three steps of reading a table.
/// </summary>
/// <param name="Notes">How the bytes became cells.</param>
internal sealed record Grid(IReadOnlyList<Sheet> Sheets, ImportNotes Notes)
{
    private const int MostNamesShown = 20;

    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; init; }

    public bool IsWorkbook => Separator is null;

    /// <returns>Null for a kind of file that fixes its own fields.</returns>
    public static Grid? Of(SourceFile file, FileKind kind, string? encoding) => kind switch
    {
        FileKind.Table => TextGrid.Read(file, encoding),
        FileKind.Workbook => WorkbookGrid.Read(file),
        FileKind.Bundle => FileBundle.Read(file, encoding),
        _ => null,
    };

    /// <summary>The sheets that the options name, in their order, or else all that are not hidden.</summary>
    public Grid Chosen(ImportOptions options)
    {
        var notes = Notes.Copy();
        var names = options.Sheet is { } only ? [only] : options.Sheets;
        if (names.Count > 0 && Sheets is [{ Name: not null }, ..])
        {
            return this with { Sheets = [.. names.Select(Named).Distinct()], Notes = notes };
        }

        foreach (var hidden in Sheets.Where(sheet => sheet.IsHidden))
        {
            notes.Say($"The hidden {hidden.Title} was left out.");
        }

        return this with { Sheets = [.. Sheets.Where(sheet => !sheet.IsHidden)], Notes = notes };
    }

    private Sheet Named(string name) =>
        Sheets.FirstOrDefault(sheet => sheet.Name!.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new RefusalException(
            $"There is no {Sheets[0].Noun} {Phrases.Quote(name)}. "
            + $"Give --sheet one of {Phrases.FirstFew([.. Sheets.Select(sheet => Phrases.Quote(sheet.Name!))], MostNamesShown)}.");
}
