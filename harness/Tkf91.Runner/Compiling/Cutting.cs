using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Tkf91.Runner.Compiling;

/// <summary>Takes code out of a compilation by writing spaces over it, so that all else keeps its line.</summary>
internal static class Cutting
{
    public static CSharpCompilation Without(this CSharpCompilation compilation, IEnumerable<SyntaxNode> nodes)
    {
        foreach (var inFile in nodes.GroupBy(node => node.SyntaxTree))
        {
            var tree = inFile.Key;
            if (inFile.Any(node => node is CompilationUnitSyntax))
            {
                compilation = compilation.RemoveSyntaxTrees(tree);
                continue;
            }

            var options = (CSharpParseOptions)tree.Options;
            var blanked = CSharpSyntaxTree.ParseText(Blanked(tree, inFile), options, tree.FilePath);
            compilation = compilation.ReplaceSyntaxTree(tree, blanked);
        }

        return compilation;
    }

    /// <summary>
    /// The smallest thing that can be cut to be rid of an error: the whole file, if nothing less will do.
    /// </summary>
    public static SyntaxNode Around(Diagnostic error)
    {
        // A missing token is reported just after the code that lacks it.
        var root = error.Location.SourceTree!.GetRoot();
        var span = error.Location.SourceSpan;
        var position = span.IsEmpty ? Math.Max(0, span.Start - 1) : span.Start;
        if (root.FindTrivia(position).IsDirective)
            return root;

        var node = root.FindToken(position).Parent!;
        return node.FirstAncestorOrSelf<SyntaxNode>(outer => outer is AttributeSyntax or UsingDirectiveSyntax)
            ?? Declarations.Around(node)
            ?? root;
    }

    private static SourceText Blanked(SyntaxTree tree, IEnumerable<SyntaxNode> nodes)
    {
        var text = tree.GetText().ToString().ToCharArray();
        foreach (var span in Spans([.. nodes]))
        {
            for (var at = span.Start; at < span.End; at++)
                text[at] = text[at] == '\n' ? '\n' : ' ';
        }

        return SourceText.From(new string(text), tree.Encoding);
    }

    private static IEnumerable<TextSpan> Spans(HashSet<SyntaxNode> nodes)
    {
        foreach (var node in nodes)
        {
            var list = node is AttributeSyntax ? (AttributeListSyntax)node.Parent! : null;
            var whole = list?.Attributes.All(nodes.Contains) == true ? list : node;

            // Tokens alone, since an #if among them may reach further.
            foreach (var token in whole.DescendantTokens())
                yield return token.Span;

            var skipped = whole.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.SkippedTokensTrivia));
            foreach (var trivia in skipped)
                yield return trivia.Span;

            if (list is null)
                continue;

            // A list of attributes may end with a comma, but not start with one.
            var next = node.GetLastToken().GetNextToken();
            if (next.IsKind(SyntaxKind.CommaToken))
                yield return next.Span;
        }
    }
}
