using System.Globalization;

/// <summary>
/// A Markov chain over the alignments of a pair, with no table. It proposes random paths of matches, deaths and births,
/// and takes the first leaf for the ancestor of the second.
/// </summary>
public static class Metropolis
{
    private const int Steps = 150;

    public static Dictionary<string, string> SampleAlignment(
        string tree, Dictionary<string, string> sequences, double lambda, double mu, double[] pi, double rate, int seed)
    {
        var random = new Random(seed);
        var (a, b) = (sequences["a"], sequences["b"]);
        var t = tree.Trim('(', ')', ';').Split(',').Sum(leaf => double.Parse(leaf[2..], CultureInfo.InvariantCulture));
        var beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        var survives = Math.Exp(-mu * t);
        var kept = Math.Exp(-rate * t / (1 - pi.Sum(p => p * p)));

        // The weight is the path's probability over that of proposing it, without the letters' own frequencies.
        (string A, string B, double Weight) Propose()
        {
            var (rowA, rowB, i, j, weight, birth) = ("", "", 0, 0, 1.0, lambda * beta);
            while (i < a.Length || j < b.Length)
            {
                var isFree = i < a.Length && j < b.Length;
                var step = isFree ? "MDI"[random.Next(3)] : i < a.Length ? 'D' : 'I';
                weight *= (isFree ? 3 : 1) * (step == 'I' ? birth : (1 - birth) * lambda / mu);
                if (step == 'M')
                    weight *= survives * (1 - kept + (a[i] == b[j] ? kept / pi["ACGT".IndexOf(a[i])] : 0));
                if (step == 'D')
                    weight *= 1 - survives;

                birth = step == 'D' ? 1 - mu * beta / (1 - survives) : lambda * beta;
                rowA += step == 'I' ? '-' : a[i++];
                rowB += step == 'D' ? '-' : b[j++];
            }

            return (rowA, rowB, weight * (1 - birth));
        }

        var current = Propose();
        for (var step = 0; step < Steps; step++)
        {
            var proposed = Propose();
            if (random.NextDouble() * current.Weight < proposed.Weight)
                current = proposed;
        }

        return new() { ["a"] = current.A, ["b"] = current.B };
    }
}
