using System.Text.Json.Serialization;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Layouts;

/// <summary>The columns that make up one series: movement against time, or against stress.</summary>
/// <param name="Movement">The role of the column that shows the specimen's compression.</param>
internal sealed record TableLayout(IReadOnlyList<ColumnLayout> Columns, ColumnRole Movement)
{
    /// <summary>Where tables stand side by side, the columns over which this one's caption and details stand.</summary>
    public ColumnSpan? Span { get; init; }

    /// <summary>Other tables use the same time column, so this one may well be shorter than it.</summary>
    public bool SharesTime { get; init; }

    /// <summary>One of several gauges beside one time column, and so a test of its own.</summary>
    public bool IsOwnSpecimen { get; init; }

    /// <summary>The columns that are read row by row.</summary>
    [JsonIgnore]
    public IEnumerable<ColumnLayout> Series => Columns.Where(column => column.Use is ColumnUse.Values or ColumnUse.SquareRoots);

    /// <summary>Time, or in a compression curve stress.</summary>
    [JsonIgnore]
    public ColumnLayout? Key => this[ColumnRole.Time] ?? this[ColumnRole.Stress];

    public ColumnLayout? this[ColumnRole role] => Series.FirstOrDefault(column => column.Role == role);

    public int? IndexOf(ColumnUse use) => Columns.FirstOrDefault(column => column.Use == use)?.Index;
}

/// <summary>Columns by number, both ends included.</summary>
/// <param name="Last">Null for all that follow.</param>
internal sealed record ColumnSpan(int First, int? Last = null)
{
    public Range ToRange() => (First - 1)..(Last ?? ^0);

    public bool Holds(int index) => index >= First - 1 && index < (Last ?? int.MaxValue);
}
