using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Text;
using OedoLab.Soil;

namespace OedoLab.Exchange.Ags;

/// <summary>The wanted groups of an AGS4 or AGS3 file, as sent. Faults in the other groups do not matter.</summary>
internal sealed class AgsGroups
{
    private readonly Dictionary<string, List<AgsRow>> rows = [];
    private List<AgsRow>? group;
    private List<string> headings = [];
    private Dictionary<string, string> units = [];
    private bool unitsGoOn;

    public bool IsVersion3 { get; private set; }

    public IReadOnlyList<AgsRow> this[string name] => rows[name];

    public static AgsGroups Read(SourceFile file, string? encoding, params string[] wanted)
    {
        file.RequireDocumentSize();

        // The first letter outside ASCII may come late in the file.
        var whole = new byte[file.Content.Length];
        file.Content.ReadExactly(whole);
        file.Content.Position = 0;
        using var lines = new LineReader(file, encoding is null
            ? TextEncodings.Unicode(whole) ?? TextEncodings.Named("1252")
            : TextEncodings.Of(whole, encoding));
        return Of(DelimitedRows.Of(lines, ','), wanted);
    }

    public static AgsGroups Of(IEnumerable<Row> lines, string[] wanted)
    {
        var groups = new AgsGroups();
        Array.ForEach(wanted, name => groups.rows[name] = []);
        foreach (var row in lines.Where(row => !row.IsEmpty))
        {
            groups.Take(row);
        }

        return groups;
    }

    private void Take(Row row)
    {
        var lead = row[0].Text;
        if (lead == "GROUP" || lead.StartsWith("**", StringComparison.Ordinal))
        {
            IsVersion3 = lead != "GROUP";
            group = rows.GetValueOrDefault(IsVersion3 ? lead.TrimStart('*', '?') : row[1].Text);
            headings = [];
            units = [];
            unitsGoOn = false;
        }
        else if (group is not null)
        {
            var cells = row.Cells.ConvertAll(cell => cell.Text);
            if (IsVersion3)
            {
                TakeVersion3(group, cells, row.Number);
            }
            else if (lead == "HEADING")
            {
                headings = cells;
            }
            else if (lead == "UNIT")
            {
                units = ByHeading(cells);
            }
            else if (lead == "DATA")
            {
                group.Add(Data(cells, row.Number));
            }
        }
    }

    /// <summary>AGS3 breaks long rows: headings and units after a comma, data with a row that opens with &lt;CONT&gt;.</summary>
    private void TakeVersion3(List<AgsRow> into, List<string> cells, int line)
    {
        if (cells[0].StartsWith('*'))
        {
            headings.AddRange(cells.Where(cell => cell.Length > 0).Select(cell => cell.TrimStart('*', '?').Replace("HOLE_ID", "LOCA_ID")));
        }
        else if (cells[0] == "<UNITS>" || unitsGoOn)
        {
            List<string> all = [.. units.Values, .. cells];
            unitsGoOn = all.Count < headings.Count && cells[^1].Length == 0;
            units = ByHeading(unitsGoOn ? all[..^1] : all);
        }
        else if (cells[0] == "<CONT>" && into.Count > 0)
        {
            into[^1].Continue(ByHeading(cells).Skip(1));
        }
        else
        {
            into.Add(Data(cells, line));
        }
    }

    private AgsRow Data(List<string> cells, int line) => new(ByHeading(cells), units, line)
    {
        Fault = cells.Count < headings.Count || cells.Skip(headings.Count).Any(cell => cell.Length > 0)
            ? new RefusalException(
                $"Line {line} has {cells.Count} fields under {headings.Count} headings. Ask the sender for a corrected file.")
            : null,
    };

    private Dictionary<string, string> ByHeading(List<string> cells) =>
        headings.Zip(cells).DistinctBy(pair => pair.First).ToDictionary(pair => pair.First, pair => pair.Second);
}
