public static class Pointers
{
    public static (int, string) EditDistance(string a, string b)
    {
        var pointer = new char[a.Length + 1, b.Length + 1];
        var previous = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var current = new int[b.Length + 1];
            current[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var best = a[i - 1] == b[j - 1] ? (previous[j - 1], 'M') : (previous[j - 1] + 1, 'R');
                if (previous[j] + 1 < best.Item1)
                    best = (previous[j] + 1, 'D');
                if (current[j - 1] + 1 < best.Item1)
                    best = (current[j - 1] + 1, 'I');
                (current[j], pointer[i, j]) = best;
            }

            previous = current;
        }

        var transcript = "";
        for (int i = a.Length, j = b.Length; i > 0 && j > 0; )
        {
            var step = pointer[i, j];
            transcript = step + transcript;
            if (step != 'I')
                i--;
            if (step != 'D')
                j--;
        }

        return (previous[b.Length], transcript);
    }
}
