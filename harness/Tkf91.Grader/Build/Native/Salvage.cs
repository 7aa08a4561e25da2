using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Cuts out of a source what does not compile, such as a <c>main</c> for another system or an unfinished entry beside
/// a finished one. A function keeps its head and calls one that nothing defines, so an entry that needs it is seen to.
/// </summary>
internal sealed class Salvage(Unit unit, SourceTree tree)
{
    private readonly string original = tree.TextOf(unit.Path);
    private readonly Dictionary<int, (int End, string Replacement)> cuts = [];
    private readonly List<string> cutOut = [];
    private readonly List<CompilerMessage> missingHeaders = [];
    private readonly List<(string Marker, CompilerMessage Error)> errorsByMarker = [];

    public IReadOnlyList<string> CutOut => [.. cutOut.Distinct()];

    /// <summary>By the symbol that stands for a function's body: why it does not compile.</summary>
    public Dictionary<string, SubmissionException> Failures => errorsByMarker
        .GroupBy(item => item.Marker, item => item.Error)
        .ToDictionary(same => same.Key, same => CompilerMessage.Failure([.. same, .. missingHeaders], ""));

    /// <summary>Every line keeps its number.</summary>
    public string Text
    {
        get
        {
            var (pieces, position) = (new List<string>(), 0);
            foreach (var (start, (end, replacement)) in cuts.OrderBy(cut => cut.Key).Where(cut => cut.Key >= position))
            {
                pieces.AddRange(original[position..start], replacement, Directives(original[start..end]));
                position = end;
            }

            return string.Concat(pieces) + original[position..];
        }
    }

    public static bool IsMissingHeader(CompilerMessage error) =>
        error.Text.Contains("file not found") || error.Text.Contains("No such file or directory");

    /// <summary>False if an error lies where nothing can be cut.</summary>
    public bool Cut(List<CompilerMessage> errors)
    {
        var before = cuts.Keys.ToHashSet();
        foreach (var error in errors)
        {
            if (error.File != unit.Path || !Cut(error, before))
                return false;
        }

        return cuts.Count > before.Count;
    }

    // Conditions may begin inside a cut and end outside it.
    private static string Directives(string removed) =>
        string.Join('\n', removed.Split('\n').Select((line, index) => index > 0 && IsConditional(line) ? line : ""));

    private static bool IsConditional(string line) =>
        line.TrimStart() is ['#', .. var rest] && rest.TrimStart() is ['i', 'f', ..] or ['e', 'l' or 'n', ..];

    private bool Cut(CompilerMessage error, HashSet<int> earlierCuts)
    {
        if (IsMissingHeader(error))
            return CutInclude(error);

        var blamed = unit.Outline.Declarations.Where(item => item.Covers(unit.Path, error.Line)).ToList();
        return blamed.Count > 0 && blamed.Prefer(item => item.IsFunction).TrueForAll(item => Cut(item, error, earlierCuts));
    }

    private bool CutInclude(CompilerMessage error)
    {
        var directive = tree.LinesOf(unit.Path).Find(line => line[0].Line == error.Line);
        if (directive is not [{ Text: "#" }, { Text: "include" }, ..])
            return false;

        missingHeaders.Add(error);
        cuts[directive[0].Offset] = (directive[^1].End, "");
        cutOut.Add(original[directive[0].Offset..directive[^1].End].Replace(SourceTree.Absent, ""));
        return true;
    }

    private bool Cut(Declaration declaration, CompilerMessage error, HashSet<int> earlierCuts)
    {
        var end = declaration.Last.Offset + 1;
        if (original[declaration.Last.Offset] is not ('}' or ';'))
            return false;

        if (declaration.Body is { } body && original[body.Offset] == '{' && !earlierCuts.Contains(body.Offset))
        {
            var marker = $"grader_cut_out_{body.Offset}";
            var stub = $"{{ extern void {marker}(void) __asm__(\"{marker}\"); {marker}(); __builtin_trap(); }}";
            cuts[body.Offset] = (end, stub);
            errorsByMarker.Add((marker, error));
            cutOut.Add(declaration.Name);
            return true;
        }

        // Without a whole function, a call could quietly go to another of its name.
        var isOverloaded = declaration.IsFunction && !declaration.Name.All(letter => !char.IsLower(letter))
            && unit.Outline.Functions.Count(other => other.Name == declaration.Name) > 1;
        if (declaration.IsFunction ? isOverloaded || declaration.IsInClass : missingHeaders.Count == 0)
            return false;

        cuts[declaration.Head[0].Offset] = (end, "");
        return true;
    }
}
