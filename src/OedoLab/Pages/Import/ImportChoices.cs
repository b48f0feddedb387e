using OedoLab.Exchange;
using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Layouts;
using OedoLab.Files;
using OedoLab.Pages.Entry;
using OedoLab.Soil;
using OedoLab.Soil.Records;

namespace OedoLab.Pages.Import;

/// <summary>What a person has said about a dropped file. Each choice is one of the import command's settings, kept by its flag.</summary>
public sealed class ImportChoices
{
    private const string Ignored = "none";

    private readonly Dictionary<string, string> settings = [];
    private readonly Dictionary<ColumnRole, string> columns = [];

    /// <summary>Rises with each choice, so that a preview can tell that it is out of date.</summary>
    public int Version { get; private set; }

    public string? this[string flag]
    {
        get => settings.GetValueOrDefault(flag);
        set => Change(settings, flag, value);
    }

    /// <summary>The name of the saved layout to follow; null for whichever fits. Choosing one takes back the choice of columns.</summary>
    public string? Layout
    {
        get;
        set
        {
            columns.Clear();
            field = value;
            Version++;
        }
    }

    /// <summary>The sheets to read, in order; empty for all.</summary>
    public IReadOnlyList<string> Sheets
    {
        get;
        set
        {
            field = value;
            Version++;
        }
    } = [];

    /// <summary>A refusal names the command's flags; here it names the fields.</summary>
    public static string Reworded(string message) => ImportSettings.Renamed(message, setting => $"“{LabelOf(setting.Flag)}”");

    /// <summary>What a column was chosen to hold, or else what the reader took it for.</summary>
    internal ColumnRole? RoleOf(int number, ColumnLayout? found) =>
        columns.Keys.Where(role => NumbersOf(role).Contains($"{number}")).Cast<ColumnRole?>().FirstOrDefault()
        ?? (found is not null && !columns.ContainsKey(found.Role) ? found.Role : null);

    /// <param name="role">Null leaves the column out.</param>
    /// <param name="adds">The columns that have the role now keep it, as for several gauges.</param>
    internal void Assign(SheetView sheet, int number, ColumnRole? role, bool adds = false)
    {
        IEnumerable<int> Others(ColumnRole of) =>
            Enumerable.Range(1, sheet.Columns.Count).Where(other => other != number && RoleOf(other, sheet.Columns[other - 1]) == of);
        if (RoleOf(number, sheet.Columns[number - 1]) is { } before)
        {
            Change(columns, before, Others(before).Any() ? string.Join('+', Others(before)) : role is null ? Ignored : null);
        }

        if (role is { } chosen)
        {
            Change(columns, chosen, string.Join('+', (adds ? Others(chosen) : []).Append(number).Order()));
        }
    }

    internal void Take(Answer answer)
    {
        if (answer.Flag != "--columns")
        {
            this[answer.Flag] = answer.Value;
            return;
        }

        foreach (var (role, column) in answer.Apply(new ImportOptions()).Columns)
        {
            Change(columns, role, column);
        }
    }

    /// <exception cref="RefusalException">A setting cannot be read.</exception>
    public ImportOptions Options()
    {
        var options = new ImportOptions { Columns = new Dictionary<ColumnRole, string>(columns), Sheets = Sheets };
        foreach (var (flag, text) in settings)
        {
            try
            {
                options = flag == "--stress"
                    ? options with { StressesKPa = PlanText.Read(text) }
                    : ImportSettings.All.Single(setting => setting.Flag == flag).Apply(options, text);
            }
            catch (FormatException wrong)
            {
                throw new RefusalException($"{flag}: {wrong.Message}", wrong);
            }
        }

        return options;
    }

    private static string LabelOf(string flag) => flag switch
    {
        "--columns" => "Columns",
        "--header-row" => "Header row",
        "--sheet" or "--sheets" => "Sheets",
        "--join" => "Stages of one test",
        "--as-is" => "Read it as it is",
        _ => Array.Find(ImportField.All, field => field.Flag == flag)?.Label ?? flag,
    };

    private string[] NumbersOf(ColumnRole role) => columns[role].Split('+');

    private void Change<T>(Dictionary<T, string> choices, T key, string? value)
        where T : notnull
    {
        Version++;
        choices.Remove(key);
        if (!string.IsNullOrWhiteSpace(value))
        {
            choices[key] = value;
        }
    }
}
