namespace Tkf91.Assignments.Pairwise;

/// <summary>
/// The textbook's three full tables and their traceback, for the affine costs that are timed. Making it faster would
/// change every speed mark.
/// </summary>
internal static class GotohBaseline
{
    private const double Impossible = double.NegativeInfinity;

    public static (double, string, string) AlignGlobal(
        string a,
        string b,
        double[] scores,
        double open,
        double extend,
        double[] costs
    ) => new Tables(a, b, scores, open, extend, isLocal: false).Align(costs);

    public static (double, string, string) AlignLocal(
        string a,
        string b,
        double[] scores,
        double open,
        double extend,
        double[] costs
    ) => new Tables(a, b, scores, open, extend, isLocal: true).Align(costs);

    private sealed class Tables(string a, string b, double[] scores, double open, double extend, bool isLocal)
    {
        private readonly double[,] best = new double[a.Length + 1, b.Length + 1];
        private readonly double[,] down = new double[a.Length + 1, b.Length + 1];
        private readonly double[,] across = new double[a.Length + 1, b.Length + 1];

        public (double, string, string) Align(double[] costs)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(costs.Length, 0);
            var (i, j) = Fill();
            var (rowA, rowB) = Traceback(i, j);
            return (best[i, j], rowA, rowB);
        }

        private (int I, int J) Fill()
        {
            for (var i = 1; i <= a.Length; i++)
                (best[i, 0], across[i, 0]) = (isLocal ? 0 : -open - i * extend, Impossible);
            for (var j = 1; j <= b.Length; j++)
                (best[0, j], down[0, j]) = (isLocal ? 0 : -open - j * extend, Impossible);

            var floor = isLocal ? 0 : Impossible;
            var peak = (Score: 0.0, I: 0, J: 0);
            for (var i = 1; i <= a.Length; i++)
            {
                for (var j = 1; j <= b.Length; j++)
                {
                    down[i, j] = Math.Max(down[i - 1, j], best[i - 1, j] - open) - extend;
                    across[i, j] = Math.Max(across[i, j - 1], best[i, j - 1] - open) - extend;
                    best[i, j] = Math.Max(Math.Max(floor, Paired(i, j)), Math.Max(down[i, j], across[i, j]));
                    if (isLocal && best[i, j] > peak.Score)
                        peak = (best[i, j], i, j);
                }
            }

            return isLocal ? (peak.I, peak.J) : (a.Length, b.Length);
        }

        private (string, string) Traceback(int i, int j)
        {
            var (rowA, rowB) = (new Stack<char>(), new Stack<char>());
            while (isLocal ? best[i, j] > 0 : i + j > 0)
            {
                var (fromI, fromJ) = Before(i, j);
                while (i > fromI || j > fromJ)
                {
                    rowA.Push(i > fromI ? a[--i] : '-');
                    rowB.Push(j > fromJ ? b[--j] : '-');
                }
            }

            return (new([.. rowA]), new([.. rowB]));
        }

        /// <summary>The cell before the last pair, or before the whole of the last gap.</summary>
        private (int I, int J) Before(int i, int j)
        {
            if (i == 0 || j == 0)
                return (0, 0);
            if (best[i, j] == Paired(i, j))
                return (i - 1, j - 1);

            if (best[i, j] == down[i, j])
            {
                while (down[i - 1, j] > best[i - 1, j] - open)
                    i--;

                return (i - 1, j);
            }

            while (across[i, j - 1] > best[i, j - 1] - open)
                j--;

            return (i, j - 1);
        }

        private double Paired(int i, int j) => best[i - 1, j - 1] + scores[(a[i - 1] - 'A') * 26 + b[j - 1] - 'A'];
    }
}
