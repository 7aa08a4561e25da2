using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Assignments.Pairwise;

/// <summary>A problem as a function gets it. One table of scores serves for DNA and for proteins.</summary>
internal static class FlatArguments
{
    public const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public static IReadOnlyList<Field> Fields { get; } =
    [
        new("a", ValueKind.Text),
        new("b", ValueKind.Text),
        new("scores", ValueKind.Numbers, Capitals.Length * Capitals.Length),
        new("open", ValueKind.Number),
        new("extend", ValueKind.Number),
        new("costs", ValueKind.Numbers),
    ];

    public static Values Of(PairProblem pair) =>
        new()
        {
            ["a"] = InCapitals(pair.A, "a"),
            ["b"] = InCapitals(pair.B, "b"),
            ["scores"] = Table(pair.Substitutions),
            ["open"] = pair.Gaps.Open,
            ["extend"] = pair.Gaps.Extend,
            ["costs"] = PairLine.CostsOf(pair),
        };

    private static double[] Table(Substitutions scores)
    {
        var table = new double[Capitals.Length * Capitals.Length];
        var letters = scores.Alphabet ?? Capitals;
        foreach (var a in letters)
        {
            foreach (var b in letters)
                table[(a - 'A') * Capitals.Length + b - 'A'] = scores[a, b];
        }

        return table;
    }

    private static string InCapitals(string sequence, string name)
    {
        var stray = sequence.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        if (stray < 0)
            return sequence;

        var letter = SafeText.OneLine($"{sequence[stray]}");
        throw new InputException(
            $"letter {stray + 1} of {name} is '{letter}'; a solution gets only capitals from A to Z."
        );
    }
}
