using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Details;
using OedoLab.Exchange.Grids;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Proposals;

/// <summary>A layout in its place: the rows of a sheet that hold one table, or several side by side.</summary>
internal sealed record Block(Sheet Sheet, Header Header, IReadOnlyList<PlacedTable> Tables)
{
    /// <summary>By number, both ends included. There are several where a header is repeated between them.</summary>
    public List<(int First, int Last)> Ranges { get; init; } = [];

    public bool IsTimed => Tables[0].Layout.Key!.Role == ColumnRole.Time;

    /// <summary>Whether a row has anything in the columns that matter.</summary>
    public bool Reaches(Row row) =>
        Tables.Any(table => table.Layout.Columns.Any(column => column.Role != ColumnRole.Test && !row[column.Index].IsEmpty));
}

/// <summary>One table of a <see cref="Block"/>.</summary>
internal sealed record PlacedTable(TableLayout Layout)
{
    /// <summary>What stands over, beside and under it, its stage's caption included.</summary>
    public DetailSet Details { get; init; } = new();

    /// <summary>Why its layout is only one of several.</summary>
    public OpenQuestion? Doubt { get; init; }
}
