using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// What a source and its includes seem to define. It tells which files are worth compiling, and what a file that does
/// not compile was meant to hold. What is linked is decided by the symbols of object files.
/// </summary>
internal sealed class Outline
{
    private readonly string path;
    private readonly HashSet<string> words;
    private readonly HashSet<string> entryHints;
    private readonly HashSet<string> definedNames;

    public Outline(string path, SourceTree tree, CompileOptions options, Contract contract)
    {
        var preprocessor = new Preprocessor(tree, options);
        preprocessor.Run(path);

        this.path = path;
        Contract = contract;
        Files = preprocessor.Files;
        Declarations = new DeclarationReader(preprocessor.Tokens).Read();
        words = [.. Files.SelectMany(tree.WordsOf)];
        definedNames = [.. Declarations.SelectMany(NamesDefinedBy)];
        entryHints = [.. tree.WordsOf(path).Concat(preprocessor.NamesInMacros).Where(contract.IsNearAnEntry)];
    }

    /// <summary>Says which functions are entries.</summary>
    public Contract Contract { get; }

    /// <summary>The source and the submitted files that it may include.</summary>
    public IReadOnlySet<string> Files { get; }

    public IReadOnlyList<Declaration> Declarations { get; }

    public IEnumerable<Declaration> Functions => Declarations.Where(declaration => declaration.IsFunction);

    public bool HasMain => Functions.Any(function => function.Name is "main" or "wmain" or "_tmain" or "WinMain");

    /// <summary>Whether the source has variables or functions that may run code when the library is loaded.</summary>
    public bool MayRunAtLoad(bool isCpp) =>
        Mentions("constructor")
        || (isCpp && Declarations.Any(declaration => declaration.File == path && MayBeVariable(declaration)));

    public IEnumerable<Declaration> DefinitionsOf(string entry) =>
        Functions.Where(function => Contract.Means(function.Name, entry) && !function.IsConstructor);

    /// <summary>Whether it could define the entry in a way that only a compiler sees.</summary>
    public bool HintsAt(string entry) =>
        entryHints.Any(word => Contract.Means(word, entry)) || (entryHints.Count > 0 && Mentions("##"));

    public bool Mentions(string word) => words.Contains(word);

    public bool MentionsAny(params string[] prefixes) =>
        words.Any(word => prefixes.Any(prefix => word.StartsWith(prefix, StringComparison.Ordinal)));

    public bool MayDefine(string name) => definedNames.Contains(name);

    /// <summary>Whether the name is a function or a type of the student's own.</summary>
    public bool HasOwn(string name) =>
        Declarations.Any(declaration =>
            declaration switch
            {
                { IsFunction: true } => declaration.Name == name,
                _ when declaration.Has("typedef") => declaration.Head[^1].Text == name,
                _ => IsPrototypeOf(declaration, name),
            }
        );

    private static IEnumerable<string> NamesDefinedBy(Declaration declaration)
    {
        if (declaration.IsFunction)
            return declaration.FullName;

        var isPrototype = declaration.Head[^1].Text == ")" && !declaration.Has("=") && !declaration.Has("template");
        var isExternal = declaration.Has("extern") && !declaration.Has("=");
        return isPrototype || isExternal || declaration.IsInClass ? [] : declaration.Head.Select(token => token.Text);
    }

    // In "struct __declspec(align(32)) Row;" the bracket is no list of parameters.
    private static bool IsPrototypeOf(Declaration declaration, string name)
    {
        var head = declaration.Head;
        var open = head.FindIndex(token => token.Text is "(" or "=");
        var isBeforeBracket = open > 1 && head[open].Text == "(" && head[open - 1].Text == name;
        return isBeforeBracket && name is not ("__declspec" or "_declspec" or "alignas");
    }

    private static bool MayBeVariable(Declaration declaration) =>
        !declaration.IsFunction
        && (!declaration.IsInClass || declaration.Has("inline"))
        && declaration.Head[0].Text
            is not ("using" or "typedef" or "extern" or "constexpr" or "static_assert" or "enum");
}
