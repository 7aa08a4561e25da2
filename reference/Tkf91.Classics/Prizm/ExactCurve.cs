using System.Numerics;

namespace Tkf91.Classics.Prizm;

/// <summary>For the window at each position of a, the most letters that it shares with any window of b.</summary>
internal static class ExactCurve
{
    /// <summary>The definition, which compares every pair of windows.</summary>
    public static int[] PlainMatches(string a, string b, int window)
    {
        var most = new int[a.Length - window + 1];
        for (var i = 0; i < most.Length; i++)
        {
            for (var j = 0; j + window <= b.Length; j++)
                most[i] = Math.Max(most[i], Shared(a, i, b, j, window));
        }

        return most;
    }

    /// <summary>The same, by sliding windows along each diagonal: one pair of letters leaves, and one enters.</summary>
    public static int[] Matches(string a, string b, int window)
    {
        var most = new int[a.Length - window + 1];
        var columns = b.Length - window + 1;
        var lettersB = b.Select(letter => letter == 'N' ? (ushort)0 : letter).ToArray();

        // The count of the windows at i and j is at j − i, offset so that the last row starts at 0.
        var counts = new ushort[most.Length + columns - 1];
        for (var i = 0; i < most.Length; i++)
        {
            var row = counts.AsSpan(most.Length - 1 - i, columns);
            var newColumns = i == 0 ? columns : 1;
            for (var j = 0; j < newColumns; j++)
                row[j] = (ushort)Shared(a, i, b, j, window);

            if (i > 0)
                Slide(row[1..], a[i - 1], lettersB, a[i - 1 + window], lettersB.AsSpan(window));
            most[i] = Highest(row);
        }

        return most;
    }

    private static int Shared(string a, int i, string b, int j, int window)
    {
        var count = 0;
        for (var offset = 0; offset < window; offset++)
            count += a[i + offset] == b[j + offset] && a[i + offset] != 'N' ? 1 : 0;
        return count;
    }

    private static void Slide(
        Span<ushort> counts,
        ushort leavingA,
        ReadOnlySpan<ushort> leavingB,
        ushort enteringA,
        ReadOnlySpan<ushort> enteringB
    )
    {
        var j = 0;
        for (; j + Vector<ushort>.Count <= counts.Length; j += Vector<ushort>.Count)
        {
            // An equal lane is −1.
            var left = Vector.Equals(Vector.Create(leavingB[j..]), Vector.Create(leavingA));
            var entered = Vector.Equals(Vector.Create(enteringB[j..]), Vector.Create(enteringA));
            (Vector.Create<ushort>(counts[j..]) + left - entered).CopyTo(counts[j..]);
        }

        for (; j < counts.Length; j++)
            counts[j] = (ushort)(counts[j] - (leavingB[j] == leavingA ? 1 : 0) + (enteringB[j] == enteringA ? 1 : 0));
    }

    private static int Highest(ReadOnlySpan<ushort> counts)
    {
        var lanes = Vector<ushort>.Zero;
        for (; counts.Length >= Vector<ushort>.Count; counts = counts[Vector<ushort>.Count..])
            lanes = Vector.Max(lanes, Vector.Create(counts));

        var highest = 0;
        for (var lane = 0; lane < Vector<ushort>.Count; lane++)
            highest = Math.Max(highest, lanes[lane]);
        foreach (var count in counts)
            highest = Math.Max(highest, count);
        return highest;
    }
}
