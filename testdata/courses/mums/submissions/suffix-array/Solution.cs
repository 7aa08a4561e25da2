public static class Solution
{
    public static int[][] Mums(string a, string b, int minLength)
    {
        string text = a + "#" + b + "$";
        int[] order = SortSuffixes(text);
        int[] lcp = CommonPrefixes(text, order);
        var matches = new List<int[]>();
        for (int r = 1; r < order.Length; r++)
        {
            int i = Math.Min(order[r - 1], order[r]);
            int j = Math.Max(order[r - 1], order[r]);
            if (lcp[r] < minLength || i > a.Length || j < a.Length)
                continue;

            bool unique = lcp[r] > lcp[r - 1] && lcp[r] > lcp[r + 1];
            bool leftMaximal = i == 0 || text[i - 1] != text[j - 1];
            if (unique && leftMaximal)
                matches.Add([i, j - a.Length - 1, lcp[r]]);
        }

        return matches.ToArray();
    }

    // After the round with step k, the suffixes are in order by their first 2k letters.
    static int[] SortSuffixes(string text)
    {
        int n = text.Length;
        int[] order = Enumerable.Range(0, n).ToArray();
        int[] rank = text.Select(letter => (int)letter).ToArray();
        for (int k = 1; ; k *= 2)
        {
            long[] keys = order.Select(i => ((long)rank[i] << 32) + (i + k < n ? rank[i + k] : 0)).ToArray();
            Array.Sort(keys, order);
            int distinct = 0;
            for (int r = 0; r < n; r++)
            {
                if (r == 0 || keys[r] != keys[r - 1])
                    distinct++;
                rank[order[r]] = distinct;
            }

            if (distinct == n)
                return order;
        }
    }

    // Kasai's method.
    static int[] CommonPrefixes(string text, int[] order)
    {
        var rank = new int[order.Length];
        for (int r = 0; r < order.Length; r++)
            rank[order[r]] = r;

        var lcp = new int[order.Length + 1];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            while (rank[i] > 0 && text[i + length] == text[order[rank[i] - 1] + length])
                length++;
            lcp[rank[i]] = length;
            length = Math.Max(0, length - 1);
        }

        return lcp;
    }
}
