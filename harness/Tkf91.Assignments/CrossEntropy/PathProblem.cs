using Tkf91.Classics.CrossEntropy;
using Tkf91.Grader;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.CrossEntropy;

/// <summary>The input of one call, but for its seed.</summary>
/// <param name="Paths">The steps of each sample of one round, or none for a whole search.</param>
internal sealed record PathProblem(string A, string B, double DiagonalCost, bool Anywhere, string[] Paths)
{
    public const string DiagonalCostKey = "diagonalCost";
    public const string AnywhereKey = "anywhere";
    public const string PathsKey = "paths";

    // An empty text would be reported as an empty sequence.
    private const string NoPaths = "none";
    private const int MostDiagonalCost = 1000;

    /// <summary>What a line means by the values that it leaves out.</summary>
    public static Values Usual { get; } =
        new()
        {
            [DiagonalCostKey] = 0.0,
            [AnywhereKey] = 1,
            [PathsKey] = NoPaths,
        };

    public bool IsSearch => Paths.Length == 0;

    public PathScore Score => PathScores.WithDiagonals(DiagonalCost);

    /// <summary>The method as the starter documents it.</summary>
    public SearchSettings Settings => new(Samples: Math.Max(1, 25 * (A.Length + B.Length)), EliteShare: 0.1);

    public Values Line =>
        new()
        {
            ["a"] = A,
            ["b"] = B,
            [DiagonalCostKey] = DiagonalCost,
            [AnywhereKey] = Anywhere ? 1 : 0,
            [PathsKey] = IsSearch ? NoPaths : string.Join(' ', Paths),
        };

    public static PathProblem Of(Values line)
    {
        var (a, b, cost) = (line.Text("a"), line.Text("b"), line.Number(DiagonalCostKey));
        CrossEntropyAligner.CheckLengths(a, b);
        if ((a + b).Contains('-'))
            throw new InputException("a sequence holds '-', which stands for a gap; remove it.");
        if (cost is not (>= 0 and <= MostDiagonalCost))
            throw new InputException($"the cost of a diagonal is {cost}; give one from 0 to {MostDiagonalCost}.");
        if (line.Integer(AnywhereKey) is not (0 or 1))
            throw new InputException($"{AnywhereKey} is {line.Integer(AnywhereKey)}; give 0 or 1.");

        string[] paths = line.Text(PathsKey) == NoPaths ? [] : line.Text(PathsKey).Split(' ');
        var problem = new PathProblem(a, b, cost, line.Integer(AnywhereKey) == 1, paths);
        foreach (var (index, steps) in paths.Index())
        {
            if (problem.Complaint(steps) is { } complaint)
                throw new InputException($"path {index + 1} {complaint}.");
        }

        return problem;
    }

    public AlignmentPath PathOf(string steps) => AlignmentPath.EndingAt(A.Length, B.Length, steps);

    public double CostOf(string steps) => Score(A, B, PathOf(steps));

    /// <summary>Why the steps are no path, as it follows "The path". Null if they are one.</summary>
    public string? Complaint(string steps)
    {
        if (steps.AsSpan().IndexOfAnyExcept("012") is >= 0 and var index)
            return $"has something other than 0, 1 or 2 as step {index + 1}";

        var (i, j, _) = PathOf(steps);
        var isAllowed = Anywhere ? Math.Min(i, j) == 0 : (i, j) == (0, 0);
        var wanted = Anywhere ? "all of one and at most all of the other" : "all";
        return isAllowed
            ? null
            : $"uses {A.Length - i} of the {A.Length} letters of a and {B.Length - j} of the {B.Length} of b, "
                + $"and must use {wanted}";
    }

    /// <summary>The nodes that have a choice, in the order of their probabilities in an answer.</summary>
    public IEnumerable<(int I, int J)> Nodes() =>
        from i in Enumerable.Range(0, A.Length)
        from j in Enumerable.Range(0, B.Length)
        select (i, j);

    /// <summary>The nodes at which a path may start, in the same way. There are none to list for the corner.</summary>
    public IEnumerable<(int I, int J)> Starts() =>
        Anywhere
            ?
            [
                .. Enumerable.Range(0, A.Length + 1).Select(i => (i, 0)),
                .. Enumerable.Range(1, B.Length).Select(j => (0, j)),
            ]
            : [];
}
