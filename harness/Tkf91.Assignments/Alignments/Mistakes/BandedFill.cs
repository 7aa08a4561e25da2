using Tkf91.Assignments.Alignments.Answers;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>
/// Finds a fill that covers only a band of the matrix. It is named only if a fill with that band gives the entry's
/// score on every case.
/// </summary>
internal static class BandedFill
{
    private static readonly Shape[] Shapes =
    [
        new((i, j, _, _) => Math.Abs(i - j), width => $"{width} cells of the diagonal"),
        new(
            (i, j, n, m) => Math.Max(Math.Min(0, n - m) - (i - j), i - j - Math.Max(0, n - m)),
            width => $"{width} cells of the diagonals through the two corners"
        ),
        new(
            (i, j, n, m) => Math.Abs(i - j) - Math.Abs(n - m),
            width => $"{width} cells of the diagonal, plus the difference in length"
        ),
        new((i, j, n, m) => Math.Abs(j - (long)i * m / n), width => $"{width} cells of the line between the corners"),
        new(
            (i, j, n, m) => (Math.Abs(i - j) - Math.Abs(n - m)) / (double)Math.Max(n, m),
            width => $"{width:0%} of the length around the diagonal"
        ),
    ];

    /// <param name="known">With the mistakes that have been found so far.</param>
    public static Mistake? Find(IReadOnlyList<Observation> all, Variant known)
    {
        var answered = all.ScoredFailuresFirst();
        var traced = answered.FindAll(seen => seen.Loss is { } loss && seen.HasScore(seen.Expected - loss));
        if (traced.TrueForAll(seen => seen.HasScore(seen.Expected)))
            return null;

        bool Explains(Variant guess) =>
            answered.TrueForAll(seen => seen.Pair.Cells == 0 || Fits(seen, seen.ScoreUnder(guess)));
        foreach (var shape in Shapes)
        {
            // The paths that the entry returned show how wide its band is.
            var width = traced.SelectMany(seen => Distances(seen, shape)).DefaultIfEmpty().Max();
            var banded = known with { Band = new(shape.Distance, width) };

            // At the band's edge it matters whether an insertion may follow a deletion.
            Variant[] guesses = [banded, banded with { HasOneMatrix = !known.HasOneMatrix }];
            if (Array.Find(guesses, Explains) is not { } variant)
                continue;

            var message =
                $"The fill covers only a band: no path strays beyond {shape.Describe(width)}. "
                + "The best path can run anywhere, so skip only cells that provably cannot lie on it.";
            return new("band", message, seen => Shows(variant, seen));
        }

        return null;
    }

    private static IEnumerable<double> Distances(Observation seen, Shape shape) =>
        AlignmentPath
            .Cells(seen.Answer!.RowA!, seen.Answer.RowB!)
            .Where(cell => cell.I > 0 && cell.J > 0)
            .Select(cell => shape.Distance(cell.I, cell.J, seen.Pair.A.Length, seen.Pair.B.Length));

    // Where the band does not reach the last cell, anything can happen.
    private static bool Fits(Observation seen, double score) =>
        double.IsNegativeInfinity(score) ? seen.Failed : seen.HasScore(score);

    private static bool Shows(Variant variant, Observation seen)
    {
        var score = seen.ScoreUnder(variant);
        return seen.Expected - score > 1e-9 * Math.Abs(seen.Expected) && Fits(seen, score);
    }

    /// <param name="Describe">A band of that width, as it follows "beyond".</param>
    private sealed record Shape(BandDistance Distance, Func<double, string> Describe);
}
