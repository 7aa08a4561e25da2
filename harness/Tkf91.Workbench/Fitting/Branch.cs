using System.Numerics;
using Tkf91.Reference;

namespace Tkf91.Workbench.Fitting;

/// <summary>
/// The edges that part the leaves in the same way, such as the two at a root. The model is reversible, so only the sum
/// of their lengths shows in the data.
/// </summary>
/// <param name="Name">The leaf that it leads to, or the smaller of the two groups in brackets. Null for a pair's.</param>
/// <param name="Shares">For the node below each edge, that edge's part of the length, as in the given tree.</param>
internal sealed record Branch(string? Name, double Length, (int Node, double Share)[] Shares)
{
    public static Branch[] AllOf(Phylogeny tree)
    {
        var below = LeavesBelow(tree);
        var all = below[0];
        int Side(int node) => (below[node] & 1) == 0 ? below[node] : all & ~below[node];

        return
        [
            .. Enumerable
                .Range(1, tree.Nodes.Count - 1)
                .Where(node => below[node] != all)
                .GroupBy(Side)
                .Select(edges => Of(tree, NameOf(tree, below[edges.First()], all), [.. edges])),
        ];
    }

    public static Phylogeny Resized(Phylogeny tree, Branch[] branches, double[] lengths)
    {
        var byNode = tree.Nodes.Select(node => node.Length).ToArray();
        foreach (var (branch, length) in branches.Zip(lengths))
        {
            foreach (var (node, share) in branch.Shares)
                byNode[node] = share * length;
        }

        return tree.WithLengths(byNode);
    }

    private static Branch Of(Phylogeny tree, string? name, int[] nodes)
    {
        var length = Math.Min(nodes.Sum(node => tree.Nodes[node].Length), double.MaxValue);
        double Share(int node) => length > 0 ? tree.Nodes[node].Length / length : 1.0 / nodes.Length;
        return new(name, length, Array.ConvertAll(nodes, node => (node, Share(node))));
    }

    // A bit for each leaf.
    private static int[] LeavesBelow(Phylogeny tree)
    {
        var below = new int[tree.Nodes.Count];
        var leaf = tree.Leaves.Count;
        for (var node = below.Length - 1; node >= 0; node--)
        {
            if (tree.Nodes[node].Name is not null)
                below[node] = 1 << --leaf;
            if (node > 0)
                below[tree.Nodes[node].Parent] |= below[node];
        }

        return below;
    }

    private static string? NameOf(Phylogeny tree, int below, int all)
    {
        if (tree.Leaves.Count == 2)
            return null;

        var smaller = 2 * BitOperations.PopCount((uint)below) <= tree.Leaves.Count ? below : all & ~below;
        var names = tree.Leaves.Where((_, leaf) => ((smaller >> leaf) & 1) != 0).ToArray();
        return names is [var only] ? only : $"({string.Join(',', names)})";
    }
}
