using System.Runtime.InteropServices;

namespace Tkf91.Reference.Mcmc.Histories;

/// <summary>The moves keep their lists from one use to the next, and work on them as spans.</summary>
internal static class Lists
{
    public static Span<T> AsSpan<T>(this List<T> list) => CollectionsMarshal.AsSpan(list);

    public static void SetTo<T>(this List<T> list, ReadOnlySpan<T> items)
    {
        list.Clear();
        list.AddRange(items);
    }

    public static void SetTo<T>(this List<T> list, int count, T item)
    {
        CollectionsMarshal.SetCount(list, count);
        list.AsSpan().Fill(item);
    }
}
