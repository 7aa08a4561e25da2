using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference.Trees;

/// <summary>
/// A tree with the model's terms on every edge. Inner nodes are numbered first, from the root at 0 and parents before
/// children, and the leaves follow as they were written. An inner node with one child, or at distance 0 from its
/// parent, is left out: it changes no likelihood and would only multiply the states.
/// </summary>
internal sealed class EvolvingTree
{
    public const int Root = 0;

    private readonly Parameters parameters;
    private readonly Rational rate;
    private readonly TreeNode[] nodes;
    private readonly int[][] children;
    private readonly EdgeTerms[] edges;

    public EvolvingTree(Phylogeny tree, Parameters parameters, Rational rate)
    {
        this.parameters = parameters;
        this.rate = rate;
        nodes = Simplified(tree.Nodes);
        Names = tree.Leaves;
        InnerCount = nodes.Length - Names.Count;
        var byParent = Enumerable.Range(0, nodes.Length).ToLookup(Parent);
        children = [.. Enumerable.Range(0, nodes.Length).Select(node => byParent[node].ToArray())];
        edges = Array.ConvertAll(nodes, node => EdgeOfLength(node.Length));
    }

    public IReadOnlyList<string> Names { get; }

    public int InnerCount { get; }

    public int LeafCount => Names.Count;

    public int NodeCount => nodes.Length;

    public WideNumber Gamma => edges[Root].Gamma;

    public WideNumber OneMinusGamma => edges[Root].OneMinusGamma;

    public IReadOnlyList<WideNumber> Pi => edges[Root].Pi;

    /// <summary>Π(1 − B) over the edges: the immortal link gives birth on none of them.</summary>
    public WideNumber NoBirths => edges.Aggregate(WideNumber.One, (product, edge) => product * edge.NoBirth);

    public bool IsLeaf(int node) => node >= InnerCount;

    /// <summary>A leaf's place among the leaves, from its number as a node.</summary>
    public int LeafOf(int node) => node - InnerCount;

    public int Parent(int node) => nodes[node].Parent;

    public IReadOnlyList<int> Children(int node) => children[node];

    /// <summary>Of the edge that ends at a node.</summary>
    public double Length(int node) => nodes[node].Length;

    /// <summary>The edge that ends at a node.</summary>
    public EdgeTerms Edge(int node) => edges[node];

    public EdgeTerms EdgeOfLength(double length) => new(parameters with { T = Rational.FromBinary(length) }, rate);

    /// <summary>The length of the path between two leaves.</summary>
    public double Distance(int leaf, int other)
    {
        var (x, y) = (InnerCount + leaf, InnerCount + other);
        var distance = 0.0;
        while (x != y)
        {
            (x, y) = (Math.Max(x, y), Math.Min(x, y));
            distance = Joined(distance, nodes[x].Length);
            x = Parent(x);
        }

        return distance;
    }

    /// <summary>The other leaves at distance 0, which can only have the same sequence.</summary>
    public IEnumerable<int> Twins(int leaf) =>
        Enumerable.Range(0, LeafCount).Where(other => other != leaf && Distance(leaf, other) == 0);

    /// <summary>Two leaves at distance 0 whose sequences differ, which no history can explain.</summary>
    public (string Name, string Other)? Contradiction(string[] sequences)
    {
        for (var leaf = 0; leaf < LeafCount; leaf++)
        {
            foreach (var twin in Twins(leaf).Where(twin => sequences[twin] != sequences[leaf]))
                return (Names[leaf], Names[twin]);
        }

        return null;
    }

    public void RefuseContradiction(string[] sequences)
    {
        if (Contradiction(sequences) is var (name, other))
        {
            throw new Tkf91InputException(
                $"{TreeText.Quoted(name)} and {TreeText.Quoted(other)} differ, but lie at distance 0 in the tree, "
                    + "so no alignment is possible; give a branch between them a length above 0."
            );
        }
    }

    public static double Joined(double length, double other) => Math.Min(length + other, double.MaxValue);

    private static TreeNode[] Simplified(IReadOnlyList<TreeNode> written)
    {
        var childCounts = written.CountBy(node => node.Parent).ToDictionary();
        var inner = new List<TreeNode>();
        var leaves = new List<TreeNode>();

        // For each node: the kept node that its children hang from, and how far above it that one lies.
        var anchors = new (int Node, double Above)[written.Count];
        for (var index = 0; index < written.Count; index++)
        {
            var (anchor, above) = index == 0 ? (-1, 0) : anchors[written[index].Parent];
            var node = new TreeNode(anchor, anchor < 0 ? 0 : Joined(above, written[index].Length), written[index].Name);
            anchors[index] = (anchor, node.Length);
            if (node.Name is not null)
            {
                leaves.Add(node);
            }
            else if (childCounts[index] > 1 && (anchor < 0 || node.Length > 0))
            {
                anchors[index] = (inner.Count, 0);
                inner.Add(node);
            }
        }

        return inner.Count > 0 ? [.. inner, .. leaves] : [new(-1, 0, null), leaves[0] with { Parent = Root }];
    }
}
