using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Grids;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Ags;

/// <summary>AGS tools save a file as a workbook with a sheet for each group.</summary>
internal static class AgsWorkbook
{
    public static bool Is(Grid grid, ImportOptions options) => options.Sheet is null
        && grid.Sheets.Any(sheet => sheet.Name == "CONS" && sheet.Outline.Take(3).Any(row => row[0].Text == "HEADING"));

    public static IReadOnlyList<TestRecord> Read(Grid grid, string source, ImportOptions options)
    {
        var lines = grid.Sheets.SelectMany(sheet => sheet.Rows.Prepend(new Row { Cells = { new Cell("GROUP"), new Cell(sheet.Name!) } }));
        return AgsTests.Read(AgsGroups.Of(lines, AgsTests.Groups), source, options);
    }
}
