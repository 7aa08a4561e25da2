// Plain probabilities. Each cell carries its own power of two, since one row can span thousands of them.
public static class Rescaled
{
    private readonly record struct Scaled(double Fraction, int Power)
    {
        public static Scaled operator *(Scaled value, double factor)
        {
            var product = value.Fraction * factor;
            return product == 0 ? default : product < 1e-100 ? new(Math.ScaleB(product, 300), value.Power - 300) : new(product, value.Power);
        }

        public bool AtLeast(Scaled other) =>
            other.Fraction == 0 || (Fraction != 0 && (Power == other.Power ? Fraction : Math.ScaleB(Fraction, Power - other.Power)) >= other.Fraction);
    }

    public static (double, string, string) tkf_91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        var beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        var e = Math.Exp(-t / (1 - pi.Sum(p => p * p)));
        var (p1, p1Bar) = (Math.Exp(-mu * t) * (1 - lambda * beta), (1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambda * beta));
        double[] piB = [0, .. b.Select(letter => pi["ACGT".IndexOf(letter)])];

        // The low two bits name the best matrix of a cell, the next two the better of M1 and M2.
        var from = new byte[a.Length + 1, b.Length + 1];
        Scaled[] above = new Scaled[b.Length + 1], row = new Scaled[b.Length + 1];
        for (var i = 0; i <= a.Length; i++, (above, row) = (row, above))
        {
            var piA = i == 0 ? 0 : pi["ACGT".IndexOf(a[i - 1])];
            Scaled left = default;
            for (var j = 0; j <= b.Length; j++)
            {
                var m0 = above[j] * (lambda / mu * piA * mu * beta * (j == 0 && i > 1 ? lambda * beta : 1));
                var m1 = i + j == 0 ? new Scaled((1 - lambda / mu) * (1 - lambda * beta), 0)
                    : i * j == 0 ? default
                    : above[j - 1] * (lambda / mu * piA * Math.Max(((a[i - 1] == b[j - 1] ? e : 0) + piB[j] * (1 - e)) * p1, piB[j] * p1Bar));
                var m2 = left * (piB[j] * lambda * beta);
                (left, var second) = m1.AtLeast(m2) ? (m1, 1) : (m2, 2);
                (row[j], var first) = m0.AtLeast(left) ? (m0, 0) : (left, second);
                from[i, j] = (byte)(first | (second << 2));
            }
        }

        List<char> rowA = [], rowB = [];
        for (int i = a.Length, j = b.Length, state = 0; i + j > 0;)
        {
            state = state == 2 ? from[i, j] >> 2 : from[i, j] & 3;
            rowA.Insert(0, state == 2 ? '-' : a[--i]);
            rowB.Insert(0, state == 0 ? '-' : b[--j]);
        }

        return (Math.Log(above[b.Length].Fraction) + above[b.Length].Power * Math.Log(2), string.Concat(rowA), string.Concat(rowB));
    }
}
