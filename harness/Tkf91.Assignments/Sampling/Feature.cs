using Tkf91.Grader.Common;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Sampling;

internal enum FeatureKind
{
    /// <summary>It is this very alignment.</summary>
    Alignment,

    /// <summary>It has at least so many columns, which is a measure of its gaps.</summary>
    Length,

    /// <summary>Some letters are homologous to one another and to no other.</summary>
    Column,

    /// <summary>Two letters are homologous, whichever others are.</summary>
    Pair,
}

/// <summary>Something that a drawn alignment has or has not. None depends on the order of unrelated columns.</summary>
/// <param name="Name">As reports show it.</param>
internal readonly record struct Feature(FeatureKind Kind, string Name)
{
    public const string BetweenRows = " / ";

    public static IEnumerable<Feature> Of(Family family, Homology alignment)
    {
        yield return new(FeatureKind.Alignment, alignment.Rows(family));

        var shortest = family.Sequences.Max(sequence => sequence.Length);
        for (var length = shortest + 1; length <= alignment.Length; length++)
            yield return new(FeatureKind.Length, $"{Spelling.Count(length, "column")} or more");

        var left = Array.ConvertAll(family.Sequences, sequence => sequence.Length);
        foreach (var leaves in alignment.Columns)
        {
            foreach (var feature in OfColumn(family, left, leaves))
                yield return feature;
            foreach (var leaf in LeavesIn(family, leaves))
                left[leaf]--;
        }
    }

    /// <param name="left">The letters left before the column, by leaf.</param>
    /// <param name="leaves">A bit for each leaf with a letter in it.</param>
    public static IEnumerable<Feature> OfColumn(Family family, int[] left, int leaves)
    {
        string Letter(int leaf) => $"{family.Tree.Names[leaf]}[{family.Sequences[leaf].Length - left[leaf] + 1}]";

        var letters = LeavesIn(family, leaves).Select(Letter).ToArray();
        yield return new(FeatureKind.Column, $"a column of just {string.Join(", ", letters)}");

        // With two leaves, a pair is a column.
        if (family.Tree.LeafCount == 2)
            yield break;

        foreach (var (index, letter) in letters.Index())
        {
            foreach (var other in letters.Skip(index + 1))
                yield return new(FeatureKind.Pair, $"{letter} homologous to {other}");
        }
    }

    public static IEnumerable<int> LeavesIn(Family family, int leaves) =>
        family.Leaves.Where(leaf => ((leaves >> leaf) & 1) != 0);
}
