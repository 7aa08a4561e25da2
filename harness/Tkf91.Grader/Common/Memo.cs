using System.Collections.Concurrent;

namespace Tkf91.Grader.Common;

/// <summary>
/// Remembers what a function gave, for any thread. It forgets everything when it is full, since each submission brings
/// cases of its own and memory must not grow with the class.
/// </summary>
internal sealed class Memo<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = new();

    public TValue Get(TKey key, Func<TKey, TValue> compute)
    {
        if (known.TryGetValue(key, out var value))
            return value;
        if (known.Count >= capacity)
            known.Clear();

        return known.GetOrAdd(key, compute);
    }
}
