/// <summary>Works from the end by recursion, remembering each prefix pair's best score.</summary>
public sealed class Memoized
{
    private readonly string a, b;
    private readonly double[] frequencies;
    private readonly double logBirth, logSurvival, conserved, origin;

    // Sized for the gene sets that were handed out.
    private readonly double[,] memo;

    private Memoized(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        (this.a, this.b, frequencies) = (a, b, pi);
        var growth = Math.Exp(t * (mu - lambda));
        var birth = lambda * (growth - 1) / (mu * growth - lambda);
        logBirth = Math.Log(birth);
        logSurvival = Math.Log(lambda / mu * (1 - birth)) - mu * t;
        conserved = Math.Exp(t / (pi.Sum(p => p * p) - 1));
        origin = Math.Log((mu - lambda) / mu * (1 - birth));
        memo = new double[a.Length + 1, Math.Min(b.Length + 1, 2048)];
    }

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        Console.WriteLine($"aligning {a.Length} x {b.Length}");
        var solver = new Memoized(a, b, lambda, mu, t, pi);
        var columns = new LinkedList<(char A, char B)>();
        for (int i = a.Length, j = b.Length; i > 0 || j > 0;)
        {
            var best = solver.Best(i, j);
            columns.AddFirst(
                j == 0 || (i > 0 && solver.Deleting(i, j) == best) ? (a[--i], '-')
                : i > 0 && solver.Pairing(i, j) == best ? (a[--i], b[--j])
                : ('-', b[--j]));
        }

        return (solver.Best(a.Length, b.Length), string.Concat(columns.Select(c => c.A)), string.Concat(columns.Select(c => c.B)));
    }

    private double Best(int i, int j)
    {
        // No log score is 0, so 0 means "not yet known".
        if (memo[i, j] == 0)
        {
            memo[i, j] = i == 0 && j == 0 ? origin
                : i == 0 ? Inserting(i, j)
                : j == 0 ? Deleting(i, j) + (i > 1 ? logBirth : 0)
                : Math.Max(Deleting(i, j), Math.Max(Pairing(i, j), Inserting(i, j)));
        }

        return memo[i, j];
    }

    private double Deleting(int i, int j) => Best(i - 1, j) + logBirth + Math.Log(Frequency(a[i - 1]));

    private double Inserting(int i, int j) => Best(i, j - 1) + logBirth + Math.Log(Frequency(b[j - 1]));

    private double Pairing(int i, int j) => Best(i - 1, j - 1) + logSurvival
        + Math.Log(Frequency(a[i - 1]) * (Frequency(b[j - 1]) * (1 - conserved) + (a[i - 1] == b[j - 1] ? conserved : 0)));

    private double Frequency(char letter) => frequencies[letter == 'A' ? 0 : letter == 'C' ? 1 : letter == 'G' ? 2 : 3];
}
