using OedoLab.Exchange.Cells;
using OedoLab.Exchange.Importing;

namespace OedoLab.Exchange.Grids;

/// <summary>The rows of a workbook's sheet, or of a text file. Empty rows are left out, and the others keep their numbers.</summary>
/// <param name="name">Null for a text file that is read by itself.</param>
/// <param name="rows">May be gone through more than once, and may refill one row.</param>
internal sealed class Sheet(string? name, IEnumerable<Row> rows)
{
    private readonly Lazy<Outline> outline = new(() => Grids.Outline.Of(rows.Where(row => !row.IsEmpty)));

    public string? Name => name;

    /// <summary>"sheet", or "file" for one of a bundle.</summary>
    public string Noun { get; init; } = "sheet";

    public string Title => name is null ? "the file" : $"{Noun} {Phrases.Quote(name)}";

    /// <summary>The part of the name that may tell a stage or its load.</summary>
    public string Caption => Noun == "file" && Path.GetExtension(name).AsSpan().ContainsAnyInRange('A', 'z')
        ? Path.GetFileNameWithoutExtension(name!)
        : name ?? "";

    public bool IsHidden { get; init; }

    /// <summary>Its rows are the file's columns.</summary>
    public bool IsTurned { get; init; }

    public string RowNoun => IsTurned ? "column" : "row";

    /// <summary>Enough of the rows to see how the sheet is laid out. They may be kept.</summary>
    public List<Row> Outline => outline.Value.Rows;

    /// <summary>Every row. A long text file is read again rather than held.</summary>
    public IEnumerable<Row> Rows => outline.Value.IsWhole ? Outline : rows.Where(row => !row.IsEmpty);

    /// <summary>Follows the numbers of rows in a message.</summary>
    public string Suffix => name is null ? "" : $" of {Title}";

    public string Place(int number) => $"{RowNoun} {number}{Suffix}";

    /// <summary>The number of the last row that a row of the outline stands for.</summary>
    public int Through(Row row) => outline.Value.LastLike.GetValueOrDefault(row.Number, row.Number);
}
