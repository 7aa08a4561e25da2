public static class Solution
{
    const int M = 10, Window = 500, N = 150;

    static readonly double[] Grid = [.. Enumerable.Range(0, 150).Select(bin => 0.25 + (bin + 0.5) * 0.005)];

    public static double[] HomologyCurve(string a, string b, int seed)
    {
        // For each word, a bit for each block that has it.
        var blocks = b.Length / Window - 1;
        var table = new Dictionary<int, long>();
        for (var block = 0; block < blocks; block++)
        {
            for (var p = block * Window; p < (block + 2) * Window && p + M <= b.Length; p++)
                table[Code(b, p)] = table.GetValueOrDefault(Code(b, p)) | 1L << block;
        }

        var hit = Enumerable.Range(0, 3).Select(i => Grid.Select(h => 1 - (1 - S(i, h)) * Math.Pow(1 - S(i, 0.25), 1000)).ToArray()).ToArray();
        var random = new Random(seed);
        var curve = new double[a.Length / Window];
        for (var w = 0; w < curve.Length; w++)
        {
            var x = new int[blocks, 3];
            for (var k = 0; k < 3 * N; k++)
            {
                var found = Near(table, Code(a, w * Window + random.Next(Window - M + 1)), k % 3, 0);
                for (var block = 0; block < blocks; block++)
                    x[block, k % 3] += (int)(found >> block & 1);
            }

            for (var block = 0; block < blocks; block++)
            {
                var weights = Grid.Select((_, bin) => Enumerable.Range(0, 3).Aggregate(1.0,
                    (product, i) => product * Math.Pow(hit[i][bin], x[block, i]) * Math.Pow(1 - hit[i][bin], N - x[block, i]))).ToArray();
                var mean = weights.Zip(Grid, (weight, h) => weight * h).Sum() / weights.Sum();
                if (mean > curve[w])
                    curve[w] = mean;
            }
        }

        return curve;
    }

    static int Code(string text, int start) => text.Substring(start, M).Aggregate(0, (code, letter) => 4 * code + "ACGT".IndexOf(letter));

    static long Near(Dictionary<int, long> table, int word, int mismatches, int from)
    {
        table.TryGetValue(word, out var found);
        for (var p = from; p < M && mismatches > 0; p++)
        {
            for (var change = 1; change < 4; change++)
                found |= Near(table, word ^ change << 2 * p, mismatches - 1, p + 1);
        }

        return found;
    }

    static double S(int i, double h)
    {
        int[] choose = [1, M, M * (M - 1) / 2];
        var sum = 0.0;
        for (var j = 0; j <= i; j++)
            sum += choose[j] * Math.Pow(h, M - j) * Math.Pow(1 - h, j);
        return sum;
    }
}
