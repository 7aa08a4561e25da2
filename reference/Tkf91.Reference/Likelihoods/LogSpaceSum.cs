using Tkf91.Reference.Model;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The recurrence of <see cref="PairFactors"/> as a textbook computes it, in logarithms. It is here to be read,
/// and to be the baseline of the benchmarks.
/// </summary>
internal static class LogSpaceSum
{
    public static double LogLikelihood(PairFactors factors, string a, string b)
    {
        int[] letters = [0, 1, 2, 3];
        var gap = Array.ConvertAll(letters, x => factors.Gap(x).Log());
        var pair = Array.ConvertAll(letters, x => Array.ConvertAll(letters, y => factors.Pair(x, y).Log()));

        // Left of column j it holds T(i, ·), and from there on T(i−1, ·).
        var total = new double[b.Length + 1];
        total[0] = factors.Start.Log();
        for (var j = 1; j <= b.Length; j++)
            total[j] = total[j - 1] + gap[Dna.Code(b[j - 1])];

        foreach (var letter in a)
        {
            var x = Dna.Code(letter);
            var diagonal = total[0];
            var f = double.NegativeInfinity;
            total[0] += gap[x];
            for (var j = 1; j <= b.Length; j++)
            {
                var y = Dna.Code(b[j - 1]);
                var above = total[j];
                f = LogOfSum(pair[x][y] + diagonal, gap[y] + f);
                total[j] = LogOfSum(f, gap[x] + above);
                diagonal = above;
            }
        }

        return total[b.Length];
    }

    private static double LogOfSum(double logX, double logY)
    {
        var larger = Math.Max(logX, logY);
        if (double.IsNegativeInfinity(larger))
            return larger;

        return larger + Math.Log(1 + Math.Exp(-Math.Abs(logX - logY)));
    }
}
