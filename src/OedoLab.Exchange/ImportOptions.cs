using OedoLab.Exchange.Layouts;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange;

/// <summary>What the user knows and a file may not say. Whatever is set overrides the file.</summary>
public sealed record ImportOptions
{
    /// <summary>Each value given here replaces the file's.</summary>
    public Specimen Specimen { get; init; } = new();

    /// <summary>The stress of a one-stage file, or of each stage in turn.</summary>
    public IReadOnlyList<double> StressesKPa { get; init; } = [];

    public double? TemperatureC { get; init; }

    public TestStandard? Standard { get; init; }

    public Drainage? Drainage { get; init; }

    public VoidRatioBasis? VoidRatioBasis { get; init; }

    /// <summary>For each role, a column's heading or its number from 1. Roles left out are found by their headings.</summary>
    public IReadOnlyDictionary<ColumnRole, string> Columns { get; init; } = new Dictionary<ColumnRole, string>();

    /// <summary>s, min, h or d.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>mm, um, cm, m, in or div; % or ratio for strain.</summary>
    public string? ReadingUnit { get; init; }

    /// <summary>kPa, MPa, Pa, bar, kgf/cm2, t/m2, psf, ksf, psi or tsf.</summary>
    public string? StressUnit { get; init; }

    /// <summary>The size of one division of a dial.</summary>
    public double? DivisionMm { get; init; }

    public GaugeSense? Compression { get; init; }

    public ReadingOrigin? Readings { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The code page of a text file that is not Unicode, such as windows-1256.</summary>
    public string? Encoding { get; init; }

    /// <summary>The one sheet of a workbook to read.</summary>
    public string? Sheet { get; init; }

    /// <summary>The sheets of a workbook, or the files of a zip, to read, in this order.</summary>
    internal IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The sheets or files are the stages of one test.</summary>
    internal bool Joins { get; init; }

    /// <summary>The row that holds the headings, from 1; 0 when there is none.</summary>
    internal int? HeaderRow { get; init; }

    /// <summary>The time between one reading of a gauge and its next, for a file that only numbers its readings.</summary>
    internal double? IntervalS { get; init; }

    /// <summary>Read the file even if it does not look like an oedometer's record, with a warning for each doubt.</summary>
    internal bool AsIs { get; init; }

    /// <summary>Followed in place of the headings' words.</summary>
    internal FileLayout? Layout { get; init; }

    /// <summary>Layouts that were saved before. One that fits the file is followed.</summary>
    internal IReadOnlyList<FileLayout> KnownLayouts { get; init; } = [];
}

/// <summary>Which way the file's readings go as the specimen is compressed.</summary>
public enum GaugeSense
{
    Rising,
    Falling,
}

/// <summary>Where a file's readings count from.</summary>
public enum ReadingOrigin
{
    /// <summary>They run on through the test.</summary>
    Cumulative,

    /// <summary>They start again at each stage.</summary>
    ByStage,

    /// <summary>Each is the movement since the row before.</summary>
    Increments,
}

public enum DecimalMark
{
    Point,
    Comma,
}

public enum DateOrder
{
    DayFirst,
    MonthFirst,
}
