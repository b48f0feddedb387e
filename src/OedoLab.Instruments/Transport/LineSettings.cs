namespace OedoLab.Instruments.Transport;

internal sealed record LineSettings(
    int Baud, int DataBits = 8, LineParity Parity = LineParity.None, int StopBits = 1, CablePower Power = CablePower.Both)
{
    /// <summary>The speeds above 9600 baud to which RS-485 modules are commonly set.</summary>
    public static IReadOnlyList<int> FastBauds { get; } = [19200, 38400, 115200];

    /// <summary>The silence that RS-485 devices need before a request: 3.5 characters of 11 bits, and at least 2 ms.</summary>
    public double TurnaroundS => Math.Max(3.5 * 11 / Baud, 0.002);

    public LineSettings With(GaugeSettings given) =>
        new(given.Baud ?? Baud, given.DataBits ?? DataBits, given.Parity ?? Parity, given.StopBits ?? StopBits, given.CablePower ?? Power);

    public override string ToString() => $"{Baud} {DataBits}{Parity.ToString()[0]}{StopBits}";
}
