namespace Tkf91.Assignments.Likelihoods;

/// <summary>
/// What a careful student writes first, and the unit of every speed-up: the recursion on one row of logarithms, with
/// the weights worked out before the loop. Making it faster would change every speed mark.
/// </summary>
internal static class LogSpaceBaseline
{
    public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        // It is timed only at parameters where these formulas keep their digits.
        var decay = Math.Exp((lambda - mu) * t);
        var beta = (1 - decay) / (mu - lambda * decay);
        var unchanged = Math.Exp(-t / (1 - pi.Sum(frequency => frequency * frequency)));
        var survives = Math.Exp(-mu * t) * (1 - lambda * beta);
        var isReplaced = (1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambda * beta);

        // A deletion weighs as much as an insertion, since γE = B.
        var gap = Array.ConvertAll(pi, frequency => Math.Log(lambda * beta * frequency));
        var pair = new double[4, 4];
        for (var x = 0; x < 4; x++)
        {
            for (var y = 0; y < 4; y++)
            {
                var becomes = (x == y ? unchanged : 0) + (1 - unchanged) * pi[y];
                pair[x, y] = Math.Log(lambda / mu * pi[x] * (survives * becomes + isReplaced * pi[y]));
            }
        }

        int[] codesB = [.. b.Select(letter => "ACGT".IndexOf(letter))];
        var total = new double[b.Length + 1];
        total[0] = Math.Log((1 - lambda / mu) * (1 - lambda * beta));
        for (var j = 1; j <= b.Length; j++)
            total[j] = total[j - 1] + gap[codesB[j - 1]];

        foreach (var x in a.Select(letter => "ACGT".IndexOf(letter)))
        {
            var diagonal = total[0];
            var alive = double.NegativeInfinity;
            total[0] += gap[x];
            for (var j = 1; j <= b.Length; j++)
            {
                var y = codesB[j - 1];
                alive = LogSum(pair[x, y] + diagonal, gap[y] + alive);
                diagonal = total[j];
                total[j] = LogSum(alive, gap[x] + total[j]);
            }
        }

        return total[b.Length];
    }

    private static double LogSum(double x, double y) => Math.Max(x, y) + Math.Log(1 + Math.Exp(-Math.Abs(x - y)));
}
