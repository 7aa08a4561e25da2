using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>
/// The factors of a history's probability. A node that has a link must close in the end, so its 1 − B is paid when it
/// gets one: H for e^(−μt), and N for a birth after a death. A death is paid when it is known what follows, as E or N.
/// The products are the paper's, and no factor is a quotient that would be 0/0 on an edge of length 0.
/// </summary>
internal sealed class ChainFactors(Family family)
{
    private readonly EvolvingTree tree = family.Tree;

    public WideNumber Closing(Mark top) =>
        top.Node == EvolvingTree.Root ? tree.OneMinusGamma
        : top.HasLink ? WideNumber.One
        : tree.Edge(top.Node).Extinction;

    public WideNumber GivingBirth(Mark top) =>
        top.Node == EvolvingTree.Root ? tree.Gamma
        : top.HasLink ? tree.Edge(top.Node).Birth
        : tree.Edge(top.Node).Replacement;

    /// <summary>The new link's survival, times the probability of the letters that it leaves in a column.</summary>
    public WideNumber Descent(Birth birth, int column)
    {
        var nodesWithLink = birth.Marks.Where(mark => mark.HasLink).Select(mark => mark.Node).ToArray();
        return Average(Below(nodesWithLink[0], nodesWithLink, column));
    }

    // Felsenstein's pruning: for each letter at the node, the weight of all that lies below it.
    private WideNumber[] Below(int node, int[] nodesWithLink, int column)
    {
        var weights = new WideNumber[Dna.Letters.Length];
        if (tree.IsLeaf(node))
        {
            weights[family.LetterIn(column, tree.LeafOf(node))] = WideNumber.One;
            return weights;
        }

        Array.Fill(weights, WideNumber.One);
        foreach (var child in tree.Children(node).Where(nodesWithLink.Contains))
        {
            var edge = tree.Edge(child);
            var below = Below(child, nodesWithLink, column);
            var redrawn = edge.Redrawn * Average(below);
            for (var letter = 0; letter < weights.Length; letter++)
                weights[letter] *= edge.Survival * (edge.Kept * below[letter] + redrawn);
        }

        return weights;
    }

    private WideNumber Average(WideNumber[] byLetter)
    {
        var sum = WideNumber.Zero;
        for (var letter = 0; letter < byLetter.Length; letter++)
            sum += tree.Pi[letter] * byLetter[letter];
        return sum;
    }
}
