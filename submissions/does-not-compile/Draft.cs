/// <summary>Handed in halfway through a change from arrays to a Matrix class.</summary>
public static class Draft
{
    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        double beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        var scores = new Matrix(a.Length + 1, b.Length + 1);
        scores[0, 0] = Math.Log((1 - lambda / mu) * (1 - lambda * beta));

        for (int j = 1; j <= b.Length; j++)
            scores[0, j] = scores[0, j - 1] + Math.Log(lambda * beta * pi[b[j - 1] - "A"]);

        return (scores[a.Length, b.Length], a, b);
    }
}
