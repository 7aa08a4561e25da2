namespace Tkf91.Reference.Mcmc.Histories;

/// <summary>
/// Who has a link in one column, as seen from a node. The path of a branch has only the parent and the node. The path
/// around a node has its two children too.
/// </summary>
[Flags]
internal enum Links : byte
{
    None = 0,
    First = 1,
    Second = 2,
    Parent = 4,
    Node = 8,

    Match = Parent | Node,
    Deletion = Parent,
    Insertion = Node,

    Children = First | Second,
    Neighbours = Parent | Children,
}

internal static class LinksExtensions
{
    public static bool HasAny(this Links column, Links wanted) => (column & wanted) != 0;

    /// <summary>The number of columns in which any of the wanted has a link.</summary>
    public static int CountOf(this ReadOnlySpan<Links> path, Links wanted)
    {
        var count = 0;
        foreach (var column in path)
            count += column.HasAny(wanted) ? 1 : 0;
        return count;
    }

    /// <summary>The start of a path, up to the column in which the wanted have one link more than this many.</summary>
    public static ReadOnlySpan<Links> Through(this ReadOnlySpan<Links> path, int count, Links wanted)
    {
        for (var index = 0; index < path.Length; index++)
        {
            if (path[index].HasAny(wanted) && --count < 0)
                return path[..index];
        }

        return path;
    }
}
