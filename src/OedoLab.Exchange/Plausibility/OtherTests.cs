using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Proposals;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Specimens;

namespace OedoLab.Exchange.Plausibility;

/// <summary>Signs that a file is of another kind of test, whose times and displacements would reduce to nonsense.</summary>
internal static class OtherTests
{
    public const string Scope = "OedoLab reduces tests in which each load is held for a time.";

    /// <summary>A triaxial specimen is twice as high as it is wide, and an oedometer's less than half.</summary>
    private const double LeastTriaxialSlenderness = 1.5;

    public static string Problem(string evidence) => $"This is not an incremental-loading oedometer test: {evidence}.";

    public static OpenQuestion Refusal(string evidence, string remedy = "") => new(Problem(evidence), $"{Scope} {remedy}".Trim());

    /// <summary>
    /// A sheet's titles speak for that sheet. Those of a sheet with no figures, such as a cover, speak for the whole file.
    /// </summary>
    /// <exception cref="OpenQuestion">The whole file is of another kind.</exception>
    public static void LeaveOut(List<SheetPlan> sheets, ImportNotes notes)
    {
        var covers = sheets.FindAll(sheet => sheet.Blocks.Count + sheet.Unread.Count == 0);
        var others = sheets.Except(covers)
            .Select(sheet => (Sheet: sheet, Title: OtherTitle([.. TitlesOf(sheet), .. covers.SelectMany(cover => cover.Loose.Titles)])))
            .Where(entry => entry.Title is not null).ToList();
        var rest = sheets.Except(others.Select(entry => entry.Sheet));
        if (others.Count > 0 && rest.All(sheet => sheet is { Blocks.Count: 0, HasUnreadTable: false }))
        {
            throw Refusal($"it is headed {Phrases.Quote(others[0].Title!.Text)}", "If that heading is wrong, give --as-is.");
        }

        foreach (var (other, title) in others)
        {
            notes.Note("tests-left-out", $"The {other.Sheet.Title} is headed {Phrases.Quote(title!.Text)} and was left out.");
            sheets.Remove(other);
        }
    }

    public static void RefuseByShape(Specimen specimen)
    {
        if (specimen.HeightMm >= LeastTriaxialSlenderness * specimen.DiameterMm)
        {
            throw Refusal($"a specimen {specimen.HeightMm} mm high and {specimen.DiameterMm} mm across is a triaxial one");
        }
    }

    /// <summary>
    /// The columns that an oedometer leaves at zero. GDSLAB works out shear stresses for every test, so its cell pressure decides.
    /// </summary>
    public static int[] TellingColumns(IReadOnlyList<Label> headings)
    {
        int[] With(Term term) => [.. Enumerable.Range(0, headings.Count).Where(i => headings[i].Has(term))];
        return With(Term.Confinement) is [_, ..] confinement ? confinement : With(Term.Shearing);
    }

    private static IEnumerable<Label> TitlesOf(SheetPlan sheet) =>
        (sheet.Blocks is [var first, ..] ? first.Tables[0].Details : sheet.Loose).Titles.Append(Label.Parse(sheet.Sheet.Caption));

    private static Label? OtherTitle(List<Label> titles) => titles.Find(title => title.Has(Term.ConstantRate))
        ?? (titles.Exists(title => title.Has(Term.Oedometer)) ? null : titles.Find(title => title.Has(Term.OtherTest)));
}
