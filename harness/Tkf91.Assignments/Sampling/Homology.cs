using System.Numerics;
using Tkf91.Grader.Records;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Sampling;

/// <summary>
/// Which letters of an alignment share a column. Neighbouring columns with no leaf in common can be swapped without
/// changing that, so of all those orders it keeps one: each column is the one with the lowest leaf that may come next.
/// </summary>
internal sealed record Homology
{
    // A character for each column, since a string is compared by its value.
    private readonly string columns;

    /// <param name="inAnyOrder">For each column, a bit for each leaf with a letter in it.</param>
    public Homology(IEnumerable<int> inAnyOrder)
    {
        var left = inAnyOrder.ToList();
        var ordered = new char[left.Count];
        for (var place = 0; place < ordered.Length; place++)
        {
            var next = NextOf(left);
            ordered[place] = (char)left[next];
            left.RemoveAt(next);
        }

        columns = new(ordered);
    }

    /// <summary>For each column, a bit for each leaf with a letter in it.</summary>
    public IEnumerable<int> Columns => columns.Select(column => (int)column);

    public int Length => columns.Length;

    /// <param name="answer">It has no <see cref="DrawnRows.Flaw"/>.</param>
    public static Homology Of(Family family, Values answer)
    {
        var rows = (Values)answer[DrawnRows.Key]!;
        var leaves = family.Tree.Names;
        return new(LeafRows.Columns(leaves, [.. leaves.Select(rows.Text)]));
    }

    /// <summary>The rows on one line, in the order of the leaves.</summary>
    public string Rows(Family family) => string.Join(Feature.BetweenRows, LeafRows.From(family, [.. Columns]).Values);

    private static int NextOf(List<int> left)
    {
        var next = 0;
        var earlierLeaves = left[0];
        for (var index = 1; index < left.Count; index++)
        {
            var mayComeNext = (left[index] & earlierLeaves) == 0;
            var isLower = BitOperations.TrailingZeroCount(left[index]) < BitOperations.TrailingZeroCount(left[next]);
            if (mayComeNext && isLower)
                next = index;
            earlierLeaves |= left[index];
        }

        return next;
    }
}
