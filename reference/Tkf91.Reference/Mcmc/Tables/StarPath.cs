using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>
/// Converts between the paths of a node's three branches and their one path, in the order of <see cref="StarWeights"/>.
/// </summary>
internal static class StarPath
{
    public static void Merge(
        ReadOnlySpan<Links> parent,
        ReadOnlySpan<Links> first,
        ReadOnlySpan<Links> second,
        List<Links> star
    )
    {
        star.Clear();
        TakeInsertions(ref first, Links.First, star);
        TakeInsertions(ref second, Links.Second, star);
        foreach (var column in parent)
        {
            if (column == Links.Deletion)
            {
                star.Add(column);
                continue;
            }

            var fates = TakeFate(ref first, Links.First) | TakeFate(ref second, Links.Second);
            star.Add(column | fates);
            TakeInsertions(ref first, Links.First, star);
            TakeInsertions(ref second, Links.Second, star);
        }
    }

    /// <summary>The path of the branch between two who are in the star.</summary>
    public static void Project(ReadOnlySpan<Links> star, Links upper, Links lower, List<Links> path)
    {
        path.Clear();
        foreach (var column in star)
        {
            var above = column.HasAny(upper) ? Links.Parent : Links.None;
            var below = column.HasAny(lower) ? Links.Node : Links.None;
            if ((above | below) != Links.None)
                path.Add(above | below);
        }
    }

    private static Links TakeFate(ref ReadOnlySpan<Links> path, Links child)
    {
        var isKept = path[0] == Links.Match;
        path = path[1..];
        return isKept ? child : Links.None;
    }

    private static void TakeInsertions(ref ReadOnlySpan<Links> path, Links child, List<Links> star)
    {
        while (path is [Links.Insertion, .. var rest])
        {
            star.Add(child);
            path = rest;
        }
    }
}
