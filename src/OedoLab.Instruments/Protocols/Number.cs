using System.Globalization;

namespace OedoLab.Instruments.Protocols;

/// <summary>Reads digits that a grammar has already matched, and writes a simulated gauge's.</summary>
internal static class Number
{
    public static double Of(ReadOnlySpan<char> text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    public static double Of(char sign, ReadOnlySpan<char> magnitude) => sign == '-' ? 0 - Of(magnitude) : Of(magnitude);

    /// <summary>With a sign, which is + for zero.</summary>
    public static string Signed(double value, string format, int width = 0) =>
        (value < 0 ? '-' : '+') + Math.Abs(value).ToString(format, CultureInfo.InvariantCulture).PadLeft(width);
}
