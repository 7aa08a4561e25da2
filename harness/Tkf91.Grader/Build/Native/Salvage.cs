namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Cuts out of a unit what does not compile, such as a <c>main</c> for another system or an unfinished entry beside a
/// finished one. A function keeps its head and calls a marker that nothing defines, which shows who needs it.
/// </summary>
internal sealed class Salvage(Unit unit, SourceTree tree)
{
    private readonly Dictionary<(string File, int Start), (int End, string Replacement)> cuts = [];
    private readonly List<string> cutOut = [];
    private readonly List<CompilerMessage> missingHeaders = [];
    private readonly List<(string Marker, CompilerMessage Error)> errorsByMarker = [];

    public IReadOnlyList<string> CutOut => [.. cutOut.Distinct()];

    /// <summary>By marker: why its function does not compile.</summary>
    public Dictionary<string, SubmissionException> Failures =>
        errorsByMarker
            .GroupBy(item => item.Marker, item => item.Error)
            .ToDictionary(same => same.Key, same => CompilerMessage.Failure([.. same, .. missingHeaders], ""));

    /// <summary>The files that were cut, by path. Every line keeps its number.</summary>
    public Dictionary<string, string> Texts =>
        cuts.Keys.Select(place => place.File).Distinct().ToDictionary(file => file, TextOf);

    public static bool IsMissingHeader(CompilerMessage error) =>
        error.Text.Contains("file not found") || error.Text.Contains("No such file or directory");

    /// <summary>False if an error lies where nothing can be cut.</summary>
    public bool Cut(IEnumerable<CompilerMessage> errors)
    {
        var earlierCuts = cuts.Keys.ToHashSet();
        foreach (var error in errors)
        {
            var isCut = IsMissingHeader(error) ? CutInclude(error) : CutDeclarations(error, earlierCuts);
            if (!isCut)
                return false;
        }

        return cuts.Count > earlierCuts.Count;
    }

    // What is left of a cut: its line breaks, and its conditions, which may end outside it.
    private static string Directives(string removed)
    {
        var lines = removed.Split('\n').Select((line, index) => index > 0 && IsConditional(line) ? line : "");
        return string.Join('\n', lines);
    }

    // The first two letters tell #if, #ifdef, #else, #elif and #endif from all other directives.
    private static bool IsConditional(string line) =>
        line.TrimStart() is ['#', .. var rest] && rest.TrimStart() is ['i', 'f', ..] or ['e', 'l' or 'n', ..];

    private string TextOf(string file)
    {
        var original = tree.TextOf(file);
        var pieces = new List<string>();
        var position = 0;
        foreach (var ((_, start), cut) in cuts.Where(item => item.Key.File == file).OrderBy(item => item.Key.Start))
        {
            // A body that was cut first lies within the function that was cut later.
            if (start < position)
                continue;

            pieces.AddRange(original[position..start], cut.Replacement, Directives(original[start..cut.End]));
            position = cut.End;
        }

        return string.Concat(pieces) + original[position..];
    }

    private bool CutInclude(CompilerMessage error)
    {
        var directive = tree.Has(error.File) ? tree.LinesOf(error.File).Find(line => line[0].Line == error.Line) : null;
        if (directive is not [{ Text: "#" } first, { Text: "include" }, .., var last])
            return false;

        missingHeaders.Add(error);
        cuts[(error.File, first.Offset)] = (last.End, "");
        cutOut.Add(tree.TextOf(error.File)[first.Offset..last.End].Replace(SourceTree.Absent, ""));
        return true;
    }

    private bool CutDeclarations(CompilerMessage error, HashSet<(string File, int Start)> earlierCuts)
    {
        var text = tree.Has(error.File) ? tree.TextOf(error.File) : "";
        var blamed = unit
            .Outline.Declarations.Where(item => item.Covers(error.File, error.Line))
            .Prefer(item => item.IsFunction);
        foreach (var declaration in blamed)
        {
            // What a macro has made is not there in the text.
            if (!declaration.IsUnclosed && text[declaration.Last.Offset] is not ('}' or ';'))
                return false;

            var end = declaration.IsUnclosed ? text.Length : declaration.Last.Offset + 1;
            var body = declaration.Body?.Offset;
            if (body is { } start && text[start] == '{' && !earlierCuts.Contains((error.File, start)))
                CutBody(declaration, start, end, error);
            else if (MayVanish(declaration))
                cuts[(error.File, declaration.Head[0].Offset)] = (end, "");
            else
                return false;
        }

        return blamed.Count > 0;
    }

    private void CutBody(Declaration function, int start, int end, CompilerMessage error)
    {
        var number = unit.Outline.Declarations.TakeWhile(other => other != function).Count();
        var marker = $"grader_cut_out_{number}";
        var stub = $"{{ extern void {marker}(void) __asm__(\"{marker}\"); {marker}(); __builtin_trap(); }}";
        cuts[(function.File, start)] = (end, stub);
        errorsByMarker.Add((marker, error));
        cutOut.Add(function.Name);
    }

    // Without a whole function, a call could quietly go to another of its name. A name in capitals is a test's macro.
    private bool MayVanish(Declaration declaration)
    {
        if (!declaration.IsFunction)
            return missingHeaders.Count > 0;

        var isAlone = unit.Outline.Functions.Count(other => other.Name == declaration.Name) == 1;
        return !declaration.IsInClass && (isAlone || !declaration.Name.Any(char.IsLower));
    }
}
