public static class Matrices
{
    public static double[] Pam(double[] counts, double[] frequencies, int distance)
    {
        var size = frequencies.Length;
        var total = counts.Where((_, index) => index % (size + 1) != 0).Sum();
        var scores = new List<double>();
        for (var start = 0; start < size; start++)
        {
            // Follow one letter through all the steps.
            var chances = new double[size];
            chances[start] = 1;
            for (var step = 0; step < distance; step++)
            {
                var next = (double[])chances.Clone();
                for (var index = 0; index < counts.Length; index++)
                {
                    var (from, to) = Math.DivRem(index, size);
                    var flow = chances[from] * counts[index] / (100 * total * frequencies[from]);
                    next[from] -= flow;
                    next[to] += flow;
                }

                chances = next;
            }

            scores.AddRange(chances.Zip(frequencies, (chance, share) => Math.Round(10 * Math.Log10(chance / share))));
        }

        return [.. scores];
    }
}
