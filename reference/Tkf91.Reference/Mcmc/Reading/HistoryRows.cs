using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Simulation;

namespace Tkf91.Reference.Mcmc.Reading;

/// <summary>The alignment of the leaves that a history implies.</summary>
internal static class HistoryRows
{
    /// <summary>In the order of the leaves.</summary>
    public static IEnumerable<string> Of(SampledHistory history)
    {
        var tree = history.Tree;
        var order = new ColumnOrder();
        var columns = new int[tree.Count][];
        var leaves = new PlacedLetters[tree.Sequences.Length];
        for (var node = 0; node < tree.Count; node++)
        {
            var alignment = history.Paths[node].Select(links => (links.HasAny(Links.Parent), links.HasAny(Links.Node)));
            columns[node] =
                node == SamplingTree.Root
                    ? order.OpenRoot(tree.LettersAt(node).Length)
                    : order.Descend(columns[tree[node].Parent], alignment);
            foreach (var leaf in tree[node].Leaves)
                leaves[leaf] = new(tree.Sequences[leaf], columns[node]);
        }

        return order.Align(leaves).Rows;
    }
}
