namespace Tkf91.Classics.Blast;

/// <summary>A hit just beyond a segment can extend back over it, which would report the same letters twice.</summary>
internal static class Overlaps
{
    /// <summary>Of segments that overlap on a diagonal, keeps the one with the higher score, or the earlier.</summary>
    /// <param name="found">In the order of their hits, so that their ends ascend along each diagonal.</param>
    public static List<Stretch> Removed(List<Stretch> found)
    {
        var kept = new List<Stretch>(found.Count);
        foreach (var stretch in found.OrderBy(stretch => stretch.Diagonal))
        {
            var first = kept.Count;
            while (first > 0 && Overlap(kept[first - 1], stretch) && kept[first - 1].Score < stretch.Score)
                first--;
            if (first > 0 && Overlap(kept[first - 1], stretch))
                continue;

            kept.RemoveRange(first, kept.Count - first);
            kept.Add(stretch);
        }

        return kept;
    }

    private static bool Overlap(Stretch earlier, Stretch later) =>
        earlier.Diagonal == later.Diagonal && later.InDatabase < earlier.End;
}
