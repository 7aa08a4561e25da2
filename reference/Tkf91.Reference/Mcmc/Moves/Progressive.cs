using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Tables;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>
/// The proposal of a <see cref="WindowMove"/>. From the leaves up, it draws each ancestor from two of its children as
/// if it were a root, aligns any further children to it, and at last aligns the top to its parent. Each draw has the
/// probability weight/Z, where Z is the sum of its table. Those weights multiply to the history's own probability p,
/// but for a root's γ on each ancestor's link. So for the proposal's probability q:
///   p/q = Π Z / γ^(links of the ancestors).
/// </summary>
internal sealed class Progressive(SamplingTree tree, PairTable pairs, StarTable stars, Random random)
{
    private readonly StarWeights?[] weightsAsRoot = new StarWeights?[tree.Count];
    private readonly List<Bead> firstBeads = [];
    private readonly List<Bead> secondBeads = [];
    private readonly List<Links> star = [];

    /// <summary>Gives the pieces new paths and ancestors, and returns log(p/q). Null if the proposal fails.</summary>
    public double? Draw(in Window window, Piece[] pieces) => Walk(window, pieces, draws: true);

    /// <summary>Gives log(p/q) of the pieces as they are. Null if they could not have been proposed.</summary>
    public double? Weigh(in Window window, Piece[] pieces) => Walk(window, pieces, draws: false);

    private static ReadOnlySpan<Bead> Thread(Piece piece, Branch branch, Links child, List<Bead> beads)
    {
        beads.Clear();
        foreach (var odds in piece.Below)
            beads.Add(new(child, branch.Carry(odds)));
        return beads.AsSpan();
    }

    private double? Walk(in Window window, Piece[] pieces, bool draws)
    {
        var logRatio = 0.0;
        for (var index = window.Nodes.Length - 1; index >= 0; index--)
        {
            var node = window.Nodes[index];
            if (tree[node].IsAncestor)
                logRatio += Join(window, node, pieces, draws);
            if (!double.IsFinite(logRatio))
                return null;
        }

        var top = window.Nodes[0];
        logRatio += Align(window, window.Above, top, pieces[top], draws);
        return double.IsFinite(logRatio) ? logRatio : null;
    }

    private double Join(in Window window, int node, Piece[] pieces, bool draws)
    {
        var children = tree[node].Children;
        var logRatio = JoinFirstTwo(window, node, pieces, draws);
        if (!double.IsFinite(logRatio))
            return logRatio;

        var links = pieces[node].Below;
        ReadOnlySpan<Links> firstPath = pieces[children[0]].Path.AsSpan();
        links.SetTo(firstPath.CountOf(Links.Parent), Odds.Even);
        for (var index = 0; index < children.Count; index++)
        {
            var (child, piece) = (children[index], pieces[children[index]]);
            if (index >= 2)
                logRatio += Align(window, links.AsSpan(), child, piece, draws);
            if (draws && !double.IsFinite(logRatio))
                return logRatio;

            tree[child].Branch.Pass(piece.Path.AsSpan(), piece.Below.AsSpan(), links.AsSpan(), Links.Parent, tree.Pi);
        }

        return logRatio - links.Count * Math.Log(tree.Gamma);
    }

    private double JoinFirstTwo(in Window window, int node, Piece[] pieces, bool draws)
    {
        var (first, second) = (tree[node].Children[0], tree[node].Children[1]);
        var weights = weightsAsRoot[node] ??= new(
            new(Match: 0, Deletion: 0, Insertion: tree.Gamma, AfterDeletion: 1),
            tree[first].Branch,
            tree[second].Branch
        );
        var stretch = new StarStretch(weights)
        {
            Middle = Thread(pieces[first], tree[first].Branch, Links.First, firstBeads),
            Inner = Thread(pieces[second], tree[second].Branch, Links.Second, secondBeads),
            Start = window.HasImmortalLink ? StarState.BothKept : StarState.NodeLost,
            End = weights.Before([]),
        };

        var total = stars.Fill(stretch);
        if (draws && total > 0)
        {
            star.Clear();
            stars.Draw(stretch, random, star);
            StarPath.Project(star.AsSpan(), Links.Node, Links.First, pieces[first].Path);
            StarPath.Project(star.AsSpan(), Links.Node, Links.Second, pieces[second].Path);
        }

        return Math.Log(total);
    }

    private double Align(in Window window, ReadOnlySpan<Odds> parent, int node, Piece piece, bool draws)
    {
        var stretch = new PairStretch(tree[node].Branch, parent, piece.Below.AsSpan())
        {
            FirstInsertion = window.HasImmortalLink ? 1 : 0,
        };

        var total = pairs.Fill(stretch);
        if (draws && total > 0)
        {
            piece.Path.Clear();
            pairs.Draw(stretch, random, piece.Path);
        }

        return Math.Log(total);
    }
}

/// <summary>Some links of a subtree's parent, with all that descends from them in the subtree.</summary>
/// <param name="nodes">Those of the subtree, parents first.</param>
/// <param name="above">The odds of the parent's links.</param>
/// <param name="hasImmortalLink">Without it, no path in the window starts with an insertion.</param>
internal readonly ref struct Window(ReadOnlySpan<int> nodes, ReadOnlySpan<Odds> above, bool hasImmortalLink)
{
    public ReadOnlySpan<int> Nodes { get; } = nodes;

    public ReadOnlySpan<Odds> Above { get; } = above;

    public bool HasImmortalLink { get; } = hasImmortalLink;
}
