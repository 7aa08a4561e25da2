using Tkf91.Classics.Chance;

namespace Tkf91.Classics.Prizm;

/// <summary>
/// For each place in one genome, its highest identity with any place in another, on the same strand. The genomes
/// consist of A, C, G and T, and of N, which matches nothing.
/// </summary>
/// <remarks>
/// US patent 9,390,163 (filed 2006) describes such an estimate, and we do not know whether it is still in force.
/// </remarks>
public static class HomologyCurve
{
    /// <summary>The most letters of a genome.</summary>
    public const int LongestGenome = 20_000_000;

    /// <summary>The greatest product of the two lengths for the exact curve.</summary>
    public const long MostExactCells = 10_000_000_000;

    /// <summary>Results are rounded, since the last bit of a logarithm differs between systems.</summary>
    internal const int Digits = 4;

    private const int Controls = 200;

    /// <summary>PRIZM's estimate, in linear time. The same arguments give the same result.</summary>
    /// <param name="a">The genome along which the curve runs.</param>
    /// <param name="b">The genome that is searched.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="progress">Is told the share of the work that is done.</param>
    /// <exception cref="ClassicsInputException">A genome's letters or length, or a setting, is invalid.</exception>
    public static Curve Estimate(
        string a,
        string b,
        int seed,
        CurveSettings? settings = null,
        IProgress<double>? progress = null
    )
    {
        settings ??= new();
        CurveLimits.Check(a, b, settings);

        var wordLength = settings.WordLengthFor(b.Length);
        var window = Math.Min(settings.Window, a.Length);
        var starts = WindowStarts(a.Length, window);
        var experiments = new Experiments(b, settings, wordLength);
        var windows = Array.ConvertAll(starts, start => a.AsMemory(start, window));
        var found = experiments.Run(windows, new SplitMix(seed), progress);
        var points = new List<CurvePoint>();
        foreach (var (start, best) in starts.Zip(found))
        {
            if (best is not (var block, var (mean, deviation)))
                continue;

            var blockStart = block * settings.Window;
            points.Add(new(start, Math.Round(mean, Digits), Math.Round(deviation, Digits), blockStart));
        }

        var known = points.ConvertAll(point => a.AsMemory(point.Start, window));
        var chance = ChanceLevel(experiments, known, new SplitMix(seed, stream: 1));
        return new(points, window, wordLength, chance, Regions.Of(points, window, chance));
    }

    /// <summary>
    /// For the window at each position of a, its highest identity with any window of b, without gaps. It takes
    /// quadratic time.
    /// </summary>
    /// <exception cref="ClassicsInputException">A genome is invalid, too long, or shorter than the window.</exception>
    public static double[] Exact(string a, string b, int window)
    {
        CurveLimits.CheckLetters(a, b);
        var longest = Math.Min(Math.Min(a.Length, b.Length), ushort.MaxValue);
        if (window < 1 || window > longest)
        {
            throw new ClassicsInputException(
                $"For the exact curve, a window must fit into both genomes. Use 1 to {longest:N0}, not {window:N0}."
            );
        }

        if ((long)a.Length * b.Length > MostExactCells)
        {
            throw new ClassicsInputException(
                $"The genomes have {a.Length:N0} and {b.Length:N0} letters, and the exact curve takes a product of at "
                    + $"most {MostExactCells:N0}. Use PRIZM's estimate alone."
            );
        }

        return Array.ConvertAll(ExactCurve.Matches(a, b, window), matches => (double)matches / window);
    }

    private static int[] WindowStarts(int length, int window) =>
        [.. Enumerable.Range(0, (length + window - 1) / window).Select(k => Math.Min(k * window, length - window))];

    /// <summary>Shuffled windows keep their composition, which alone raises the estimate where it is uneven.</summary>
    private static double ChanceLevel(Experiments experiments, List<ReadOnlyMemory<char>> windows, SplitMix random)
    {
        var controls = new List<ReadOnlyMemory<char>>();
        while (windows.Count > 0 && controls.Count < Controls)
        {
            var letters = windows[random.Below(windows.Count)].ToString().Replace("N", "").ToCharArray();
            random.Shuffle(letters.AsSpan());
            controls.Add(letters);
        }

        var estimates = experiments.Run(controls, random).Select(best => best!.Estimate.Mean);
        return Math.Round(estimates.OrderDescending().Skip(Controls / 100).FirstOrDefault(1), Digits);
    }
}
