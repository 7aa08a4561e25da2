public static class Definition
{
    // The slide's formula, which turns out not to depend on beta.
    public static double[] HomologyCurve(string a, string b, int seed)
    {
        var curve = new double[a.Length / 500];
        for (var alpha = 0; alpha < a.Length; alpha += 500)
            curve[alpha / 500] = Enumerable.Range(0, 500).Count(gamma => alpha < b.Length && a[alpha + gamma] == b[alpha + gamma]) / 500.0;
        return curve;
    }
}
