namespace Tkf91.Reference.Trees;

/// <summary>One of a list of nodes in which every parent comes before its children.</summary>
/// <param name="Parent">The parent's place in the list; −1 for the root.</param>
/// <param name="Length">Of the branch from the parent; 0 for the root.</param>
/// <param name="Name">A leaf's name; null for an inner node.</param>
internal readonly record struct TreeNode(int Parent, double Length, string? Name);
