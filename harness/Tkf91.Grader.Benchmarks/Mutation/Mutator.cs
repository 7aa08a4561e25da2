using Bogus;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tkf91.Grader.Benchmarks.Mutation;

/// <summary>
/// Changes one operator, constant or index of a solution, or drops one term. It knows the syntax and nothing of TKF91.
/// A line of plain C is also one of C#, so one parser serves for both.
/// </summary>
internal static class Mutator
{
    private static readonly Dictionary<string, string> Opposites = new (string, string)[]
    {
        ("+", "-"),
        ("*", "/"),
        ("<", "<="),
        (">", ">="),
        ("==", "!="),
        ("&&", "||"),
        ("+=", "-="),
        ("Max", "Min"),
        ("fmax", "fmin"),
        ("i", "j"),
        ("n", "m"),
        ("u", "v"),
        ("x", "y"),
    }
        .SelectMany(pair => new[] { pair, (pair.Item2, pair.Item1) })
        .ToDictionary();

    private static readonly string[] Operators = ["+", "-", "*", "/", "&&", "||"];

    /// <summary>All mutants, in an order that the seed decides. Not all of them compile, or fail.</summary>
    public static List<Mutant> Shuffled(Solution solution, int seed)
    {
        var mutants =
            from line in Enumerable.Range(1, solution.Lines.Count)
            where solution.RulesAt(line).Length > 0
            from code in ChangesTo(solution.CodeAt(line))
            select new Mutant(solution, line, code);
        return [.. new Randomizer(seed).Shuffle(mutants)];
    }

    private static IEnumerable<string> ChangesTo(string code)
    {
        var changes =
            from part in SyntaxFactory.ParseStatement(code).DescendantNodesAndTokens()
            from replacement in part.AsNode() is { } node ? Replacements(node) : Replacements(part.AsToken())
            select code[..part.Span.Start] + replacement + code[part.Span.End..];
        return changes.Distinct();
    }

    private static string[] Replacements(SyntaxToken token)
    {
        if (token.Value is int number)
            return number == 0 ? ["1"] : [$"{number + 1}", $"{number - 1}"];

        var isDeclared = token.Parent is VariableDeclaratorSyntax;
        return !isDeclared && Opposites.TryGetValue(token.Text, out var opposite) ? [opposite] : [];
    }

    private static string[] Replacements(SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax both when Operators.Contains(both.OperatorToken.Text) =>
            [
                $"{both.Left}",
                $"{both.Right}",
            ],
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" or "!" } negated => [$"{negated.Operand}"],
            InvocationExpressionSyntax { ArgumentList.Arguments: [var first, var second] } => [$"{first}", $"{second}"],
            IdentifierNameSyntax { Parent.Parent: BracketedArgumentListSyntax } index => [$"{index} - 1"],
            _ => [],
        };
}
