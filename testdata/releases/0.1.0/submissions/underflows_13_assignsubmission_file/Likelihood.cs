/// <summary>Multiplies the probabilities just as the sheet writes them.</summary>
public class Likelihood
{
    private record struct Cell(double Deletion, double Substitution, double Insertion)
    {
        public readonly double Best => Math.Max(Deletion, Math.Max(Substitution, Insertion));
    }

    public static (double LogScore, string AlignedA, string AlignedB) TKF91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        double Pi(char letter) => pi["ACGT".IndexOf(letter)];
        double beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        double decay = Math.Exp(-t / (1 - pi.Select(p => p * p).Sum()));
        double p1 = Math.Exp(-mu * t) * (1 - lambda * beta);
        double p1Bar = (1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambda * beta);

        var table = new Cell[a.Length + 1][];
        table[0] = new Cell[b.Length + 1];
        table[0][0].Substitution = (1 - lambda / mu) * (1 - lambda * beta);
        for (int j = 1; j <= b.Length; j++)
            table[0][j].Insertion = table[0][j - 1].Best * lambda * beta * Pi(b[j - 1]);

        for (int i = 1; i <= a.Length; i++)
        {
            Cell[] above = table[i - 1], row = table[i] = new Cell[b.Length + 1];
            double letter = lambda / mu * Pi(a[i - 1]);
            row[0].Deletion = above[0].Best * letter * mu * beta * (i > 1 ? lambda * beta : 1);
            for (int j = 1; j <= b.Length; j++)
            {
                double other = Pi(b[j - 1]);
                double transition = other * (1 - decay) + (a[i - 1] == b[j - 1] ? decay : 0);
                row[j] = new Cell(
                    letter * mu * beta * above[j].Best,
                    letter * Math.Max(transition * p1, other * p1Bar) * above[j - 1].Best,
                    other * lambda * beta * Math.Max(row[j - 1].Substitution, row[j - 1].Insertion));
            }
        }

        string first = "", second = "";
        bool afterInsertion = false;
        for (int i = a.Length, j = b.Length; i + j > 0;)
        {
            Cell cell = afterInsertion ? table[i][j] with { Deletion = -1 } : table[i][j];
            bool up = i > 0 && (j == 0 || cell.Deletion == cell.Best);
            afterInsertion = !up && (i == 0 || cell.Substitution < cell.Insertion);
            first = (afterInsertion ? '-' : a[--i]) + first;
            second = (up ? '-' : b[--j]) + second;
        }

        return (Math.Log(table[a.Length][b.Length].Best), first, second);
    }
}
