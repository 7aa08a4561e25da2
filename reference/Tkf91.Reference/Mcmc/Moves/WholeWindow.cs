using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>
/// The <see cref="Progressive"/> proposal for a whole history. Its probability q is known, so the ratio p/q of any
/// history is too. A ratio is null where a table is beyond the limits.
/// </summary>
internal sealed class WholeWindow(SamplingTree tree, Random random)
{
    private readonly Progressive proposal = new(tree, new(tree.Pi), new(tree.Pi), random);
    private readonly Piece[] pieces = Piece.ForEachNode(tree);

    /// <summary>log(p/q) of a given history.</summary>
    public double? Weigh(SampledHistory given) => SumOverSubtrees(given, draws: false);

    /// <summary>log(p/q) of a history that is drawn from q.</summary>
    /// <param name="any">A history on this tree, which only supplies the sequences.</param>
    public double? Draw(SampledHistory any) => SumOverSubtrees(any, draws: true);

    private double? SumOverSubtrees(SampledHistory given, bool draws)
    {
        var history = new History(tree, given.Paths);
        double? sum = tree.LogOfFixedPart;
        var nodes = new List<int>();
        foreach (var top in Enumerable.Range(1, tree.Count - 1).Where(node => !tree[tree[node].Parent].IsAncestor))
        {
            nodes.Clear();
            tree.AddDownToKnownSequences(top, nodes);
            foreach (var node in nodes)
            {
                pieces[node].Path.SetTo(history.Path(node).AsSpan());
                pieces[node].Below.SetTo(history.Below(node).AsSpan());
            }

            var window = new Window(nodes.AsSpan(), history.Above(top), hasImmortalLink: true);
            sum += draws ? proposal.Draw(window, pieces) : proposal.Weigh(window, pieces);
        }

        return sum;
    }
}
