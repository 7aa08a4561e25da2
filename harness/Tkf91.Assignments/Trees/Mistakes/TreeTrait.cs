using Tkf91.Reference;

namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>Something that the trees of all failed cases may have in common.</summary>
internal sealed record TreeTrait(string Sentence, Predicate<Phylogeny> IsOf)
{
    public static IReadOnlyList<TreeTrait> All { get; } =
    [
        new(
            "In each of them a branch has the length 0, where a quotient or a logarithm of its terms is not defined.",
            tree => tree.Nodes.Skip(1).Any(node => node.Length == 0)
        ),
        new("In each of them a length is written with an exponent, such as 1e-9.", tree =>
            tree.Nodes.Any(node => node.Length is > 0 and < 1e-4)
        ),
        new("In each of them more than three branches meet at a node.", tree =>
            Children(tree).Any(node => node.Value > (node.Key == 0 ? 3 : 2))
        ),
        new("In each of them a node has more than two children.", tree => Children(tree).Any(node => node.Value > 2)),
        new("In each of them the root has two children.", tree => Children(tree).Contains(new(0, 2))),
        new("In each of them the tree has an inner node below its root.", tree =>
            tree.Nodes.Count > tree.Leaves.Count + 1
        ),
    ];

    private static IEnumerable<KeyValuePair<int, int>> Children(Phylogeny tree) =>
        tree.Nodes.Skip(1).CountBy(node => node.Parent);
}
