using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Trees;

namespace Tkf91.Reference.Mcmc;

/// <summary>How large a family a Markov chain takes. Each limit is checked before it starts.</summary>
internal static class ChainLimits
{
    private const int Leaves = 200;
    private const int Letters = 100_000;
    private const int SilentLinks = 1_000;

    public static void CheckSize(string[] sequences)
    {
        if (sequences.Length > Leaves)
            throw Limits.TooLarge($"the tree has {sequences.Length} leaves", $"{Leaves}", Limits.FewerSequences);

        var letters = sequences.Sum(sequence => (long)sequence.Length);
        if (letters > Letters)
        {
            var size = $"the sequences have {Limits.Count(letters)} letters in all";
            throw Limits.TooLarge(size, Limits.Count(Letters), "use fewer or shorter sequences");
        }
    }

    /// <summary>Far from all its neighbours an ancestor has the equilibrium's length, which can be anything.</summary>
    public static void CheckSilentLinks(SamplingTree tree)
    {
        var ancestors = Enumerable.Range(0, tree.Count).Where(node => tree[node].IsAncestor);
        foreach (var node in ancestors)
        {
            // A window proposes each ancestor as a root, from its first two children.
            var children = tree[node].Children.Take(2);
            var silent = children.Aggregate(tree.Gamma, (product, child) => product * tree[child].Branch.Deletion);
            var run = silent / (1 - silent);
            if (run > SilentLinks)
            {
                throw Limits.TooLarge(
                    $"on these branches an ancestor has runs of some {Limits.Count(run)} letters that reach no leaf",
                    Limits.Count(SilentLinks),
                    "use shorter branches, or a λ further below μ"
                );
            }
        }
    }
}
