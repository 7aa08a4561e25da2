using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tkf91.Runner.Entries;

namespace Tkf91.Runner.Compiling;

/// <summary>A method that may be an entry.</summary>
/// <param name="Node">A method, or a function among top-level statements.</param>
internal sealed record Candidate(Project Project, SourceFile Source, SyntaxNode Node, MethodOutline Outline)
{
    public string File => Source.Path;

    /// <summary>The methods of every project, each as that project's symbols leave it.</summary>
    public static IEnumerable<Candidate> AllIn(Workspace workspace) =>
        from project in workspace.Projects
        from path in project.Files
        let root = workspace.Parse(path, project.Settings).GetRoot()
        from node in root.DescendantNodes(parent => parent is not BlockSyntax)
        let outline = OutlineOf(node, workspace.Contract.Parameters.Count)
        where outline is not null
        select new Candidate(project, workspace.Source(path), node, outline);

    /// <summary>Orders the methods that have one entry's name by how plainly each is meant, lowest first.</summary>
    public (bool LacksShape, bool WasSavedAsText, Standing Standing, bool IsAmongTests, bool IsHardToCall) Doubt() =>
        (
            !Outline.HasShape,
            Source.WasSavedAsText,
            Project.Standing,
            Declarations.HasTests(Node.SyntaxTree),
            !Outline.IsPublicAndStatic
        );

    private static MethodOutline? OutlineOf(SyntaxNode node, int arguments)
    {
        if (node is LocalFunctionStatementSyntax { Parent: GlobalStatementSyntax } function)
        {
            return new(
                MethodOutline.TopLevelType,
                function.Identifier.ValueText,
                HasShape(function.ParameterList, arguments),
                IsPublicAndStatic: false
            );
        }

        // An extern or abstract method stands for code that is elsewhere.
        if (node is not MethodDeclarationSyntax method || (method.Body is null && method.ExpressionBody is null))
            return null;

        var types = method.Ancestors().OfType<TypeDeclarationSyntax>().ToList();
        var isPublic = method.Modifiers.Any(SyntaxKind.PublicKeyword) && types.TrueForAll(MayBePublic);
        var isStatic = method.Modifiers.Any(SyntaxKind.StaticKeyword);
        return new(
            Declarations.ContainerOf(method),
            method.Identifier.ValueText,
            HasShape(method.ParameterList, arguments),
            isPublic && isStatic
        );
    }

    // Another part may carry the modifier.
    private static bool MayBePublic(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PublicKeyword)
        || (type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.InternalKeyword));

    private static bool HasShape(ParameterListSyntax list, int arguments)
    {
        var given = list.Parameters.Where(parameter => !parameter.Modifiers.Any(SyntaxKind.OutKeyword)).ToList();
        return given.Count >= arguments && given.Skip(arguments).All(parameter => parameter.Default is not null);
    }
}
