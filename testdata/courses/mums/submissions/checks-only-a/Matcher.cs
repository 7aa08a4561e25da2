public static class Matcher
{
    public static int[][] Mums(string a, string b, int minLength)
    {
        var matches = new List<int[]>();
        for (int j = 0; j < b.Length; j++)
        {
            // The longest match of b[j..] in a, and how many places have it.
            int longest = 0;
            int start = 0;
            int places = 0;
            for (int i = 0; i < a.Length; i++)
            {
                int length = a.AsSpan(i).CommonPrefixLength(b.AsSpan(j));
                if (length > longest)
                    (longest, start, places) = (length, i, 0);
                if (length == longest)
                    places++;
            }

            if (longest >= minLength && places == 1 && (start == 0 || j == 0 || a[start - 1] != b[j - 1]))
                matches.Add([start, j, longest]);
        }

        return matches.ToArray();
    }
}
