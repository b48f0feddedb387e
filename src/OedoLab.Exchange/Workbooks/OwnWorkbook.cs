using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Exports;
using OedoLab.Exchange.Exports.Tables;
using OedoLab.Exchange.Grids;
using OedoLab.Soil;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Workbooks;

/// <summary>Notices a workbook that OedoLab exported. It is made for people, and holds less than the record it came from.</summary>
internal sealed class OwnWorkbook
{
    private const string Remedy = "Read the CSV export or the issued sheet for the same results.";
    private bool isOwn;
    private bool isSimulated;

    /// <exception cref="RefusalException">It holds several tests, whose specimens would be mixed up.</exception>
    public OwnWorkbook(Grid grid)
    {
        foreach (var row in grid.IsWorkbook ? grid.Sheets.SelectMany(sheet => sheet.Outline) : [])
        {
            Watch(row);
        }
    }

    public TestRecord Mark(TestRecord record) => !isOwn ? record : record with
    {
        IsSimulated = isSimulated,
        Findings =
        [
            .. record.Findings,
            Finding.Warning(
                "exported-workbook",
                $"OedoLab's own workbook is read without its picks, conventions, temperatures and apparatus deformation. {Remedy}"),
        ],
    };

    private void Watch(Row row)
    {
        if (row.Number == 1 && row[0].Text == WorkbookExport.Title && row[1].Text == WorkbookExport.NameOf(1))
        {
            isOwn = true;
            if (row[2].Text == WorkbookExport.NameOf(2))
            {
                throw new RefusalException($"This is OedoLab's own workbook of several tests, which is not read back. {Remedy}");
            }
        }

        // The CSV export may have been saved again as a workbook.
        var isOwnComment = row[0].Chars.Span is ['#', ..] && ReadingsFile.IsOwnComment(row[0].Text);
        isOwn |= isOwnComment;
        isSimulated |= (isOwnComment || (isOwn && row.Number == 2)) && row.Text.Contains(ExportedTest.SimulatedMark);
    }
}
