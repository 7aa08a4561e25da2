public static class Unique
{
    public static int[][] Mums(string a, string b, int minLength)
    {
        var matches = new List<int[]>();
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                if (i > 0 && j > 0 && a[i - 1] == b[j - 1])
                    continue;

                int length = a.AsSpan(i).CommonPrefixLength(b.AsSpan(j));
                if (length >= minLength && Once(a, a.Substring(i, length)) && Once(b, a.Substring(i, length)))
                    matches.Add([i, j, length]);
            }
        }

        return matches.ToArray();
    }

    static bool Once(string text, string word) => text.Split(word).Length == 2;
}
