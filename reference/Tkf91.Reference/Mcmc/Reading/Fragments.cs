using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Simulation;

namespace Tkf91.Reference.Mcmc.Reading;

/// <summary>One link of the root with all that descends from it.</summary>
/// <param name="From">The key of all letters before it.</param>
/// <param name="To">The key of those and its own.</param>
/// <param name="Key">Tells it from every other fragment of this link.</param>
/// <param name="LogWeight">Its factor in the probability of any history that has it.</param>
internal readonly record struct Fragment(ulong From, ulong To, ulong Key, double LogWeight);

/// <summary>
/// Cuts a history into the fragments of the root's links, the immortal one first. Their weights and the tree's fixed
/// part multiply to its probability, and any fragments that join up form a history.
/// </summary>
internal sealed class Fragments(SampledHistory history)
{
    private readonly SamplingTree tree = history.Tree;
    private readonly int[] columnsTaken = new int[history.Tree.Count];
    private readonly int[] linksTaken = new int[history.Tree.Count];
    private ulong letters;
    private ulong key;
    private double logWeight;

    public static Fragment[] Of(SampledHistory history)
    {
        var cutter = new Fragments(history);
        var rootLinks = history.Tree.LettersAt(SamplingTree.Root).Length;
        return [cutter.Next(rootLinks: 0), .. Enumerable.Repeat(1, rootLinks).Select(cutter.Next)];
    }

    private Fragment Next(int rootLinks)
    {
        var from = letters;
        (key, logWeight) = (from, 0);
        Take(SamplingTree.Root, rootLinks);
        return new(from, letters, key, logWeight);
    }

    /// <summary>Takes a node's next links with their descendants, and gives their odds from below.</summary>
    private Odds[] Take(int node, int links)
    {
        var odds = new Odds[links];
        for (var link = 0; link < links; link++)
            odds[link] = tree[node].IsAncestor ? Odds.Even : TakeLetter(node);

        foreach (var child in tree[node].Children)
        {
            ReadOnlySpan<Links> left = history.Paths[child].AsSpan(columnsTaken[child]);
            var path = left.Through(links, Links.Parent);
            columnsTaken[child] += path.Length;
            foreach (var column in path)
                key = SeededRandom.Mixed(key + (ulong)(child << 8 | (int)column));

            var below = Take(child, path.CountOf(Links.Node));
            logWeight += tree[child].Branch.LogWeight(path);
            logWeight += tree[child].Branch.Pass(path, below, odds, Links.Parent, tree.Pi);
        }

        return odds;
    }

    private Odds TakeLetter(int node)
    {
        var position = linksTaken[node]++;
        letters += ColumnKeys.OfLetter(tree[node].Leaves[0], position);
        return Odds.Of(tree.LettersAt(node)[position], tree.Pi);
    }
}
