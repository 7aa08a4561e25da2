using Tkf91.Classics.Pairwise;

namespace Tkf91.Classics.Tests.Pairwise;

/// <summary>Scores every alignment there is, with no recurrence.</summary>
internal static class Exhaustive
{
    public static double Best(PairProblem problem) =>
        (
            from a in Parts(problem.A, problem.IsLocal)
            from b in Parts(problem.B, problem.IsLocal)
            from rows in Alignments(a, b)
            select Score(problem, rows.A, rows.B)
        ).Max();

    public static double Score(PairProblem problem, string rowA, string rowB)
    {
        var pairs = rowA.Zip(rowB).Where(column => column.First != '-' && column.Second != '-');
        var dashes = string.Concat($"{rowA} {rowB}".Select(letter => letter == '-' ? '-' : ' '));
        var gaps = dashes.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return pairs.Sum(pair => problem.Substitutions[pair.First, pair.Second])
            - gaps.Sum(gap => problem.Gaps.Of(gap.Length));
    }

    private static IEnumerable<string> Parts(string text, bool isLocal)
    {
        var all =
            from start in Enumerable.Range(0, text.Length + 1)
            from length in Enumerable.Range(0, text.Length - start + 1)
            select text.Substring(start, length);
        return isLocal ? all.Distinct() : [text];
    }

    private static IEnumerable<(string A, string B)> Alignments(string a, string b)
    {
        if (a == "" || b == "")
            return [(a + new string('-', b.Length), new string('-', a.Length) + b)];

        return Alignments(a[1..], b[1..])
            .Select(rest => (a[0] + rest.A, b[0] + rest.B))
            .Concat(Alignments(a[1..], b).Select(rest => (a[0] + rest.A, '-' + rest.B)))
            .Concat(Alignments(a, b[1..]).Select(rest => ('-' + rest.A, b[0] + rest.B)));
    }
}
