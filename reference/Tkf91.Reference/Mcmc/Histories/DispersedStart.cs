using Tkf91.Reference.Model;

namespace Tkf91.Reference.Mcmc.Histories;

/// <summary>
/// A history from which a chain starts. Chains that begin alike would agree without having converged, so each ancestor
/// copies a random leaf below it, and the branches are aligned under a random cost of gaps.
/// </summary>
internal static class DispersedStart
{
    public static History Draw(SamplingTree tree, Random random)
    {
        var sequences = new string[tree.Count];
        for (var node = tree.Count - 1; node >= 0; node--)
        {
            var children = tree[node].Children;
            sequences[node] = tree[node].IsAncestor
                ? sequences[children[random.Next(children.Count)]]
                : tree.LettersAt(node);
        }

        var aligner = RandomAligner(random);
        Links[] PathTo(int node)
        {
            var alignment = aligner.Align(sequences[tree[node].Parent], sequences[node]);
            return PathOf(alignment.AlignedA, alignment.AlignedB);
        }

        return new(
            tree,
            [
                [],
                .. Enumerable.Range(1, tree.Count - 1).Select(PathTo),
            ]
        );
    }

    public static Links[] PathOf(string parentRow, string nodeRow)
    {
        static Links LinkOf(char symbol, Links owner) => symbol == Dna.Gap ? Links.None : owner;
        return [.. parentRow.Zip(nodeRow, (above, below) => LinkOf(above, Links.Parent) | LinkOf(below, Links.Node))];
    }

    // From one gap in 50 substitutions to one in 2.
    private static Tkf91Model RandomAligner(Random random)
    {
        var mu = 0.02 * Math.Pow(25, random.NextDouble());
        var time = 0.2 + 0.4 * random.NextDouble();
        return new(0.99 * mu, mu, time, [0.25, 0.25, 0.25, 0.25], Boundary.Paper);
    }
}
