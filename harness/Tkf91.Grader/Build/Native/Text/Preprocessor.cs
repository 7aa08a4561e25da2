namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Follows a source's includes and macros without a compiler. It knows no system header, so where it cannot tell
/// which branch of a condition holds it takes them all.
/// </summary>
internal sealed class Preprocessor(SourceTree tree, CompileOptions options)
{
    private const int DeepestInclude = 30;
    private const int MostTokens = 2_000_000;
    private const int MostIncludes = 2000;

    private readonly Macros macros = new();
    private readonly HashSet<string> readOnce = [];
    private readonly List<Token> waiting = [];
    private int includes;
    private int openBraces;

    public List<Token> Tokens { get; } = [];

    /// <summary>The submitted files that were read.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>The names that macros stand for or are made of.</summary>
    public HashSet<string> NamesInMacros { get; } = [];

    public void Run(string path)
    {
        foreach (var flag in options.Defines.Where(flag => flag.StartsWith("-D", StringComparison.Ordinal)))
        {
            var definition = string.Join(' ', flag[2..].Split('=', 2));
            Define([.. Lexer.Lines("", definition).SelectMany(line => line)]);
        }

        foreach (var file in options.ForcedIncludes.Where(tree.Has).Append(path))
            Read(file, depth: 0);
    }

    private void Read(string path, int depth)
    {
        if (depth > DeepestInclude || Tokens.Count > MostTokens || includes > MostIncludes)
            return;

        includes++;
        if (readOnce.Contains(path))
            return;

        Files.Add(path);
        var conditions = new Stack<Condition>();
        foreach (var line in tree.LinesOf(path))
        {
            var isSkipped = conditions.TryPeek(out var innermost) && innermost.IsSkipped;
            if (line is [{ Text: "#" }, { Text: "if" or "ifdef" or "ifndef" }, ..])
                conditions.Push(Open(line, isSkipped));
            else if (line is [{ Text: "#" }, { Text: "else" or "elif" }, ..] && conditions.TryPop(out var ended))
                conditions.Push(NextBranch(ended));
            else if (line is [{ Text: "#" }, { Text: "endif" }, ..])
                conditions.TryPop(out _);
            else if (!isSkipped && line[0].Text == "#")
                Obey(line, depth);
            else if (!isSkipped)
                Take(line);
        }

        Flush();
    }

    private Condition Open(List<Token> line, bool isInSkipped)
    {
        bool? holds = line[1..] switch
        {
            [{ Text: "if" }, { Text: "0" }] => false,
            [{ Text: "if" }, { Text: "1" }] => true,
            [{ Text: "ifdef" }, var name] when macros.IsDefined(name.Text) => true,
            [{ Text: "ifndef" }, var name] when macros.IsDefined(name.Text) => false,
            _ => null,
        };
        return new(IsSkipped: isInSkipped || holds == false, IsSettled: isInSkipped || holds == true, openBraces);
    }

    // Branches that each open the same block cannot all be taken.
    private Condition NextBranch(Condition ended)
    {
        var isSettled = ended.IsSettled || openBraces != ended.OpenBraces;
        return ended with { IsSkipped = isSettled, IsSettled = isSettled };
    }

    private void Take(List<Token> line)
    {
        waiting.AddRange(line);
        openBraces += line.Sum(Brackets.BraceStep);
    }

    private void Obey(List<Token> directive, int depth)
    {
        Flush();
        switch (directive[1..])
        {
            case [{ Text: "define" }, .. var definition]:
                Define(definition);
                break;
            case [{ Text: "undef" }, var name]:
                macros.Undefine(name.Text);
                break;
            case [{ Text: "pragma" }, { Text: "once" } once]:
                readOnce.Add(once.File);
                break;
            case [{ Text: "include" }, ..] when tree.IncludedAt(directive[0], options) is { } included:
                Read(included, depth + 1);
                break;
        }
    }

    private void Define(List<Token> definition)
    {
        if (definition.Count == 0)
            return;

        macros.Define(definition);
        NamesInMacros.UnionWith(definition.Skip(1).Select(token => token.Text));
    }

    private void Flush()
    {
        Tokens.AddRange(macros.Expand(waiting));
        waiting.Clear();
    }

    /// <param name="IsSettled">No later branch is taken.</param>
    private sealed record Condition(bool IsSkipped, bool IsSettled, int OpenBraces);
}
