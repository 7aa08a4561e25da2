namespace Tkf91.Grader.Build.Native;

/// <summary>A function's definition, or whatever else stands outside functions and ends with a semicolon.</summary>
/// <param name="Scope">The namespaces and classes around it. One without a name is an empty string.</param>
/// <param name="Head">All of it but a function's body and what is in braces.</param>
/// <param name="Last">Its closing brace or semicolon.</param>
internal sealed record Declaration(IReadOnlyList<string> Scope, List<Token> Head, Token Last)
{
    /// <summary>The brace that opens a function's body.</summary>
    public Token? Body { get; init; }

    /// <summary>The index in the head of the bracket that opens a function's parameters.</summary>
    public int ParametersAt { get; init; }

    public bool IsInClass { get; init; }

    /// <summary>Whether the text ends before the function does.</summary>
    public bool IsUnclosed { get; init; }

    public bool IsFunction => Body is not null;

    public string File => Head[0].File;

    public string Name => Head[ParametersAt - 1].Text;

    public List<Token> Parameters => [.. Head.Take((ParametersAt + 1)..Brackets.Close(Head, ParametersAt))];

    /// <summary>The name of a function, after those of its namespaces and classes.</summary>
    public List<string> FullName
    {
        get
        {
            List<string> parts = [Name];
            for (var index = ParametersAt - 2; index > 0 && Head[index].Text == "::"; index -= 2)
                parts.Insert(0, Head[index - 1].Text);
            return [.. Scope.Where(name => name != ""), .. parts];
        }
    }

    public bool IsConstructor => FullName is [.., var type, var name] && type == name && !Has("double");

    /// <summary>Whether an object file may lack it, although it was compiled.</summary>
    public bool MayLeaveNoSymbol =>
        IsInClass
        || Scope.Contains("")
        || Has("static")
        || Has("inline")
        || Has("template")
        || Has("__inline")
        || Has("__forceinline");

    public bool Covers(string file, int line) =>
        File == file && Last.File == file && Head[0].Line <= line && (line <= Last.Line || IsUnclosed);

    public bool Has(string word) => Head.Exists(token => token.Text == word);

    /// <summary>The head as a person would write it.</summary>
    public override string ToString()
    {
        string Spaced(Token token, int index) =>
            index > 0 && AreApart(Head[index - 1], token) ? $" {token.Text}" : token.Text;
        return string.Concat(Head.Select(Spaced));
    }

    private static bool AreApart(Token left, Token right)
    {
        if (left.Text == ",")
            return true;
        if (left.Text is "(" or "[" or "<" or "::" or "*" or "&")
            return false;

        return right.IsName || right.Text[0] is '*' or '&' or '"';
    }
}
