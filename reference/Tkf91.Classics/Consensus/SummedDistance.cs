using Tkf91.Classics.Edits;

namespace Tkf91.Classics.Consensus;

/// <summary>The cost of a consensus: the sum of its edit distances to some sequences.</summary>
internal sealed class SummedDistance(IReadOnlyList<string> sequences)
{
    private const int MostRemembered = 100_000;

    private readonly KeyValuePair<string, int>[] copies = [.. sequences.CountBy(sequence => sequence)];

    // A model that has settled draws the same few candidates again and again.
    private readonly Dictionary<string, int> known = [];

    public int Of(string candidate)
    {
        if (known.TryGetValue(candidate, out var cost))
            return cost;

        foreach (var (sequence, count) in copies)
            cost += count * EditDistance.Of(candidate, sequence);

        if (known.Count == MostRemembered)
            known.Clear();
        known[candidate] = cost;
        return cost;
    }

    /// <summary>
    /// No consensus costs less. Its distances to two sequences add up to at least theirs from each other, so the sum
    /// over all pairs is at most k − 1 times its cost.
    /// </summary>
    public int LowerBound()
    {
        var sum = 0L;
        foreach (var (index, (first, count)) in copies.Index())
            sum += copies.Take(index).Sum(other => (long)count * other.Value * EditDistance.Of(first, other.Key));

        var others = Math.Max(1, sequences.Count - 1);
        return (int)((sum + others - 1) / others);
    }
}
