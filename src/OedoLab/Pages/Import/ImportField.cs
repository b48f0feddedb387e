namespace OedoLab.Pages.Import;

/// <summary>How one of the import settings is asked for: as a choice, as a number with a unit, or as text.</summary>
/// <param name="Unit">Null for a choice or text.</param>
internal sealed record ImportField(ImportGroup Group, string Flag, string Label, string? Unit = null, string[]? Choices = null)
{
    public static readonly ImportField[] All =
    [
        new(ImportGroup.Units, "--time-unit", "Time unit", Choices: ["s", "min", "h", "d"]),
        new(ImportGroup.Units, "--reading-unit", "Reading unit", Choices: ["mm", "um", "cm", "m", "in", "div", "%", "ratio"]),
        new(ImportGroup.Units, "--division", "One division", "mm"),
        new(ImportGroup.Units, "--stress-unit", "Stress unit",
            Choices: ["kPa", "MPa", "Pa", "bar", "kgf/cm2", "t/m2", "psf", "ksf", "psi", "tsf"]),
        new(ImportGroup.Units, "--compression", "In compression, readings are", Choices: ["rising", "falling"]),
        new(ImportGroup.Units, "--stress", "Stresses in kPa"),
        new(ImportGroup.Specimen, "--height", "Height", "mm"),
        new(ImportGroup.Specimen, "--diameter", "Diameter", "mm"),
        new(ImportGroup.Specimen, "--e0", "Initial void ratio", ""),
        new(ImportGroup.Specimen, "--particle-density", "Particle density", "Mg/m³"),
        new(ImportGroup.Specimen, "--sigma-v0", "In-situ stress σ′v0", "kPa"),
        new(ImportGroup.Specimen, "--liquid-limit", "Liquid limit", "%"),
        new(ImportGroup.Specimen, "--plastic-limit", "Plastic limit", "%"),
        new(ImportGroup.Specimen, "--temperature", "Temperature", "°C"),
        new(ImportGroup.Specimen, "--drainage", "Drainage", Choices: ["double", "single"]),
        new(ImportGroup.File, "--readings", "Readings count", Choices: ["cumulative", "by-stage", "increments"]),
        new(ImportGroup.File, "--decimal", "Decimal mark", Choices: ["point", "comma"]),
        new(ImportGroup.File, "--date-order", "Order of dates", Choices: ["day-first", "month-first"]),
        new(ImportGroup.File, "--encoding", "Code page",
            Choices: ["windows-1252", "windows-1250", "windows-1251", "windows-1254", "windows-1256", "gb18030"]),
        new(ImportGroup.File, "--interval", "Time between readings", "s"),
    ];
}

internal enum ImportGroup
{
    Units,
    Specimen,
    File,
}
