public static class Dayhoff
{
    public static double[] Pam(double[] counts, double[] frequencies, int distance)
    {
        var letters = Enumerable.Range(0, frequencies.Length).ToArray();
        double Count(int a, int b) => a == b ? 0 : counts[a * letters.Length + b];
        double Mutations(int a) => letters.Sum(b => Count(a, b));
        var f = letters.Sum(Mutations);

        double M(int a, int b) =>
            a == b ? 1 - Mutations(a) / (100 * f * frequencies[a]) : Count(a, b) / (100 * f * frequencies[a]);

        var scores = from a in letters from b in letters select 10 * Math.Log10(Math.Pow(M(a, b), distance) / frequencies[b]);
        return scores.ToArray();
    }
}
