namespace OedoLab.Exchange;

/// <summary>Bounds far above any real file, so that a wrong or hostile one is refused before it fills the machine.</summary>
internal static class ImportLimits
{
    public const long FileBytes = 1L << 30;

    /// <summary>For workbooks, AGS and XML, which are held in memory.</summary>
    public const long DocumentBytes = 100L << 20;
    public const long UnzippedBytes = 500L << 20;
    public const int LineBytes = 1 << 20;
    public const int Readings = 20_000_000;
    public const int Columns = 2_000;

    /// <summary>Rows of one sheet that hold no figures.</summary>
    public const int OtherRows = 20_000;
    public const int Tables = 2_000;
    public const int Stages = 200;
    public const int XmlDepth = 64;
}
