namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Finds the declarations among preprocessed tokens by their brackets alone, so that errors do not stop it.
/// </summary>
internal sealed class DeclarationReader(List<Token> tokens)
{
    private const int DeepestScope = 64;

    private static readonly HashSet<string> NotFunctions =
    [
        "__attribute__",
        "__declspec",
        "_declspec",
        "alignas",
        "_Alignas",
        "decltype",
        "noexcept",
        "throw",
        "requires",
        "asm",
        "__asm__",
    ];

    private readonly List<Declaration> found = [];
    private readonly List<Scope> scopes = [];
    private List<Token> head = [];

    public List<Declaration> Read()
    {
        for (var index = 0; index < tokens.Count && scopes.Count < DeepestScope; index++)
        {
            switch (tokens[index].Text)
            {
                case "{":
                    index = Open(index);
                    break;
                case "}":
                    CloseScope();
                    break;
                case ";" when head.Count > 0:
                    found.Add(Finish(tokens[index]));
                    break;
                case ";":
                    break;
                case ":" when head is [{ Text: "public" or "private" or "protected" }]:
                    head = [];
                    break;
                default:
                    head.Add(tokens[index]);
                    break;
            }
        }

        return found;
    }

    /// <summary>Deals with an opening brace, and gives the index of the last token that it used.</summary>
    private int Open(int brace)
    {
        var (parameters, isAssigned) = ReadHead();
        if (parameters is null && !isAssigned && ScopeOfHead() is { } scope)
        {
            scopes.Add(scope);
            head = [];
            return brace;
        }

        var close = Brackets.Close(tokens, brace);
        if (parameters is not { } start || isAssigned)
            return close;

        var isUnclosed = tokens[brace..(close + 1)].Sum(Brackets.BraceStep) > 0;
        found.Add(Finish(tokens[close]) with { Body = tokens[brace], ParametersAt = start, IsUnclosed = isUnclosed });
        return close;
    }

    /// <summary>Where the head's parameters open, if it has any, and whether it gives a variable its value.</summary>
    private (int? Parameters, bool IsAssigned) ReadHead()
    {
        int? parameters = null;
        var mayAssign = !head.Exists(token => token.Text is "operator" or "template");
        for (var index = 1; index < head.Count; index++)
        {
            var text = head[index].Text;
            if (text == "=" && mayAssign)
                return (Parameters: null, IsAssigned: true);
            if (text is ":" or "->" && parameters is not null)
                break;
            if (text != "(")
                continue;

            if (!NotFunctions.Contains(head[index - 1].Text))
                parameters = index;
            index = Brackets.Close(head, index);
        }

        return (parameters, IsAssigned: false);
    }

    private Scope? ScopeOfHead()
    {
        var words = head.ConvertAll(token => token.Text);
        if (words is [.., "extern", ['"', ..]])
            return new([], IsClass: false);

        var keyword = words.IndexOf("namespace");
        if (keyword >= 0)
            return new([.. words.Skip(keyword + 1).Where(word => word != "::").DefaultIfEmpty("")], IsClass: false);
        if (words.Contains("enum") || !words.Exists(word => word is "class" or "struct" or "union"))
            return null;

        var name = words.TakeWhile(word => word is not (":" or "final")).LastOrDefault("");
        return new([name], IsClass: true);
    }

    private void CloseScope()
    {
        head = [];
        if (scopes.Count > 0)
            scopes.RemoveAt(scopes.Count - 1);
    }

    private Declaration Finish(Token last)
    {
        var declaration = new Declaration([.. scopes.SelectMany(scope => scope.Names)], head, last)
        {
            IsInClass = scopes.Exists(scope => scope.IsClass),
        };
        head = [];
        return declaration;
    }

    /// <param name="Names">Several for <c>namespace a::b</c>, and none for <c>extern "C"</c>.</param>
    private sealed record Scope(string[] Names, bool IsClass);
}
