static class Anchors
{
    public static List<int[]> Find(string a, string b, int minLength)
    {
        var mums = new List<int[]>();
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                if (i > 0 && j > 0 && a[i - 1] == b[j - 1])
                    continue;

                int length = a.AsSpan(i).CommonPrefixLength(b.AsSpan(j));
                if (length >= minLength && Once(a, a.AsSpan(i, length)) && Once(b, a.AsSpan(i, length)))
                    mums.Add([i, j, length]);
            }
        }

        return mums;
    }

    public static int[][] Chain(List<int[]> mums)
    {
        var total = new int[mums.Count];
        var previous = new int[mums.Count];
        int last = -1;
        for (int k = 0; k < mums.Count; k++)
        {
            previous[k] = -1;
            for (int p = 0; p < k; p++)
            {
                bool fits = mums[p][0] + mums[p][2] <= mums[k][0] && mums[p][1] + mums[p][2] <= mums[k][1];
                if (fits && total[p] >= total[k])
                    (total[k], previous[k]) = (total[p], p);
            }

            total[k]++;
            if (last < 0 || total[k] >= total[last])
                last = k;
        }

        var chain = new Stack<int[]>();
        for (int k = last; k >= 0; k = previous[k])
            chain.Push(mums[k]);
        return chain.ToArray();
    }

    static bool Once(ReadOnlySpan<char> text, ReadOnlySpan<char> word) => text.IndexOf(word) == text.LastIndexOf(word);
}
