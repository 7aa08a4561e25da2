using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Model;
using Tkf91.Reference.Simulation;

namespace Tkf91.Reference.Mcmc.Reading;

/// <summary>
/// Tells the columns of different alignments apart. Each letter of each leaf has 64 random bits, and a set of letters
/// has their sum, so the order of unrelated columns does not matter.
/// </summary>
internal static class ColumnKeys
{
    /// <param name="leaf">Its place among the leaves.</param>
    /// <param name="position">From 0.</param>
    public static ulong OfLetter(int leaf, int position) =>
        SeededRandom.Mixed((ulong)(leaf + 1) << 32 | (uint)position);

    /// <summary>In the order of the columns.</summary>
    public static ulong[] Of(IEnumerable<string> rows)
    {
        var keys = new ulong[rows.First().Length];
        foreach (var (leaf, row) in rows.Index())
        {
            var position = 0;
            for (var column = 0; column < row.Length; column++)
                keys[column] += row[column] == Dna.Gap ? 0 : OfLetter(leaf, position++);
        }

        return keys;
    }

    /// <summary>Those of its rows, in no particular order, and without writing the rows out.</summary>
    public static List<ulong> Of(SampledHistory history)
    {
        var tree = history.Tree;
        var keys = new List<ulong>();
        keys.AddRange(KeysOfLinks(SamplingTree.Root, tree.LettersAt(SamplingTree.Root).Length));
        return keys;

        // What each of a node's links reaches below it. A column is complete where its link was born.
        ulong[] KeysOfLinks(int node, int count)
        {
            var own = new ulong[count];
            foreach (var leaf in tree[node].Leaves)
            {
                for (var link = 0; link < count; link++)
                    own[link] += OfLetter(leaf, link);
            }

            foreach (var child in tree[node].Children)
            {
                var path = history.Paths[child];
                var below = KeysOfLinks(child, path.Length - path.AsSpan().Count(Links.Deletion));
                PassUp(path, below, own, keys);
            }

            return own;
        }
    }

    private static void PassUp(Links[] path, ulong[] below, ulong[] above, List<ulong> complete)
    {
        var (upper, lower) = (0, 0);
        foreach (var column in path)
        {
            if (column == Links.Match)
                above[upper] += below[lower];
            else if (column == Links.Insertion && below[lower] != 0)
                complete.Add(below[lower]);

            upper += column.HasAny(Links.Parent) ? 1 : 0;
            lower += column.HasAny(Links.Node) ? 1 : 0;
        }
    }
}
