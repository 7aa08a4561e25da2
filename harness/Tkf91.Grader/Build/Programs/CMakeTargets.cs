using System.Text.RegularExpressions;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build;

/// <summary>Reads from the plain commands of a CMake project which programs it makes, and where they land.</summary>
internal sealed partial class CMakeTargets
{
    public const string BuildFolder = "build";

    private const string FileName = "CMakeLists.txt";
    private const int LongestValue = 1000;

    private readonly IReadOnlyList<SubmittedFile> files;
    private readonly HashSet<string> visited = [];
    private readonly List<BuildTarget> targets = [];

    private CMakeTargets(IReadOnlyList<SubmittedFile> files) => this.files = files;

    public static bool IsProject(SubmittedFile file) => file.Name == FileName;

    /// <param name="sourceFolder">As the draft names it: empty, or with a slash at its end.</param>
    public static IEnumerable<BuildTarget> Read(
        SubmittedFile project,
        IReadOnlyList<SubmittedFile> files,
        string sourceFolder
    )
    {
        // Paths are kept as if the submission's folder were the root, which tells them from relative ones.
        var source = $"/{sourceFolder}".TrimEnd('/');
        var reader = new CMakeTargets(files);
        reader.ReadFile(
            project,
            new()
            {
                ["CMAKE_SOURCE_DIR"] = source,
                ["PROJECT_SOURCE_DIR"] = source,
                ["CMAKE_CURRENT_SOURCE_DIR"] = source,
                ["CMAKE_BINARY_DIR"] = $"/{BuildFolder}",
                ["PROJECT_BINARY_DIR"] = $"/{BuildFolder}",
                ["CMAKE_CURRENT_BINARY_DIR"] = $"/{BuildFolder}",
            }
        );
        return reader.targets;
    }

    private static string Placed(string name, string? folder, Dictionary<string, string> variables)
    {
        var full = folder is ['/', ..] ? folder : $"{variables["CMAKE_CURRENT_BINARY_DIR"]}/{folder}";
        return string.Join('/', $"{full}/{name}".Split('/', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string[] Arguments(string text, Dictionary<string, string> variables) =>
        ProgramFiles.Words(Variable().Replace(text, use => variables.GetValueOrDefault(use.Groups["name"].Value, "")));

    private void ReadFile(SubmittedFile file, Dictionary<string, string> variables)
    {
        if (!visited.Add(file.Path))
            return;

        var text = Comment().Replace(TextFile.Decode(file.Content), "");
        foreach (Match call in Call().Matches(text))
        {
            switch (call.Groups["name"].Value.ToLowerInvariant(), Arguments(call.Groups["arguments"].Value, variables))
            {
                case ("project", [var name, ..]):
                    variables["PROJECT_NAME"] = name;
                    variables.TryAdd("CMAKE_PROJECT_NAME", name);
                    break;
                case ("set", [var name, { Length: < LongestValue } value, ..]):
                    variables[name] = value;
                    break;
                case ("add_executable", [var name, ..] words) when words is not [_, "IMPORTED" or "ALIAS", ..]:
                    AddProgram(name, variables);
                    break;
                case ("set_target_properties", [var name, .. var properties]):
                    Move(name, properties, variables);
                    break;
                case ("add_subdirectory", [var folder, ..]):
                    ReadSubfolder(file.Folder, folder.TrimEnd('/'), variables);
                    break;
            }
        }
    }

    private void AddProgram(string name, Dictionary<string, string> variables)
    {
        var folder = variables.GetValueOrDefault("CMAKE_RUNTIME_OUTPUT_DIRECTORY")
            ?? variables.GetValueOrDefault("EXECUTABLE_OUTPUT_PATH");
        targets.Add(new(name, Placed(name, folder, variables)));
    }

    private void Move(string name, string[] properties, Dictionary<string, string> variables)
    {
        var index = targets.FindIndex(target => target.Name == name);
        if (index < 0)
            return;

        string? Property(string key) => properties.SkipWhile(word => word != key).ElementAtOrDefault(1);
        var path = targets[index].Path;
        var fileName = Property("OUTPUT_NAME") ?? Path.GetFileName(path);
        var folder = Property("RUNTIME_OUTPUT_DIRECTORY") ?? $"/{path[..(path.LastIndexOf('/') + 1)]}";
        targets[index] = new(name, Placed(fileName, folder, variables));
    }

    private void ReadSubfolder(string parent, string folder, Dictionary<string, string> variables)
    {
        if (files.FirstOrDefault(file => file.Path == $"{parent}{folder}/{FileName}") is not { } inner)
            return;

        var own = new Dictionary<string, string>(variables);
        own["CMAKE_CURRENT_SOURCE_DIR"] += $"/{folder}";
        own["CMAKE_CURRENT_BINARY_DIR"] += $"/{folder}";
        ReadFile(inner, own);
    }

    [GeneratedRegex("#[^\n]*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<name>\w+)\s*\((?<arguments>[^()]*)\)", RegexOptions.NonBacktracking)]
    private static partial Regex Call();

    [GeneratedRegex(@"\$\{(?<name>\w+)\}")]
    private static partial Regex Variable();
}
