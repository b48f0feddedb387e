using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;

namespace OedoLab.Exchange.Quantities;

/// <summary>Turns stresses into kPa.</summary>
internal static class StressValues
{
    /// <summary>
    /// The range of a test's highest stress in kPa. In MPa, kgf/cm² or tsf it would be lower, in Pa and mostly in psf higher.
    /// </summary>
    private const double LeastPeakKPa = 70, MostPeakKPa = 13000;

    /// <summary>A series such as 250, 500 … 4000 is as likely to be in psf.</summary>
    private const double LeastPsf = 100, LeastPeakPsf = 4000;

    private const double UsualPeakKPa = 800;

    private static readonly string[] CommonUnits = ["kPa", "MPa", "kgf/cm2", "psf", "Pa"];

    public static void ToKPa(Table table, Column stress, ImportNotes notes)
    {
        if (stress.Label.Unit?.Dimension is Dimension.Mass or Dimension.Force)
        {
            throw new OpenQuestion(
                $"The figures in {stress.Title} are loads, and the stress that they give depends on the lever and the ring.",
                "Give the stress of each stage in kPa with --stress.");
        }

        var values = stress.Values;
        double lowest = 0, highest = 0;
        foreach (var value in values)
        {
            lowest = double.MinNumber(lowest, value);
            highest = double.MaxNumber(highest, value);
        }

        var sign = -lowest > 20 * highest ? -1 : 1;
        var unit = stress.CellUnits.Prepend(stress.Label.Unit).FirstOrDefault(stated => stated?.Dimension == Dimension.Stress)
            ?? Assume(table, stress, notes);
        for (var i = 0; i < values.Length; i++)
        {
            var kPa = sign * values[i] * (stress.UnitAt(i) is { Dimension: Dimension.Stress } typed ? typed : unit).Factor;

            // A load cell shows a little below zero when it carries nothing.
            values[i] = kPa is < -5 or > 500_000
                ? throw new OpenQuestion(
                    $"No oedometer applies {kPa:0.##} kPa, as in {table.Where(i)}.", "Correct it, or give --stress-unit.")
                : Math.Max(Math.Round(kPa, 9), 0);
        }

        stress.UnitUsed = unit.Name;
    }

    /// <param name="peak">The highest stress as written; the likeliest unit brings it nearest to a usual one.</param>
    public static OpenQuestion NoUnit(string problem, double peak) => new(
        problem,
        "Give --stress-unit kPa, MPa, kgf/cm2, psf, psi or tsf.",
        Answer.StressUnit(CommonUnits.MinBy(unit => Math.Abs(Math.Log(peak * Units.Find(unit)!.Factor / UsualPeakKPa)))!));

    private static Unit Assume(Table table, Column stress, ImportNotes notes)
    {
        var sizes = stress.Values.ToArray().Select(Math.Abs).Where(size => size > 0).ToArray();
        var peak = sizes.DefaultIfEmpty().Max();
        var mayBePsf = table.Columns.Any(column => column.Label.Unit?.Name == "in") || (peak >= LeastPeakPsf && sizes.Min() >= LeastPsf);
        var hasUnknownUnit = stress.Label.Text.AsSpan().ContainsAny("([/×") || stress.Label.Text.Contains("10");
        if (peak is < LeastPeakKPa or > MostPeakKPa || mayBePsf || hasUnknownUnit)
        {
            throw NoUnit($"The stresses in {stress.Title} have no unit that is known.", peak);
        }

        notes.Warn("stress-unit-assumed", $"The stresses in {stress.Title} have no unit and were taken as kPa.");
        return Units.Find("kPa")!;
    }
}
