namespace OedoLab.Exchange.Cells;

/// <summary>One cell: trimmed text, or a number that a workbook stored as one.</summary>
internal readonly record struct Cell(ReadOnlyMemory<char> Chars, double? Number = null)
{
    public Cell(string text)
        : this(text.AsMemory().Trim())
    {
    }

    public bool IsEmpty => Number is null && Chars.IsEmpty;

    public string Text => Number?.ToString("R") ?? Chars.ToString();

    public bool IsFigure => Figure.TryRead(this, out _);
}

/// <summary>A row of a sheet. Readers refill one instance for speed, so keep a <see cref="Copy"/>, never the row itself.</summary>
internal sealed class Row
{
    /// <summary>Counts from 1, as the user's editor does.</summary>
    public int Number { get; set; }

    public List<Cell> Cells { get; private init; } = [];

    /// <summary>As written in a text file; null in a workbook.</summary>
    public string? Line { get; set; }

    public bool IsSpaced { get; init; }

    /// <summary>The whole line, when only spaces part its cells and a phrase may therefore have been cut up.</summary>
    public string? SpacedLine => IsSpaced ? Line : null;

    public bool IsEmpty => FirstFilled < 0;

    public int FirstFilled => Cells is [{ IsEmpty: false }, ..] ? 0 : Cells.FindIndex(cell => !cell.IsEmpty);

    public int FilledCount => Cells.Count(cell => !cell.IsEmpty);

    public int FigureCount => Cells.Count(cell => cell.IsFigure);

    /// <summary>Asked only of a row that is not empty.</summary>
    public bool StartsWithWords => this[FirstFilled] is { Number: null } cell && !char.IsAsciiDigit(cell.Chars.Span[0]) && !cell.IsFigure;

    public string Text => string.Join(' ', Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text));

    public Cell this[int index] => index >= 0 && index < Cells.Count ? Cells[index] : default;

    public Row Slice(Range columns) => With(Cells.Take(columns));

    /// <summary>This row of the sheet with other cells.</summary>
    public Row With(IEnumerable<Cell> cells) => new() { Number = Number, Cells = [.. cells] };

    public Row Copy() => new() { Number = Number, Cells = [.. Cells], Line = Line, IsSpaced = IsSpaced };
}
