namespace Tkf91.Reference.Mcmc.Histories;

/// <summary>
/// The state of a chain: one path for each branch, with every link of every ancestor, also those that reach no leaf.
/// The ancestors' letters are summed out, so each link has odds from below and from above in their place.
/// </summary>
internal sealed class History
{
    private readonly List<Links>[] paths;
    private readonly List<Odds>[] below;
    private readonly List<Odds>[] above;
    private readonly double[] logOdds;

    /// <param name="tree">The tree.</param>
    /// <param name="paths">By node, that of the branch above it. The root's is empty.</param>
    public History(SamplingTree tree, IEnumerable<IEnumerable<Links>> paths)
    {
        Tree = tree;
        this.paths = [.. paths.Select(path => path.ToList())];
        below = [.. Enumerable.Range(0, tree.Count).Select(Observed)];
        above = [.. Enumerable.Range(0, tree.Count).Select(_ => new List<Odds>())];
        logOdds = new double[tree.Count];
        for (var node = tree.Count - 1; node >= 0; node--)
            UpdateBelow(node);
    }

    public SamplingTree Tree { get; }

    /// <summary>Of the history and the sequences together. Every node's odds from below must be up to date.</summary>
    public double LogProbability
    {
        get
        {
            var sum = Tree.LogOfFixedPart + logOdds.Sum();
            for (var node = 1; node < Tree.Count; node++)
                sum += Tree[node].Branch.LogWeight(paths[node].AsSpan());
            return sum;
        }
    }

    /// <summary>Of the branch above a node.</summary>
    public List<Links> Path(int node) => paths[node];

    /// <summary>For each of a node's links, from its subtree.</summary>
    public List<Odds> Below(int node) => below[node];

    /// <summary>For each link of a node's parent, from all that is outside the node's subtree.</summary>
    public ReadOnlySpan<Odds> Above(int node)
    {
        var parent = Tree[node].Parent;
        return (Tree[parent].IsAncestor ? above[node] : below[parent]).AsSpan();
    }

    /// <summary>Needs the odds below its children.</summary>
    public void UpdateBelow(int node)
    {
        if (Tree[node].IsAncestor)
            below[node].SetTo(LinkCount(node), Odds.Even);

        logOdds[node] = 0;
        foreach (var child in Tree[node].Children)
            logOdds[node] += PassUp(child, below[node]);
    }

    /// <summary>Needs the odds above its parent, and those below its siblings.</summary>
    public void UpdateAbove(int node)
    {
        var parent = Tree[node].Parent;
        if (!Tree[parent].IsAncestor)
            return;

        above[node].SetTo(LinkCount(parent), Odds.Even);
        Tree[parent].Branch.Pass(paths[parent].AsSpan(), Above(parent), above[node].AsSpan(), Links.Node, Tree.Pi);
        foreach (var sibling in Tree[parent].Children)
        {
            if (sibling != node)
                PassUp(sibling, above[node]);
        }
    }

    /// <summary>Adds what lies below a node to odds of its parent's links.</summary>
    public double PassUp(int node, List<Odds> target) =>
        Tree[node].Branch.Pass(paths[node].AsSpan(), below[node].AsSpan(), target.AsSpan(), Links.Parent, Tree.Pi);

    public int LinkCount(int ancestor) => paths[ancestor].Count - paths[ancestor].AsSpan().Count(Links.Deletion);

    private List<Odds> Observed(int node) =>
        Tree[node].IsAncestor ? [] : [.. Tree.LettersAt(node).Select(letter => Odds.Of(letter, Tree.Pi))];
}
