public static class Table
{
    // Why sample, if a table gives the best path?
    public static (double, string, double[]) CrossEntropy(string a, string b, double diagonalCost, int anywhere, string paths, int seed)
    {
        var best = new (int Edits, string Steps)[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    best[i, j] = (i + j, new string('0', i) + new string('2', j));
                    continue;
                }

                (int Edits, string Steps)[] ways =
                [
                    (best[i - 1, j - 1].Edits + (a[i - 1] == b[j - 1] ? 0 : 1), best[i - 1, j - 1].Steps + '1'),
                    (best[i - 1, j].Edits + 1, best[i - 1, j].Steps + '0'),
                    (best[i, j - 1].Edits + 1, best[i, j - 1].Steps + '2'),
                ];
                best[i, j] = ways.MinBy(way => way.Edits);
            }
        }

        var (edits, steps) = best[a.Length, b.Length];
        var diagonals = new HashSet<int>();
        var diagonal = 0;
        foreach (var step in steps)
        {
            if (step == '1')
                diagonals.Add(diagonal);
            diagonal += '1' - step;
        }

        return (edits + diagonalCost * diagonals.Count, steps, []);
    }
}
