using System.Text.Json.Serialization;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Layouts;

/// <summary>What one column of a table holds.</summary>
/// <param name="Number">Counts from 1.</param>
/// <param name="Unit">Null where the cells carry their own, as clock times do, or where it is still open.</param>
internal sealed record ColumnLayout(int Number, ColumnRole Role, Unit? Unit = null, ColumnUse Use = ColumnUse.Values)
{
    [JsonIgnore]
    public int Index => Number - 1;

    /// <summary>As <c>--columns</c> spells it.</summary>
    public static string NameOf(ColumnRole role) => role == ColumnRole.VoidRatio ? "void-ratio" : role.ToString().ToLowerInvariant();

    public static bool IsMovement(ColumnRole role) =>
        role is ColumnRole.Reading or ColumnRole.Strain or ColumnRole.Height or ColumnRole.VoidRatio;
}

/// <summary>How a column's figures stand to its role.</summary>
internal enum ColumnUse
{
    Values,

    /// <summary>The square root of the time.</summary>
    SquareRoots,

    /// <summary>The movement at each stage's start, beside the column for its end.</summary>
    StageStarts,

    /// <summary>A curve's void ratios on unloading, beside the column for loading.</summary>
    Unloading,

    /// <summary>The gauge from whose readings a spreadsheet works out the movement.</summary>
    Dial,
}
