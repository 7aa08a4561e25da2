using System.Text.RegularExpressions;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>Finds the calls of a compiler among shell commands.</summary>
internal static partial class ShellCommands
{
    private const int LongestValue = 10_000;

    public static IEnumerable<Compilation> ReadScript(SubmittedFile script, BuildFiles files)
    {
        var variables = new Dictionary<string, string>();
        string ValueOf(Match use) =>
            variables.GetValueOrDefault(use.Groups["name"].Value, use.Groups["otherwise"].Value);

        var found = new List<Compilation>();
        foreach (var written in files.Read(script).Replace("\\\n", " ").Split('\n'))
        {
            var line = Variable().Replace(written, ValueOf);
            if (line.Length > LongestValue)
                continue;

            if (Assignment().Match(line) is { Success: true } assignment)
                variables[assignment.Groups["name"].Value] = assignment.Groups["value"].Value.Trim('"', '\'');
            else
                found.AddRange(Compilations(line, script.Folder, files, target: null));
        }

        return found;
    }

    /// <param name="target">What they are built for, if more is known than the name of their output.</param>
    public static IEnumerable<Compilation> Compilations(string line, string folder, BuildFiles files, string? target)
    {
        foreach (var words in Commands(line))
        {
            if (words is ["cd", var other])
                folder = SourcePath.CombineFolder(folder, other) ?? folder;
            if (words.Take(2).FirstOrDefault(Compiler().IsMatch) is not { } compiler)
                continue;

            var options = new CompileOptions { IsCpp = compiler.Contains("++") }.With(words, folder);
            var output = words.SkipWhile(word => word != "-o").ElementAtOrDefault(1);
            var operands = words.Where(word => word is not ['-', ..]);
            foreach (var source in operands.SelectMany(word => Sources(word, folder, files)))
                yield return new(source, options, target ?? output ?? "", IsDefault: true);
        }
    }

    /// <summary>The words of a command line, without their quotes.</summary>
    public static List<string> Words(string line) => [.. Commands(line).SelectMany(words => words)];

    private static IEnumerable<string> Sources(string word, string folder, BuildFiles files)
    {
        if (word.Contains('*'))
            return files.Matching(folder, word).Where(path => files.FindSource("", path) is not null);

        return files.FindSource(folder, word) is { } source ? [source] : [];
    }

    private static List<List<string>> Commands(string line)
    {
        List<List<string>> commands =
        [
            [],
        ];
        foreach (var word in Word().Matches(line).Select(match => match.Value).TakeWhile(word => word[0] != '#'))
        {
            if (word is ";" or "&" or "|" or "\n")
                commands.Add([]);
            else
                commands[^1].Add(Quoting().Replace(word, Unquoted));
        }

        return commands;
    }

    private static string Unquoted(Match quoting) =>
        quoting.Groups["double"].Success
            ? quoting.Groups["double"].Value.Replace("\\\"", "\"")
            : quoting.Groups["plain"].Value;

    [GeneratedRegex("""[;&|\n]|("(\\.|[^"\\])*"|'[^']*'|\\.|[^\s;&|"'\\])+""", RegexOptions.NonBacktracking)]
    private static partial Regex Word();

    // A backslash before a letter parts the folders of a Windows path.
    [GeneratedRegex("""\\(?<plain>\W)|'(?<plain>[^']*)'|"(?<double>(\\.|[^"\\])*)"{1}""")]
    private static partial Regex Quoting();

    [GeneratedRegex(@"(^|[/-])(g?cc|[cg]\+\+|clang(\+\+)?|icc|icpc|icx|mpicc)(-[\w.]*\d)?(\.exe)?$")]
    private static partial Regex Compiler();

    [GeneratedRegex(@"\$(?<name>\w+)|\$\{(?<name>\w+)(:?-(?<otherwise>[^}]*))?\}")]
    private static partial Regex Variable();

    [GeneratedRegex("""^\s*(export\s+)?(?<name>\w+)=(?<value>"[^"]*"|'[^']*'|\S*)\s*$""")]
    private static partial Regex Assignment();
}
