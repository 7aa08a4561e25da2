using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>Decides whether the proposed pieces take the place of the old ones.</summary>
internal delegate bool Acceptance(SamplingTree tree, in Window window, Piece[] old, Piece[] proposed);

/// <summary>
/// Erases a window of a subtree and realigns it (Lunter and others 2005), which Metropolis and Hastings then accept
/// with the probability p(new)·q(old) / (p(old)·q(new)). A window is some links of the subtree's parent with all that
/// descends from them. Links have independent fates, so no weight crosses its borders. And the parent stays as it is,
/// so the choice of the window cancels from q.
/// </summary>
internal sealed class WindowMove(History history, Progressive proposal, Random random, Acceptance? otherRule)
{
    private readonly SamplingTree tree = history.Tree;
    private readonly List<int> nodes = [];
    private readonly Piece[] old = Piece.ForEachNode(history.Tree);
    private readonly Piece[] proposed = Piece.ForEachNode(history.Tree);
    private readonly Piece[] settled = Piece.ForEachNode(history.Tree);

    // By node: how much of its path, and how many of its links, the windows so far have covered.
    private readonly (int Columns, int Links)[] covered = new (int, int)[history.Tree.Count];

    public MoveCount Count { get; } = new("window");

    /// <summary>
    /// For the subtree under a node. It needs the odds above that node, and keeps those below up to date.
    /// </summary>
    /// <param name="top">That node.</param>
    /// <param name="width">
    /// For a subtree of one node. In a larger one, fewer links are as likely to be accepted.
    /// </param>
    public void Apply(int top, double width)
    {
        nodes.Clear();
        tree.AddDownToKnownSequences(top, nodes);
        foreach (var node in nodes)
        {
            covered[node] = (0, 0);
            settled[node].Clear();
        }

        var widths = new Widths(width / Math.Sqrt(nodes.Count), random);
        var left = history.Above(top);

        var links = Math.Min(widths.First(), left.Length);
        Realign(new(nodes.AsSpan(), left[..links], hasImmortalLink: true));
        for (left = left[links..]; !left.IsEmpty; left = left[links..])
        {
            links = Math.Min(widths.Next(), left.Length);
            Realign(new(nodes.AsSpan(), left[..links], hasImmortalLink: false));
        }

        foreach (var node in nodes)
        {
            history.Path(node).SetTo(settled[node].Path.AsSpan());
            history.Below(node).SetTo(settled[node].Below.AsSpan());
        }
    }

    private void Realign(in Window window)
    {
        Cut(window);
        var logRatio = proposal.Draw(window, proposed);
        var differs = logRatio is not null && Differs();
        var isAccepted = logRatio is { } ofNew && (!differs || Accepts(ofNew, window));

        Count.Add(isAccepted, differs);
        foreach (var node in nodes)
            settled[node].Append(isAccepted ? proposed[node] : old[node]);
    }

    private void Cut(in Window window)
    {
        foreach (var node in nodes)
        {
            var parentLinks = node == nodes[0] ? window.Above.Length : old[tree[node].Parent].Below.Count;
            ReadOnlySpan<Links> left = history.Path(node).AsSpan()[covered[node].Columns..];
            var path = left.Through(parentLinks, Links.Parent);
            var below = history.Below(node).AsSpan().Slice(covered[node].Links, path.CountOf(Links.Node));

            old[node].Path.SetTo(path);
            old[node].Below.SetTo(below);
            proposed[node].Below.SetTo(below);
            covered[node] = (covered[node].Columns + path.Length, covered[node].Links + below.Length);
        }
    }

    private bool Differs()
    {
        foreach (var node in nodes)
        {
            if (!old[node].Path.AsSpan().SequenceEqual(proposed[node].Path.AsSpan()))
                return true;
        }

        return false;
    }

    private bool Accepts(double logRatioOfNew, in Window window)
    {
        if (otherRule is not null)
            return otherRule(tree, window, old, proposed);

        // Without an ancestor, the proposal is the exact conditional.
        if (nodes.Count == 1)
            return true;

        var logRatioOfOld = proposal.Weigh(window, old);
        return logRatioOfOld is { } ofOld && random.NextDouble() < Math.Exp(logRatioOfNew - ofOld);
    }
}
