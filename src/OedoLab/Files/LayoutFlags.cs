using System.CommandLine;
using System.Text;
using OedoLab.Exchange;
using OedoLab.Exchange.Layouts;
using OedoLab.Soil;

namespace OedoLab.Files;

/// <summary>The flags by which a command follows a saved layout, or saves the one that it read by.</summary>
internal sealed class LayoutFlags
{
    private const int LongestLayoutChars = 4 << 20;

    private readonly Option<string> follow = new("--layout")
    {
        Description = "Read by this saved layout, or by the one in this folder that fits; for import, also a layout's name in the lab",
        HelpName = "FILE.json",
    };

    private readonly Option<string> save = new("--save-layout")
    {
        Description = "Also write how the file was read, for --layout",
        HelpName = "OUT",
    };

    /// <summary>Adds them to the command.</summary>
    public LayoutFlags(Command command) => Array.ForEach([follow, save], command.Options.Add);

    /// <param name="lab">Null for a command with no database.</param>
    /// <exception cref="RefusalException">The layout is missing or cannot be read.</exception>
    public ImportOptions Apply(ParseResult parsed, ImportOptions options, LayoutStore? lab) => parsed.GetValue(follow) switch
    {
        var path when File.Exists(path) => options with { Layout = Read(path) },
        var folder when Directory.Exists(folder) =>
            options with { KnownLayouts = [.. Directory.GetFiles(folder, "*.json").Order().Select(Read)] },
        var name when lab is not null => lab.Apply(options, name),
        null or LayoutStore.None => options,
        var path => options with { Layout = Read(path) },
    };

    /// <returns>What saves the layout that the files were read by; null when that was not asked for.</returns>
    /// <exception cref="RefusalException">The path cannot or must not be written.</exception>
    public Action<FileLayout?>? Saver(ParseResult parsed, string[] inputs)
    {
        if (parsed.GetValue(save) is not { } path)
        {
            return null;
        }

        var output = new OutputFile(path, ".json", inputs);
        return layout =>
        {
            var json = LayoutJson.Write(Required(layout) with { Name = Path.GetFileNameWithoutExtension(path) });
            output.Write(file => file.Write(Encoding.UTF8.GetBytes(json)));
        };
    }

    public static FileLayout Required(FileLayout? layout) =>
        layout ?? throw new RefusalException("There is no layout to save, as this kind of file fixes its own fields.");

    private static FileLayout Read(string path)
    {
        using var reader = new StreamReader(TestFiles.Open(path));
        var text = new char[LongestLayoutChars];
        try
        {
            var layout = LayoutJson.Read(new string(text, 0, reader.ReadBlock(text)));
            return layout with { Name = layout.Name ?? Path.GetFileNameWithoutExtension(path) };
        }
        catch (RefusalException wrong)
        {
            throw new RefusalException($"{path}: {wrong.Message}", wrong);
        }
    }
}
