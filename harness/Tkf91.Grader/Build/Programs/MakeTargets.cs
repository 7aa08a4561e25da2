using System.Text.RegularExpressions;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build;

/// <summary>Reads from a Makefile's plain variables and rules which programs it links.</summary>
internal static partial class MakeTargets
{
    private const int DeepestVariable = 8,
        LongestLine = 10_000;

    public static bool IsProject(SubmittedFile file) => file.Name is "Makefile" or "makefile" or "GNUmakefile";

    public static IEnumerable<BuildTarget> Read(SubmittedFile makefile)
    {
        var text = TextFile.Decode(makefile.Content).Replace("\\\n", " ");
        var variables = new Dictionary<string, string>();
        foreach (Match assignment in Assignment().Matches(text))
            variables.TryAdd(assignment.Groups["name"].Value, assignment.Groups["value"].Value.Trim());

        foreach (Match rule in Rule().Matches(text))
        {
            var names = ProgramFiles.Words(Expand(rule.Groups["names"].Value, variables));
            var sources = Expand(rule.Groups["sources"].Value, variables);
            var recipe = Expand(rule.Groups["recipe"].Value, variables);
            foreach (var name in names.Where(IsProgramName))
            {
                if (Output(name, sources, recipe.Replace("$@", name)) is { } path)
                    yield return new(name, path);
            }
        }
    }

    private static string? Output(string name, string sources, string recipe)
    {
        // Make links by itself where a rule has sources and no recipe.
        if (recipe.Trim().Length == 0)
            return ProgramFiles.Words(sources).Any(source => IsSourceOf(name, source)) ? name : null;

        var outputs = OutputFlag().Matches(recipe).Select(flag => flag.Groups["path"].Value);
        return outputs.LastOrDefault(IsProgramName);
    }

    private static bool IsSourceOf(string name, string source) =>
        source != name && Path.ChangeExtension(source, null) == name;

    private static bool IsProgramName(string name) =>
        !name.Contains('%') && Path.GetExtension(name) is "" or ".out" or ".exe" or ".bin" or ".x";

    private static string Expand(string text, Dictionary<string, string> variables)
    {
        for (var depth = 0; depth < DeepestVariable && text.Length < LongestLine; depth++)
            text = Variable().Replace(text, use => Value(use.Groups["name"].Value));
        return text;

        string Value(string name) => variables.GetValueOrDefault(name) is { Length: < LongestLine } value ? value : "";
    }

    [GeneratedRegex(
        @"^ *(?<name>\w+)[ \t]*[:?]*=(?<value>[^#\n]*)",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Assignment();

    [GeneratedRegex(
        @"^(?<names>[^\s#:=][^#:=\n]*):(?<sources>([^=\n][^\n]*)?)$(?<recipe>(\n+\t[^\n]*)*)",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Rule();

    [GeneratedRegex(@"\$[({](?<name>\w+)[)}]")]
    private static partial Regex Variable();

    [GeneratedRegex(@"\s-o\s*(?<path>[^\s;&]+)")]
    private static partial Regex OutputFlag();
}
