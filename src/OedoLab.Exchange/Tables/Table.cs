using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Details;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Exchange.Proposals;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Tables;

/// <summary>The figures of one series, as its layout has them read: movement against time, or against stress.</summary>
internal sealed class Table
{
    private readonly PlacedTable placed;

    public Table(PlacedTable placed, Block block)
    {
        this.placed = placed;
        Header = block.Header;
        Sheet = block.Sheet;
        Columns = [.. Layout.Series.Select(column => new Column(column, Header))];
        Key = this[ColumnRole.Time] ?? this[ColumnRole.Stress]!;
        Movement = this[Layout.Movement]!;
    }

    public TableLayout Layout => placed.Layout;

    public DetailSet Details => placed.Details;

    public OpenQuestion? Doubt => placed.Doubt;

    public Header Header { get; }

    public Sheet Sheet { get; }

    public Column[] Columns { get; }

    /// <summary>Time, or in a compression curve stress.</summary>
    public Column Key { get; }

    public Column Movement { get; }

    /// <summary>
    /// A load in kg or kN, or a total stress beside the effective one. It parts the stages but does not give their stress.
    /// </summary>
    public Column? Hanger => this[ColumnRole.Stage] is { Label.Unit: not null } load ? load : null;

    public List<int> RowNumbers { get; } = [];

    /// <summary>Rows within the table that lack their time, stress or reading.</summary>
    public List<int> Incomplete { get; } = [];

    public List<Row> FirstRows { get; } = [];

    /// <summary>By number, the first row and each in which a specimen's name changes.</summary>
    public Dictionary<int, Row> OpeningRows { get; } = [];

    public Column? this[ColumnRole role] => Array.Find(Columns, column => column.Role == role);

    public string Where(int index) => Sheet.Place(RowNumbers[index]);

    public Row? OpeningRow(int index) => OpeningRows.GetValueOrDefault(RowNumbers[index]);

    public bool LoadChangesAt(int index) => Array.Exists(
        Columns, column => column.Role is ColumnRole.Stage or ColumnRole.Stress && !column.Values[index].Equals(column.Values[index - 1]));

    /// <param name="order">For each new place, the index of the row that goes there.</param>
    public void Reorder(int[] order)
    {
        Array.ForEach(Columns, column => column.Reorder(order));
        Column.Reorder(RowNumbers, order);
    }
}
