using System.Text.RegularExpressions;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>Reads the variables and rules of a Makefile.</summary>
internal sealed partial class Makefile
{
    private const int DeepestInclude = 8;

    private readonly string folder;
    private readonly BuildFiles files;
    private readonly WorkLimit limit = new();
    private readonly MakeVariables variables;
    private readonly MakeRules rules;

    // For each open condition: whether its present branch counts, and whether any has.
    private readonly Stack<(bool Holds, bool HasHeld)> conditions = [];
    private List<string>? recipe;

    private Makefile(string folder, BuildFiles files)
    {
        this.folder = folder;
        this.files = files;
        variables = new(Wildcard, limit);
        rules = new(folder, files, limit);
    }

    private bool IsSkipping => conditions.Any(condition => !condition.Holds);

    public static IEnumerable<Compilation> Read(SubmittedFile file, BuildFiles files) =>
        Walked(file, files).Compilations;

    public static MakeRules Walked(SubmittedFile file, BuildFiles files)
    {
        var makefile = new Makefile(file.Folder, files);
        var text = files.Read(file);
        if (!text.StartsWith("# CMAKE generated file", StringComparison.Ordinal))
            makefile.ReadLines(text, depth: 0);
        makefile.rules.Walk(makefile.variables);
        return makefile.rules;
    }

    private IEnumerable<string> Wildcard(string pattern)
    {
        if (!limit.Spend(WorkLimit.FileSearch))
            return [];

        return files.Matching(folder, pattern).Select(path => SourcePath.From(folder, path));
    }

    private void ReadLines(string text, int depth)
    {
        var lines = new Queue<string>(text.Replace("\\\n", " ").Split('\n'));
        while (lines.TryDequeue(out var line) && limit.Spend(line.Length + conditions.Count + 1))
        {
            var statement = line.Split('#')[0].Trim();
            var isCommand = recipe is not null && line is ['\t', ..];
            if (statement == "")
                continue;

            // Conditions are followed even in a branch that is skipped, since they nest.
            var wasCondition = !isCommand && ReadCondition(statement);
            if (wasCondition || IsSkipping)
                continue;

            if (isCommand)
                recipe!.Add(line);
            else if (MakeText.Words(statement) is ["define", var name, ..])
                variables.Assign(name, "=", ReadBlock(lines));
            else
                ReadStatement(statement, depth);
        }
    }

    private static string ReadBlock(Queue<string> lines)
    {
        var block = new List<string>();
        while (lines.TryDequeue(out var line) && line.Trim() != "endef")
            block.Add(line);
        return string.Join('\n', block);
    }

    /// <summary>False if the statement neither opens, continues nor ends a condition.</summary>
    private bool ReadCondition(string statement)
    {
        if (Conditional().Match(statement) is not { Success: true } match)
            return false;

        var hasHeld = false;
        if (match.Groups["end"].Success && conditions.TryPop(out var ended))
            hasHeld = ended.HasHeld;
        if (match.Groups["end"].Value == "endif")
            return true;

        var holds = !hasHeld && Holds(match.Groups["test"].Value, match.Groups["operands"].Value.Trim());
        conditions.Push((holds, holds || hasHeld));
        return true;
    }

    private bool Holds(string test, string operands)
    {
        if (test is "ifdef" or "ifndef")
            return variables.IsSet(variables.Expand(operands)) == (test == "ifdef");

        var sides = operands is ['(', .. var inside, ')'] ? MakeText.Split(inside, ',') : ShellCommands.Words(operands);
        var areEqual = sides.Select(side => variables.Expand(side).Trim()).Distinct().Count() == 1;
        return test == "" || areEqual == (test == "ifeq");
    }

    private void ReadStatement(string statement, int depth)
    {
        if (AssignmentIn(statement) is { } assignment)
            variables.Assign(variables.Expand(assignment.Name), assignment.Sign, assignment.Value);
        else if (MakeText.Words(statement) is ["include" or "-include", .. var names])
            Include(variables.Expand(string.Join(' ', names)), depth);
        else if (MakeText.Words(statement) is ["vpath", _, .. var folders])
            variables.Assign("VPATH", "+=", string.Join(' ', folders));
        else if (MakeText.Split(statement, ':', 2) is [var targets, var rest])
            ReadRule(Expanded(targets), rest.TrimStart(':'));
        else if (statement.Contains("$(eval") && depth < DeepestInclude)
            ReadLines(variables.Expand(statement), depth + 1);
        else
            recipe?.Add(statement); // An editor has turned its tab into spaces.
    }

    private void Include(string names, int depth)
    {
        foreach (var name in MakeText.Words(names))
        {
            if (depth < DeepestInclude && files.Find(folder, name) is { } file)
                ReadLines(files.Read(file), depth + 1);
        }
    }

    private void ReadRule(string[] targets, string rest)
    {
        if (AssignmentIn(rest.Trim()) is { } assignment)
        {
            rules.AddAssignment(targets, assignment);
            return;
        }

        var parts = MakeText.Split(rest, ';', 2);
        recipe = parts[1..];
        if (MakeText.Split(parts[0], ':', 2) is [var pattern, var needs])
            rules.AddForEach(targets, variables.Expand(pattern).Trim(), Expanded(needs), recipe);
        else
            rules.Add(targets, Expanded(parts[0]), recipe);
    }

    private string[] Expanded(string words) => MakeText.Words(variables.Expand(words));

    private static MakeAssignment? AssignmentIn(string statement) =>
        Assignment().Match(statement) is { Success: true } match
            ? new(match.Groups["name"].Value, match.Groups["sign"].Value, match.Groups["value"].Value)
            : null;

    [GeneratedRegex(@"^((override|export)\s+)*(?<name>[^\s:=+?!]+)\s*(?<sign>(:{1,2}|[+?!])?=)\s*(?<value>.*)$")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^((?<end>else|endif)\s*$|((?<end>else)\s+)?(?<test>ifn?eq|ifn?def)\b(?<operands>.*))")]
    private static partial Regex Conditional();
}
