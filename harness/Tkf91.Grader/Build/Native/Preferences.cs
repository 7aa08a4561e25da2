namespace Tkf91.Grader.Build.Native;

/// <summary>Narrows a choice step by step, without ever leaving it empty.</summary>
internal static class Preferences
{
    /// <summary>All items that share the lowest rank.</summary>
    public static List<T> Least<T>(this IEnumerable<T> items, Func<T, int> rank) =>
        items.GroupBy(rank).MinBy(group => group.Key)?.ToList() ?? [];

    /// <summary>The items that are wanted, or all of them if none is.</summary>
    public static List<T> Prefer<T>(this IEnumerable<T> items, Func<T, bool> isWanted) =>
        items.Least(item => isWanted(item) ? 0 : 1);
}
