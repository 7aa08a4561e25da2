namespace Tkf91.Grader.Build.Native;

internal sealed record MakeAssignment(string Name, string Sign, string Value);

/// <summary>
/// Walks the rules of a Makefile as make would, and notes each call of a compiler instead of making it.
/// </summary>
internal sealed class MakeRules(string folder, BuildFiles files, WorkLimit limit)
{
    private const int LongestChain = 12;

    private static readonly Rule[] BuiltIn =
    [
        new("%.o", ["%.c"], ["$(COMPILE.c) $<"]),
        new("%.o", ["%.cc"], ["$(COMPILE.cc) $<"]),
        new("%.o", ["%.cpp"], ["$(COMPILE.cc) $<"]),
        new("%", ["%.c"], ["$(COMPILE.c) $^"]),
        new("%", ["%.cpp"], ["$(COMPILE.cc) $^"]),
    ];

    private readonly List<Rule> rules = [];
    private readonly List<(string Target, MakeAssignment Assignment)> assignments = [];
    private readonly HashSet<string> chain = [];

    public List<Compilation> Compilations { get; } = [];

    public List<BuildTarget> Programs { get; } = [];

    public void Add(string[] targets, string[] needs, List<string> recipe)
    {
        foreach (var target in targets)
        {
            // An old-fashioned rule such as .c.o
            if (target.Split('.') is ["", var source, "o"])
                rules.Add(new("%.o", [$"%.{source}"], recipe));
            else
                rules.Add(new(Plain(target), [.. needs.TakeWhile(need => need != "|").Select(Plain)], recipe));
        }
    }

    /// <summary>Adds a rule of the form <c>targets: pattern: needs</c>.</summary>
    public void AddForEach(string[] targets, string pattern, string[] needs, List<string> recipe)
    {
        foreach (var target in targets)
            rules.Add(new Rule(Plain(pattern), needs, recipe).For(Plain(target)) ?? new(target, [], recipe));
    }

    public void AddAssignment(string[] targets, MakeAssignment assignment) =>
        assignments.AddRange(targets.Select(target => (Plain(target), assignment)));

    public void Walk(MakeVariables variables)
    {
        var goals = rules
            .Select(rule => rule.Target)
            .Where(target => target is not ['.', ..] && !target.Contains('%'))
            .Distinct()
            .ToList();
        var chosen = variables.Expand("$(.DEFAULT_GOAL)").Trim();
        var first = chosen != "" ? chosen : goals.FirstOrDefault();
        foreach (var goal in goals.OrderBy(goal => goal != first))
            Visit(goal, variables, goal, isDefault: goal == first);
    }

    private static string Plain(string name) => name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name;

    /// <summary>Null unless the rule links a program.</summary>
    private static string? ProgramOf(string target, string[] needs, List<string> commands)
    {
        static bool IsProgram(string name) => Path.GetExtension(name) is "" or ".out" or ".exe" or ".bin" or ".x";
        if (!IsProgram(target))
            return null;

        var words = commands.SelectMany(ShellCommands.Words).ToList();
        var outputs = words.Zip(words.Skip(1)).Where(pair => pair.First == "-o").Select(pair => pair.Second);

        // Make links by itself where a program is named after one of its sources.
        var isImplied = needs.Any(need => need != target && Path.ChangeExtension(need, null) == target);
        return outputs.LastOrDefault(IsProgram) ?? (isImplied ? target : null);
    }

    /// <param name="product">The program or library that an object file on the way is made for.</param>
    private void Visit(string target, MakeVariables inherited, string product, bool isDefault)
    {
        if (chain.Count > LongestChain || !limit.Spend(WorkLimit.Step + rules.Count) || !chain.Add(target))
            return;

        var variables = new MakeVariables(inherited);
        foreach (var (_, assignment) in assignments.Where(item => MakeText.Stem(item.Target, target) is not null))
            variables.Assign(assignment.Name, assignment.Sign, assignment.Value);

        var rule = RuleFor(target, variables);
        product = Path.GetExtension(target) is ".o" or ".obj" ? product : target;
        foreach (var need in rule.Needs)
            Visit(need, variables, product, isDefault);

        var needs = rule.Needs.Select(need => Located(need, variables) ?? need).ToList();
        variables.Assign("@", "=", target);
        variables.Assign("*", "=", rule.Stem);
        variables.Assign("<", "=", needs.FirstOrDefault(""));
        variables.Assign("^", "=", string.Join(' ', needs));
        var commands = rule.Recipe.ConvertAll(line => variables.Expand(line).TrimStart('\t', ' ', '@', '-', '+'));
        if (ProgramOf(target, rule.Needs, commands) is { } program && SourcePath.Combine(folder, program) is { } path)
            Programs.Add(new(target, path));
        foreach (var command in commands)
        {
            var compilations = ShellCommands.Compilations(command, folder, files, product);
            Compilations.AddRange(compilations.Select(compilation => compilation with { IsDefault = isDefault }));
        }

        chain.Remove(target);
    }

    private Rule RuleFor(string target, MakeVariables variables)
    {
        var own = rules.FindAll(rule => rule.Target == target);
        var withRecipe = own.FindLast(rule => rule.Recipe.Count > 0);
        withRecipe ??= PatternRuleFor(target, variables) ?? new(target, [], []);
        return withRecipe with { Needs = [.. withRecipe.Needs.Concat(own.SelectMany(rule => rule.Needs)).Distinct()] };
    }

    // As in make, the pattern that leaves the shortest stem wins.
    private Rule? PatternRuleFor(string target, MakeVariables variables) =>
        rules
            .Concat(BuiltIn)
            .Where(rule => rule.Target.Contains('%') && rule.Recipe.Count > 0)
            .Select(rule => rule.For(target))
            .Where(rule => rule is { Needs: [var first, ..] } && CanBeHad(first, variables))
            .MinBy(rule => rule!.Stem.Length);

    private bool CanBeHad(string name, MakeVariables variables) =>
        Located(name, variables) is not null || name.EndsWith(".o", StringComparison.Ordinal);

    private string? Located(string name, MakeVariables variables)
    {
        var searched = MakeText.Words(variables.Expand("$(VPATH)").Replace(':', ' '));
        var paths = searched.Select(other => $"{other}/{name}").Prepend(name);
        return paths.FirstOrDefault(path =>
            files.Find(folder, path) is not null || files.FindSource(folder, path) is not null
        );
    }

    private sealed record Rule(string Target, string[] Needs, List<string> Recipe)
    {
        public string Stem { get; private init; } = "";

        /// <summary>What a rule with a pattern says of one target. Null if it does not fit.</summary>
        public Rule? For(string target) =>
            MakeText.Stem(Target, target) is { } stem
                ? new(target, [.. Needs.Select(need => need.Replace("%", stem))], Recipe) { Stem = stem }
                : null;
    }
}
