using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Moves;
using Tkf91.Reference.Mcmc.Tables;

namespace Tkf91.Reference;

/// <summary>
/// A Markov chain over the histories of sequences on a tree. In the long run it visits each as often as it is probable,
/// but its first sweeps still depend on the start, and each sweep on the one before. One thread may use it at a time.
/// </summary>
public sealed class AlignmentChain
{
    // What a visit to a node costs beside its tables, in cells of a table.
    private const int WorkOfVisit = 60;
    private const int WorkOfColumn = 3;

    private readonly History history;
    private readonly Blend blend;
    private readonly Random random;
    private readonly PairTable pairs;
    private readonly StarTable stars;
    private readonly EdgeMove edgeMove;
    private readonly NodeMove nodeMove;
    private readonly WindowMove windowMove;
    private readonly MoveCount ancestorCount = new("ancestor");
    private readonly MoveCount neighbourCount = new("neighbour");
    private readonly MoveCount nodeCount = new("node");
    private long workOfVisits;

    internal AlignmentChain(History history, Blend blend, Random random)
    {
        this.history = history;
        this.blend = blend;
        this.random = random;
        pairs = new(Tree.Pi);
        stars = new(Tree.Pi);
        edgeMove = new(history, pairs, random);
        nodeMove = new(history, stars, random, blend.HasSilentLinks);
        windowMove = new(history, new(Tree, pairs, stars, random), random, blend.WindowRule);
    }

    internal SamplingTree Tree => history.Tree;

    internal IEnumerable<MoveCount> Moves =>
        [edgeMove.Count, ancestorCount, neighbourCount, nodeCount, windowMove.Count];

    /// <summary>Grows with the time that the sweeps took, but is the same on every machine.</summary>
    internal long Work => pairs.Work + stars.Work + workOfVisits;

    /// <summary>Applies the sampler's moves once to all of every branch.</summary>
    public void Sweep() => VisitChildren(SamplingTree.Root);

    /// <summary>The history that the chain is at. Later sweeps do not change it.</summary>
    public SampledHistory Current() =>
        new(
            Tree,
            [.. Enumerable.Range(0, Tree.Count).Select(node => history.Path(node).ToArray())],
            history.LogProbability
        );

    // In this order the odds that a move needs are up to date, and each is worked out once in a sweep.
    private void VisitChildren(int node)
    {
        foreach (var child in Tree[node].Children)
        {
            workOfVisits += WorkOfVisit + WorkOfColumn * history.Path(child).Count;
            history.UpdateAbove(child);
            MoveAt(child);
            VisitChildren(child);
        }

        history.UpdateBelow(node);
    }

    private void MoveAt(int node)
    {
        var isBetweenKnownSequences = !Tree[node].IsAncestor && !Tree[Tree[node].Parent].IsAncestor;
        if (IsDue(blend.Edge) || (isBetweenKnownSequences && blend.Window.Share < 1))
            edgeMove.Apply(node, blend.Edge);
        if (IsDue(blend.Window) || (blend.LoosensTightBranches && Tree.HasTightBranch(node)))
            windowMove.Apply(node, blend.Window.Width);
        if (Tree[node].IsAncestor)
            RedrawAncestor(node);
    }

    private void RedrawAncestor(int node)
    {
        var isOpen = false;
        foreach (var neighbour in (ReadOnlySpan<Links>)[Links.Parent, Links.First, Links.Second])
            Apply(Grouping.Freeing(neighbour), blend.Neighbour, neighbourCount);
        Apply(Grouping.Apart, blend.Node, nodeCount);
        Apply(Grouping.Together, blend.Ancestor, ancestorCount);
        if (isOpen)
            nodeMove.Close();

        void Apply(Grouping grouping, Dose dose, MoveCount count)
        {
            if (!IsDue(dose))
                return;

            if (!isOpen)
                nodeMove.Open(node);
            isOpen = true;
            nodeMove.Apply(grouping, dose, count);
        }
    }

    private bool IsDue(Dose dose) => random.NextDouble() < dose.Share;
}
