using Tkf91.Reference.Model;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference.Mcmc.Histories;

/// <param name="Parent">−1 for the root.</param>
/// <param name="Branch">From the parent. The root's means nothing.</param>
/// <param name="Leaves">
/// The leaves that lie exactly here. A node without any is an ancestor, whose links are unknown.
/// </param>
internal sealed record SamplingNode(int Parent, Branch Branch, int[] Leaves)
{
    public List<int> Children { get; } = [];

    public bool IsAncestor => Leaves.Length == 0;
}

/// <summary>
/// The tree as the samplers see it, with its sequences. TKF91 is reversible, so the leaves' homologies have the same
/// posterior wherever the root is. Here it is the longest sequence, so that every ancestor has a parent and at least
/// two children. A branch of length 0 would freeze both its ends, and is contracted. Each subtree's nodes are numbered
/// in a row, from its top.
/// </summary>
internal sealed class SamplingTree
{
    public const int Root = 0;

    private readonly List<SamplingNode> nodes = [];

    /// <exception cref="Tkf91InputException">The sequences are invalid or impossible on this tree.</exception>
    public SamplingTree(EvolvingTree tree, string[] sequences)
    {
        foreach (var (name, sequence) in tree.Names.Zip(sequences))
            Dna.Validate(sequence, TreeText.Quoted(name));
        tree.RefuseContradiction(sequences);

        Names = tree.Names;
        Sequences = sequences;
        Gamma = Math.Max(tree.Gamma.ToDouble(), Branch.LeastWeight);
        Pi = new(tree.Pi[0].ToDouble(), tree.Pi[1].ToDouble(), tree.Pi[2].ToDouble(), tree.Pi[3].ToDouble());

        var longest = Enumerable.Range(0, sequences.Length).MaxBy(leaf => sequences[leaf].Length);
        new Rooting(tree, nodes).Add(Rooting.PlaceOf(tree, longest), cameFrom: -1, parent: -1, length: 1);

        var observed = nodes.Where(node => !node.IsAncestor).Select(node => sequences[node.Leaves[0]]);
        LogOfFixedPart =
            tree.OneMinusGamma.Log()
            + sequences[longest].Length * tree.Gamma.Log()
            + nodes.Skip(1).Sum(node => node.Branch.LogOfStart)
            + observed.Sum(letters => letters.Sum(letter => tree.Pi[Dna.Code(letter)].Log()));
    }

    public IReadOnlyList<string> Names { get; }

    public string[] Sequences { get; }

    public double Gamma { get; }

    public Odds Pi { get; }

    /// <summary>
    /// The factors that all histories share: the root's length, each branch's start, and π of each letter.
    /// </summary>
    public double LogOfFixedPart { get; }

    public int Count => nodes.Count;

    public SamplingNode this[int node] => nodes[node];

    /// <summary>Of a node that is no ancestor.</summary>
    public string LettersAt(int node) => Sequences[nodes[node].Leaves[0]];

    /// <summary>A node and its descendants, parents first. Nothing below a known sequence depends on these.</summary>
    public void AddDownToKnownSequences(int node, List<int> subtree)
    {
        subtree.Add(node);
        if (!nodes[node].IsAncestor)
            return;

        foreach (var child in nodes[node].Children)
            AddDownToKnownSequences(child, subtree);
    }

    /// <summary>
    /// Whether an ancestor has a child that is one too, on a branch so short that their links can hardly change but
    /// together.
    /// </summary>
    public bool HasTightBranch(int node)
    {
        const double Tight = 0.05;
        foreach (var child in nodes[node].Children)
        {
            if (!nodes[node].IsAncestor || !nodes[child].IsAncestor)
                continue;

            foreach (var grandchild in nodes[child].Children)
            {
                if (nodes[child].Branch.Deletion < Tight * nodes[grandchild].Branch.Deletion)
                    return true;
            }
        }

        return false;
    }

    /// <summary>Walks the given tree outwards from any of its nodes.</summary>
    private sealed class Rooting(EvolvingTree tree, List<SamplingNode> nodes)
    {
        /// <summary>A leaf on a branch of length 0 lies at its parent.</summary>
        public static int PlaceOf(EvolvingTree tree, int leaf)
        {
            var node = tree.InnerCount + leaf;
            return tree.Length(node) == 0 ? tree.Parent(node) : node;
        }

        public void Add(int place, int cameFrom, int parent, double length)
        {
            var leaves = Enumerable.Range(0, tree.LeafCount).Where(leaf => PlaceOf(tree, leaf) == place).ToArray();
            var onward = Neighbours(place).Where(next => next.Place != cameFrom).ToList();
            if (leaves.Length == 0 && onward.Count < 2)
            {
                // The old root, which now lies on a branch.
                foreach (var next in onward)
                    Add(next.Place, place, parent, EvolvingTree.Joined(length, next.Length));
                return;
            }

            var node = nodes.Count;
            nodes.Add(new(parent, Branch.Of(tree.EdgeOfLength(length)), leaves));
            if (parent >= 0)
                nodes[parent].Children.Add(node);
            foreach (var next in onward)
                Add(next.Place, place, node, next.Length);
        }

        private IEnumerable<(int Place, double Length)> Neighbours(int place)
        {
            if (place != EvolvingTree.Root)
                yield return (tree.Parent(place), tree.Length(place));
            foreach (var child in tree.Children(place).Where(child => tree.Length(child) > 0))
                yield return (child, tree.Length(child));
        }
    }
}
