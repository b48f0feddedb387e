using System.Text;
using ExcelDataReader;
using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Workbooks;
using OedoLab.Soil;

namespace OedoLab.Exchange.Grids;

/// <summary>An Excel workbook, xlsx or xls, held in memory. Formulas give their saved values.</summary>
internal static class WorkbookGrid
{
    private const int RowsBetweenReports = 4096;

    public static Grid Read(SourceFile file)
    {
        file.RequireDocumentSize();
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (file.Head is [0x50, 0x4B, ..])
        {
            Decode(() => ZipLimits.Check(file.Content));
        }

        using var reader = Decode(() => ExcelReaderFactory.CreateReader(file.Content, new ExcelReaderConfiguration { LeaveOpen = true }));
        var sheets = new List<Sheet>();
        do
        {
            var cells = CellsOf(reader, share => file.Progress?.Invoke((sheets.Count + share) / reader.ResultsCount));
            sheets.Add(new Sheet(reader.Name ?? "", Rows(cells)) { IsHidden = reader.VisibleState is "hidden" or "veryhidden" });
        }
        while (Decode(reader.NextResult));
        return new Grid(sheets, new ImportNotes("Excel workbook"));
    }

    /// <returns>Each row up to its last value.</returns>
    private static List<Cell[]> CellsOf(IExcelDataReader reader, Action<double> progress)
    {
        var rows = new List<Cell[]>();
        Func<bool> next = reader.Read;
        while (Decode(next))
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1))
            {
                width--;
            }

            // One column beyond the limit is enough for the sheet to be refused, should it be read.
            var cells = new Cell[Math.Min(width, ImportLimits.Columns + 1)];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = WorkbookCells.At(reader, i < ImportLimits.Columns ? i : width - 1);
            }

            rows.Add(cells);
            if (rows.Count % RowsBetweenReports == 0)
            {
                progress((double)rows.Count / Math.Max(reader.RowCount, rows.Count));
            }
        }

        return rows;
    }

    private static IEnumerable<Row> Rows(List<Cell[]> rows)
    {
        var row = new Row();
        foreach (var cells in rows)
        {
            row.Number++;
            row.Cells.Clear();
            row.Cells.AddRange(cells);
            yield return row;
        }
    }

    /// <summary>The library reports a damaged file through exceptions of many types.</summary>
    private static T Decode<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception damage) when (damage is not (RefusalException or OutOfMemoryException))
        {
            throw new RefusalException(
                "This is not an Excel workbook that can be read: it is damaged, locked by a password or of another kind. "
                + "Save it again as xlsx or CSV.",
                damage);
        }
    }
}
