using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.Native;

/// <summary>The variables and flags that hold in one folder of a CMake project.</summary>
internal sealed partial class CMakeScope
{
    /// <summary>Stands for the top of the submission in paths that CMake would give in full.</summary>
    public const string Top = "/submission/";

    private const int DeepestNesting = 8;

    private readonly WorkLimit limit;

    /// <param name="buildFolder">Where this folder's output goes. That may be the folder itself.</param>
    public CMakeScope(string folder, string buildFolder, CMakeScope? outer, WorkLimit limit)
    {
        Folder = folder;
        BuildFolder = buildFolder;
        this.limit = limit;
        Flags = [.. outer?.Flags ?? []];
        Variables = outer is null ? Predefined(folder, buildFolder) : new(outer.Variables);
        Variables["CMAKE_CURRENT_LIST_DIR"] = Top + folder;
        Variables["CMAKE_CURRENT_SOURCE_DIR"] = Top + folder;
        Variables["CMAKE_CURRENT_BINARY_DIR"] = Top + buildFolder;
    }

    public string Folder { get; }

    public string BuildFolder { get; }

    public Dictionary<string, string> Variables { get; }

    /// <summary>For every target of this folder and of those below it. Their paths start from the top.</summary>
    public List<string> Flags { get; }

    /// <summary>
    /// The path from the top of the submission. One that leads outside becomes the file system's root.
    /// </summary>
    public string PathOf(string written)
    {
        var inside = written.StartsWith(Top, StringComparison.Ordinal)
            ? SourcePath.Combine("", $"./{written[Top.Length..]}")
            : SourcePath.Combine(Folder, written);
        return inside switch
        {
            null => "/",
            "" => ".",
            _ => inside,
        };
    }

    public CMakeScope Inner(string folder)
    {
        var output =
            BuildFolder == Folder ? folder : SourcePath.CombineFolder(BuildFolder, SourcePath.From(Folder, folder));
        return new(folder, output ?? BuildFolder, this, limit);
    }

    /// <summary>The compiler's arguments in a piece of a command line.</summary>
    public static List<string> FlagsIn(string line) => ShellCommands.Words(line.Replace(Top, "./"));

    public List<string> Expand(List<string> arguments) => [.. arguments.SelectMany(Expand)];

    /// <summary>Puts in the values of variables, the innermost first.</summary>
    public string Fill(string text)
    {
        for (var depth = 0; depth < DeepestNesting && text.Contains("${"); depth++)
            text = Reference().Replace(text, match => ValueOf(match.Groups["name"].Value));
        return text;
    }

    private static Dictionary<string, string> Predefined(string folder, string buildFolder) =>
        new()
        {
            ["UNIX"] = "1",
            ["CMAKE_SYSTEM_NAME"] = "Linux",
            ["CMAKE_SYSTEM_PROCESSOR"] = "x86_64",
            ["CMAKE_C_COMPILER_ID"] = "Clang",
            ["CMAKE_CXX_COMPILER_ID"] = "Clang",
            ["CMAKE_SOURCE_DIR"] = Top + folder,
            ["CMAKE_BINARY_DIR"] = Top + buildFolder,
        };

    private string ValueOf(string name)
    {
        var value = Variables.GetValueOrDefault(name, "");
        return limit.Spend(value.Length) ? value : "";
    }

    private IEnumerable<string> Expand(string argument)
    {
        var isQuoted = argument is ['"', .., '"'];
        var text = Fill(isQuoted ? argument[1..^1] : argument).Replace("\\\"", "\"");
        for (var depth = 0; depth < DeepestNesting && text.Contains("$<"); depth++)
            text = GeneratorExpression().Replace(text, Generate);
        return isQuoted && !text.Contains(';') ? [text] : text.Split(';', StringSplitOptions.RemoveEmptyEntries);
    }

    private string Generate(Match expression)
    {
        static string Digit(bool holds) => holds ? "1" : "0";
        var value = expression.Groups["value"].Value;
        var items = value.Split(',');
        return expression.Groups["name"].Value switch
        {
            "1" or "BUILD_INTERFACE" or "TARGET_OBJECTS" => value,
            "BOOL" => Digit(CMakeSyntax.IsTrue(value)),
            "NOT" => Digit(value == "0"),
            "OR" => Digit(items.Contains("1")),
            "AND" => Digit(!items.Contains("0")),
            "CONFIG" => Digit(items.Contains(ValueOf("CMAKE_BUILD_TYPE"))),
            "C_COMPILER_ID" or "CXX_COMPILER_ID" => Digit(items.Contains("Clang") || items.Contains("GNU")),
            "COMPILE_LANGUAGE" => "1",
            _ => "",
        };
    }

    [GeneratedRegex(@"\$\{(?<name>[^${}]*)\}")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\$<(?<name>\w*)(:(?<value>[^<>]*))?>")]
    private static partial Regex GeneratorExpression();
}
