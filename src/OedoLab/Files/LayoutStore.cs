using OedoLab.Exchange;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Soil;
using OedoLab.Storage;
using OedoLab.Storage.Audit;

namespace OedoLab.Files;

/// <summary>Keeps the lab's layouts by name. Changing one changes no test that was imported by it.</summary>
internal sealed class LayoutStore(LabDatabase database)
{
    /// <summary>In place of a name: read the file by no layout at all.</summary>
    public const string None = "none";

    private const string SettingName = "file-layouts";
    private const int LongestName = 80;

    public List<FileLayout> All() => [.. database.Read(Stored).Select(saved => LayoutJson.Read(saved.Json))];

    /// <exception cref="NotFoundException">The lab has none of that name.</exception>
    public FileLayout Named(string name) => All().Find(layout => IsSame(layout.Name!, name)) ?? throw Unknown(name);

    /// <summary>Options that follow the named layout or, given no name, whichever of the lab's fits a file.</summary>
    public ImportOptions Apply(ImportOptions options, string? name) => name switch
    {
        null => options with { KnownLayouts = All() },
        None => options,
        _ => options with { Layout = Named(name) },
    };

    /// <summary>Replaces a layout of the same name.</summary>
    public void Save(string name, FileLayout layout, Author author)
    {
        name = Checked(name);
        var saved = new SavedLayout(name, LayoutJson.Write(layout with { Name = name }));
        Change(author, layouts => [.. layouts.Where(other => !IsSame(other.Name, name)).Append(saved).OrderBy(each => each.Name)]);
    }

    public void Remove(string name, Author author) =>
        Change(author, layouts => layouts.RemoveAll(layout => IsSame(layout.Name, name)) > 0 ? layouts : throw Unknown(name));

    /// <exception cref="RefusalException">A layout cannot have that name.</exception>
    public static string Checked(string name) =>
        Printable.Of(name).Trim() is { Length: > 0 and <= LongestName } plain && !IsSame(plain, None) && !plain.Contains('/')
            ? plain
            : throw new RefusalException(
                $"Give the layout a name of up to {LongestName} characters, with no slash, other than \"{None}\".");

    private static bool IsSame(string one, string other) => one.Trim().Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);

    private static NotFoundException Unknown(string name) => new($"The lab has no layout named {Phrases.Quote(name)}.");

    private static List<SavedLayout> Stored(LabContext context) => context.Setting<List<SavedLayout>>(SettingName) ?? [];

    private void Change(Author author, Func<List<SavedLayout>, List<SavedLayout>> edit) => database.Change(author, change =>
        change.SaveSetting(SettingName, edit(Stored(change.Context)), layouts => layouts.ToDictionary(each => each.Name, Fingerprint)));

    private static string Fingerprint(SavedLayout layout) => KeptFiles.Hash(System.Text.Encoding.UTF8.GetBytes(layout.Json));

    private sealed record SavedLayout(string Name, string Json);
}
