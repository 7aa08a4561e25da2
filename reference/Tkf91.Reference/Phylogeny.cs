using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference;

/// <summary>
/// A tree with named leaves and the length of every branch, in units of time. A node may have any number of children,
/// and the outermost brackets are the root. It is immutable.
/// </summary>
public sealed class Phylogeny
{
    internal Phylogeny(IReadOnlyList<TreeNode> nodes)
    {
        Nodes = nodes;
        Leaves = [.. nodes.Select(node => node.Name).OfType<string>()];
    }

    /// <summary>The names of the leaves, in the order in which they were written.</summary>
    public IReadOnlyList<string> Leaves { get; }

    /// <summary>In the order in which they were opened in the text.</summary>
    internal IReadOnlyList<TreeNode> Nodes { get; }

    /// <summary>
    /// Reads the first tree of a Newick or NEXUS text. Comments, support values, the names of inner nodes and a
    /// length on the root are passed over.
    /// </summary>
    /// <exception cref="Tkf91InputException">
    /// The text is no tree, or a branch has no length. The message gives the line and the column.
    /// </exception>
    public static Phylogeny Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(new TreeFileReader(text, assumedLength: null).Read().Nodes);
    }

    /// <summary>The tree in Newick form.</summary>
    public override string ToString() => NewickWriter.Write(Nodes);

    /// <summary>An ancestor and its descendant, as a tree whose root is the first of them.</summary>
    internal static Phylogeny Pair(string ancestor, string descendant, double time) =>
        new([new(-1, 0, null), new(0, 0, ancestor), new(0, time, descendant)]);

    /// <summary>The same tree with other lengths, by node.</summary>
    internal Phylogeny WithLengths(IReadOnlyList<double> lengths) =>
        new([.. Nodes.Select((node, index) => node with { Length = lengths[index] })]);
}
