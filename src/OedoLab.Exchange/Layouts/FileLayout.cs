namespace OedoLab.Exchange.Layouts;

/// <summary>
/// How the files of one logger or form are read: the second of the three steps, in the form that can be saved. A table is known by its
/// headings and not by its rows, so the next file may be longer or have more stages. What is left null is judged from each file.
/// </summary>
internal sealed record FileLayout
{
    public const int CurrentVersion = 1;

    public required int Version { get; init; }

    public string? Name { get; init; }

    public string? Encoding { get; init; }

    public int? HeaderRow { get; init; }

    public DecimalMark? Decimal { get; init; }

    public DateOrder? DateOrder { get; init; }

    public GaugeSense? Compression { get; init; }

    public ReadingOrigin? Readings { get; init; }

    /// <summary>For stresses in captions; a column has its own unit.</summary>
    public string? CaptionStressUnit { get; init; }

    public double? IntervalS { get; init; }

    /// <summary>The sheets are the stages of one test.</summary>
    public bool Joins { get; init; }

    public required IReadOnlyList<HeaderLayout> Headers { get; init; }

    /// <summary>What a file was read by. A specimen's own values, and what was only assumed, are no part of it.</summary>
    public static FileLayout Of(IEnumerable<HeaderLayout> headers, ImportOptions options) => new()
    {
        Version = CurrentVersion,
        Encoding = options.Encoding,
        HeaderRow = options.HeaderRow,
        Decimal = options.DecimalMark,
        DateOrder = options.DateOrder,
        Compression = options.Compression,
        Readings = options.Readings,
        CaptionStressUnit = options.StressUnit ?? options.Layout?.CaptionStressUnit,
        IntervalS = options.IntervalS,
        Joins = options.Joins,
        Headers = [.. headers],
    };

    /// <summary>Options that follow this layout. Those that the user gave stand.</summary>
    public ImportOptions Under(ImportOptions given) => given with
    {
        Layout = this,
        Encoding = given.Encoding ?? Encoding,
        HeaderRow = given.HeaderRow ?? HeaderRow,
        DecimalMark = given.DecimalMark ?? Decimal,
        DateOrder = given.DateOrder ?? DateOrder,
        Compression = given.Compression ?? Compression,
        Readings = given.Readings ?? Readings,
        IntervalS = given.IntervalS ?? IntervalS,
        Joins = given.Joins || Joins,
    };
}

/// <summary>The tables under one header: one, or several side by side.</summary>
/// <param name="Headings">Empty for figures with no header.</param>
/// <param name="Cells">In a row of figures.</param>
/// <param name="Pattern">
/// What figures with no header are known by: each cell's text, or the form of its figure, as in "0", "0.000" or "0:00".
/// </param>
internal sealed record HeaderLayout(
    IReadOnlyList<string> Headings, int Cells, IReadOnlyList<TableLayout> Tables, IReadOnlyList<string>? Pattern = null);
