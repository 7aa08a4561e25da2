using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>
/// The properties and items of a project in its Release configuration. It is read as data, since MSBuild would run
/// whatever the project says.
/// </summary>
internal sealed partial class ProjectFile
{
    // A property can be made to double in each line.
    private const int LongestValue = 20_000;

    private readonly IReadOnlyList<SubmittedFile> files;
    private readonly HashSet<SubmittedFile> imported = [];
    private readonly List<(XElement Group, string Folder)> itemGroups = [];
    private readonly Dictionary<string, string> properties = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Configuration"] = "Release",
        ["OS"] = "Unix",
    };

    /// <param name="file">A project file, or a source that starts with <c>#:</c> lines.</param>
    public ProjectFile(SubmittedFile file, IReadOnlyList<SubmittedFile> files)
    {
        File = file;
        this.files = files;
        properties["MSBuildProjectDirectory"] = $"/{file.Folder}";
        properties["MSBuildProjectName"] = Path.GetFileNameWithoutExtension(file.Name);
        properties["Platform"] = PlatformOf(TextFile.Decode(file.Content));
        Import(Above("Directory.Build.props"));
        Import(file);
        Import(Above("Directory.Build.targets"));

        // Items see the last value of every property.
        Items = [.. itemGroups.SelectMany(group => ItemsIn(group.Group, group.Folder))];
    }

    public SubmittedFile File { get; }

    public IReadOnlyList<ProjectItem> Items { get; }

    /// <summary>Empty if it is not set.</summary>
    public string this[string property] => properties.GetValueOrDefault(property, "");

    public static string[] List(string value) =>
        value.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public IEnumerable<ProjectItem> ItemsOf(string kind) =>
        Items.Where(item => item.Kind.Equals(kind, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null unless the property is set to one of these.</summary>
    public bool? Flag(string property) =>
        this[property].ToLowerInvariant() switch
        {
            "true" or "enable" => true,
            "false" or "disable" => false,
            _ => null,
        };

    // Visual Studio files each setting under the platform that was selected.
    private static string PlatformOf(string project) =>
        project.Contains("Release|x64", StringComparison.OrdinalIgnoreCase) || OnlyX64().IsMatch(project)
            ? "x64"
            : "AnyCPU";

    private static XElement? Parse(SubmittedFile file)
    {
        var text = TextFile.Decode(file.Content);
        try
        {
            return file.Extension == ".cs"
                ? SourceDirectives.ToProject(text)
                : XElement.Load(XmlReader.Create(new StringReader(text.TrimStart())));
        }
        catch (XmlException)
        {
            // Then its author could not build it either, and the default settings get their chance.
            return null;
        }
    }

    /// <summary>The nearest file of this name in the project's folder or above it.</summary>
    private SubmittedFile? Above(string name) =>
        files
            .Where(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Where(other => File.Folder.StartsWith(other.Folder, StringComparison.Ordinal))
            .MaxBy(other => other.Folder.Length);

    private SubmittedFile? At(string folder, string path)
    {
        var resolved = ProjectPaths.Resolve(folder, path);
        return files.FirstOrDefault(other =>
            other.Path.TrimEnd('/').Equals(resolved, StringComparison.OrdinalIgnoreCase)
        );
    }

    private void Set(string property, string value)
    {
        properties[property] = value;

        // Of several frameworks, the newest is the one that is built here.
        if (property.Equals("TargetFrameworks", StringComparison.OrdinalIgnoreCase))
            properties["TargetFramework"] = List(value).MaxBy(ProjectSettings.ReleaseOf) ?? "";
    }

    private void Import(SubmittedFile? file)
    {
        if (file is not null && imported.Add(file) && Parse(file) is { } root)
            Read(root, file.Folder, depth: 0);
    }

    private void Read(XElement parent, string folder, int depth)
    {
        const int DeepestChoice = 20;
        foreach (var element in Active(parent, folder))
        {
            switch (element.Name.LocalName)
            {
                case "PropertyGroup":
                    foreach (var property in Active(element, folder))
                        Set(property.Name.LocalName, Expand(property.Value, folder).Trim());
                    break;
                case "ItemGroup":
                    itemGroups.Add((element, folder));
                    break;
                case "Import":
                    Import(At(folder, Expand((string?)element.Attribute("Project") ?? "", folder)));
                    break;
                case "Choose" when depth < DeepestChoice && Active(element, folder).FirstOrDefault() is { } branch:
                    Read(branch, folder, depth + 1);
                    break;
            }
        }
    }

    private IEnumerable<ProjectItem> ItemsIn(XElement parent, string folder) =>
        from item in Active(parent, folder)
        let attributes = item.Attributes().Select(attribute => (attribute.Name.LocalName, attribute.Value))
        let children = item.Elements().Select(child => (child.Name.LocalName, child.Value))
        let metadata = attributes.Concat(children).DistinctBy(pair => pair.LocalName)
        select new ProjectItem(
            item.Name.LocalName,
            metadata.ToDictionary(pair => pair.LocalName, pair => Expand(pair.Value, folder))
        );

    private IEnumerable<XElement> Active(XElement parent, string folder) =>
        parent.Elements().Where(element => IsActive(element, folder));

    private bool IsActive(XElement element, string folder) =>
        (string?)element.Attribute("Condition") is not { Length: > 0 } condition
        || MsBuildCondition.Holds(condition, text => Expand(text, folder), path => At(folder, path) is not null);

    private string Expand(string text, string folder)
    {
        string Value(Match reference) =>
            reference.Groups["name"].Value switch
            {
                "MSBuildThisFileDirectory" => $"/{folder}",
                var name => this[name],
            };

        var expanded = Reference().Replace(text, Value, count: 100);
        expanded = PropertyFunctions.Evaluate(expanded, name => this[name]);
        return expanded[..Math.Min(expanded.Length, LongestValue)];
    }

    [GeneratedRegex(@"\$\((?<name>[\w-]+)\)")]
    private static partial Regex Reference();

    [GeneratedRegex(@"<Platforms>\s*x64\s*<", RegexOptions.IgnoreCase)]
    private static partial Regex OnlyX64();
}
