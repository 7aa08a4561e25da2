using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// The declarations that an entry cannot do without: those that it names, those that they name, and so on.
/// </summary>
internal sealed class Needs
{
    // The language calls these without their name being written.
    private static readonly string[] Patterns =
    [
        "GetEnumerator",
        "MoveNext",
        "Current",
        "Dispose",
        "Deconstruct",
        "Add",
        "GetPinnableReference",
        "Length",
        "Count",
        "Slice",
    ];

    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly HashSet<ISymbol> symbols = new(SymbolEqualityComparer.Default);
    private readonly HashSet<Place> places = [];
    private readonly Queue<MemberDeclarationSyntax> pending = new();
    private readonly Compilation compilation;

    public Needs(Compilation compilation, IEnumerable<SyntaxNode> roots)
    {
        this.compilation = compilation;
        foreach (var root in roots)
            Add(root);
        while (pending.TryDequeue(out var declaration))
            Follow(declaration);
    }

    /// <summary>In the order in which they were found, so the entry's own comes first.</summary>
    public List<string> Files { get; } = [];

    public bool Has(Place place) => places.Contains(place);

    public bool Overlaps(Needs other) => places.Overlaps(other.places);

    // Only a type's own heading is read here: its members are needed one by one. Attributes are never run.
    private static IEnumerable<SyntaxNode> Mentions(MemberDeclarationSyntax declaration) =>
        declaration
            .DescendantNodes(node => node is not AttributeListSyntax && Declarations.Around(node) == declaration)
            .Where(RefersToSymbol);

    private static bool RefersToSymbol(SyntaxNode node) =>
        node
            is SimpleNameSyntax
                or BaseObjectCreationExpressionSyntax
                or ConstructorInitializerSyntax
                or PrimaryConstructorBaseTypeSyntax;

    private static IEnumerable<ISymbol> UnnamedMembers(INamedTypeSymbol type)
    {
        var implementations = type
            .AllInterfaces.SelectMany(face => face.GetMembers())
            .Select(type.FindImplementationForInterfaceMember);
        return implementations.OfType<ISymbol>().Concat(type.GetMembers().Where(MayRunUnnamed));
    }

    private static bool MayRunUnnamed(ISymbol member) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } constructor =>
                constructor.Parameters.IsEmpty,
            IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => true,
            IPropertySymbol { IsIndexer: true } => true,

            // It serves debugging, and often through a package.
            { Name: nameof(ToString) } => false,
            _ => member.IsOverride || (!member.IsStatic && Patterns.Contains(member.Name)),
        };

    private void Follow(MemberDeclarationSyntax declaration)
    {
        if (!models.TryGetValue(declaration.SyntaxTree, out var model))
        {
            model = compilation.GetSemanticModel(declaration.SyntaxTree);
            models[declaration.SyntaxTree] = model;
        }

        if (declaration is BaseTypeDeclarationSyntax)
            Add(model.GetDeclaredSymbol(declaration));
        foreach (var meaning in Mentions(declaration).Select(mention => model.GetSymbolInfo(mention)))
        {
            foreach (var symbol in meaning.Symbol is { } only ? [only] : meaning.CandidateSymbols)
                Add(symbol);
        }
    }

    private void Add(ISymbol? mentioned)
    {
        var symbol = ((mentioned as IMethodSymbol)?.ReducedFrom ?? mentioned)?.OriginalDefinition;
        if (symbol is null or INamespaceSymbol || symbol.DeclaringSyntaxReferences.IsEmpty || !symbols.Add(symbol))
            return;

        // Of a partial type, a part is needed for its base types or for the members in it.
        var parts = symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).ToList();
        foreach (var part in parts)
        {
            if (parts.Count == 1 || part is not TypeDeclarationSyntax { BaseList: null, ParameterList: null })
                Add(part);
        }

        Add((symbol as IMethodSymbol)?.PartialImplementationPart);
        foreach (var member in symbol is INamedTypeSymbol type ? UnnamedMembers(type) : [])
            Add(member);
    }

    private void Add(SyntaxNode node)
    {
        if (Declarations.Around(node) is not { } declaration || !places.Add(Place.Of(declaration)))
            return;

        pending.Enqueue(declaration);
        if (!Files.Contains(node.SyntaxTree.FilePath))
            Files.Add(node.SyntaxTree.FilePath);
        Add(declaration.Parent!);
    }
}
