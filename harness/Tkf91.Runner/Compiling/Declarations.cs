using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// Where a declaration stands. Cutting keeps every position, so this stays valid from one parse to the next.
/// </summary>
internal readonly record struct Place(string File, int End, int Depth)
{
    public static Place Of(SyntaxNode node) =>
        new(node.SyntaxTree.FilePath, node.GetLastToken().Span.End, node.Ancestors().Count());
}

/// <summary>What the syntax alone says about declarations.</summary>
internal static class Declarations
{
    private static readonly string[] TestNamespaces = ["Xunit", "NUnit", "TUnit", "BenchmarkDotNet", "TestTools"];
    private static readonly string[] TestAttributes = ["Fact", "Theory", "Test", "TestCase", "TestMethod", "Benchmark"];

    /// <summary>Whether a file has tests or benchmarks. That only ever breaks a tie between two files.</summary>
    public static bool HasTests(SyntaxTree tree) =>
        AttributesIn(tree).Any(attribute => TestAttributes.Contains(NameOf(attribute)))
        || tree.GetRoot().DescendantNodes().OfType<UsingDirectiveSyntax>().Any(NamesTestFramework);

    /// <summary>Its namespaces, types, members and top-level statements.</summary>
    public static IEnumerable<MemberDeclarationSyntax> In(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is not BlockSyntax).OfType<MemberDeclarationSyntax>();

    public static IEnumerable<AttributeSyntax> AttributesIn(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is not BlockSyntax).OfType<AttributeSyntax>();

    /// <summary>Without its namespace, and without the ending that may be left off.</summary>
    public static string NameOf(AttributeSyntax attribute) =>
        attribute.Name.GetLastToken().ValueText.Replace("Attribute", "");

    /// <summary>The namespaces and types around a node, with dots between them.</summary>
    public static string ContainerOf(SyntaxNode node) =>
        string.Join('.', node.Ancestors().Reverse().SelectMany(NameParts));

    /// <summary>The type, member or top-level statement that a node is part of. Null outside of any.</summary>
    public static MemberDeclarationSyntax? Around(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MemberDeclarationSyntax>(member =>
            member is not (EnumMemberDeclarationSyntax or BaseNamespaceDeclarationSyntax)
        );

    public static IEnumerable<MemberDeclarationSyntax> Outermost(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<MemberDeclarationSyntax>()
            .Where(member => member is not BaseNamespaceDeclarationSyntax);

    public static bool IsPartial(MemberDeclarationSyntax member) => member.Modifiers.Any(SyntaxKind.PartialKeyword);

    /// <summary>
    /// The same for two declarations that cannot stand together. Null for one that clashes with nothing.
    /// </summary>
    public static string? Signature(MemberDeclarationSyntax member)
    {
        var name = member switch
        {
            _ when member.Modifiers.Any(SyntaxKind.FileKeyword) => null,
            TypeDeclarationSyntax type => type.Identifier.ValueText + Arity(type.TypeParameterList),
            EnumDeclarationSyntax choice => choice.Identifier.ValueText,
            DelegateDeclarationSyntax callback => callback.Identifier.ValueText + Arity(callback.TypeParameterList),
            _ when IsPartial(member) => null,
            MethodDeclarationSyntax { ExplicitInterfaceSpecifier: null } method => HeadOf(method),
            ConstructorDeclarationSyntax constructor => HeadOf(constructor),
            PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property => property.Identifier.ValueText,
            FieldDeclarationSyntax field => NamesOf(field),
            _ => null,
        };
        return string.IsNullOrEmpty(name) ? null : $"{ContainerOf(member)}.{name}".TrimStart('.');
    }

    private static bool NamesTestFramework(UsingDirectiveSyntax directive) =>
        directive.DescendantTokens().Any(token => TestNamespaces.Contains(token.ValueText));

    private static string HeadOf(MethodDeclarationSyntax method) =>
        method.Identifier.ValueText + Arity(method.TypeParameterList) + Types(method.ParameterList);

    private static string HeadOf(ConstructorDeclarationSyntax constructor)
    {
        var modifier = constructor.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static " : "";
        return modifier + constructor.Identifier + Types(constructor.ParameterList);
    }

    private static string NamesOf(FieldDeclarationSyntax field) =>
        string.Join(", ", field.Declaration.Variables.Select(variable => variable.Identifier));

    private static IEnumerable<string> NameParts(SyntaxNode node) =>
        node switch
        {
            BaseNamespaceDeclarationSyntax space => space
                .Name.DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
            BaseTypeDeclarationSyntax type => [type.Identifier.ValueText],
            _ => [],
        };

    private static string Arity(TypeParameterListSyntax? list) =>
        list is null ? "" : $"<{new string(',', list.Parameters.SeparatorCount)}>";

    private static string Types(ParameterListSyntax list)
    {
        var types = list.Parameters.Select(parameter => $"{parameter.Modifiers} {parameter.Type}".Trim());
        return $"({string.Join(", ", types)})";
    }
}
