public static class Evolution
{
    private static readonly string[] TransitionPairs = ["AG", "GA", "CT", "TC"];

    // Copied from the slide.
    private static readonly string[] TransversionPairs = ["AG", "GA", "CT", "TC"];

    public static (double?, double?) Distances(string a, string b)
    {
        var columns = a.Zip(b, (x, y) => $"{x}{y}").Where(column => !column.Contains('-')).ToList();
        double n = columns.Count;
        double different = columns.Count(column => column[0] != column[1]);
        double r = columns.Count(TransitionPairs.Contains);
        double q = columns.Count(TransversionPairs.Contains);

        return (-0.75 * Log(3 * n - 4 * different, 3 * n), -0.5 * Log(n - 2 * r - q, n) - 0.25 * Log(n - 2 * q, n));
    }

    private static double? Log(double top, double bottom) => top > 0 ? Math.Log(top / bottom) : null;
}
