// The best stretch of any one diagonal.
public static class Diagonals
{
    public static (double score, string alignedA, string alignedB) AlignLocal(string a, string b, double[] scores, double open, double extend, double[] costs)
    {
        var best = (Score: 0.0, A: "", B: "");
        for (var shift = -a.Length; shift < b.Length; shift++)
        {
            var start = Math.Max(0, -shift);
            var sum = 0.0;
            for (var i = start; i < a.Length && i + shift < b.Length; i++)
            {
                sum += scores[26 * (a[i] - 'A') + b[i + shift] - 'A'];
                if (sum <= 0)
                    (start, sum) = (i + 1, 0);
                else if (sum > best.Score)
                    best = (sum, a[start..(i + 1)], b[(start + shift)..(i + shift + 1)]);
            }
        }

        return best;
    }
}
