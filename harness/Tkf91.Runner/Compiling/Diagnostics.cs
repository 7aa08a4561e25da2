using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tkf91.Runner.Compiling;

/// <summary>What Roslyn's errors and warnings are about.</summary>
internal static class Diagnostics
{
    public static bool IsUnknownName(this Diagnostic error) => error.Id is "CS0103" or "CS0234" or "CS0246";

    /// <summary>What a using or a full name looks for in vain. Null for any other error.</summary>
    public static string? UnknownNamespace(this Diagnostic error)
    {
        if (!error.IsUnknownName())
            return null;
        if (Cutting.Around(error) is UsingDirectiveSyntax directive)
            return $"{directive.NamespaceOrType}";

        const string NotInNamespace = "CS0234";
        if (error.Id != NotInNamespace)
            return null;

        // In a type's name, only the last part is marked.
        var marked = error.Location.SourceTree!.GetRoot().FindNode(error.Location.SourceSpan);
        return $"{(marked is SimpleNameSyntax ? marked.Parent : marked)}";
    }

    public static bool IsAboutUnusedMember(this Diagnostic warning) =>
        warning.Id is "CS0067" or "CS0169" or "CS0414" or "CS0649";

    public static bool IsSyntaxError(this Diagnostic error) =>
        error.Location.SourceTree!.GetDiagnostics().Contains(error);

    /// <summary>Whether it lies in one of the needed files.</summary>
    public static bool IsIn(this Diagnostic diagnostic, Needs needs) =>
        diagnostic.Location.SourceTree is { } tree && needs.Files.Contains(tree.FilePath);

    /// <summary>A name may be unknown because its using failed, or because a brace above it is missing.</summary>
    public static bool MayExplain(this Diagnostic error, List<Diagnostic> others) =>
        error.IsSyntaxError() || (Cutting.Around(error) is UsingDirectiveSyntax && others.Exists(IsUnknownName));

    public static Message[] ToMessages(this IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.Select(ToMessage)];

    private static Message ToMessage(Diagnostic diagnostic)
    {
        var place = diagnostic.Location.GetLineSpan();
        var text = $"{diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
        return new(place.Path ?? "", place.StartLinePosition.Line + 1, text);
    }
}
