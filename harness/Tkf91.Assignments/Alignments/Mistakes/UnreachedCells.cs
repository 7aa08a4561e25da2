using Tkf91.Assignments.Alignments.Answers;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>
/// Mistakes that cut part of the matrix off. Each is named only if a fill with that cut gives the entry's score on
/// every case.
/// </summary>
internal static class UnreachedCells
{
    // Among the subnormal doubles a border cell may be off by a factor of two, in a way that depends on the order of
    // the products.
    private const double BorderSlack = 1;
    private const int FewestToUnderflow = 100;

    private static readonly (Func<int, int, int, int, double> Distance, Func<double, string> Describe)[] Bands =
    [
        ((i, j, _, _) => Math.Abs(i - j), width => $"{width} cells of the diagonal"),
        (
            (i, j, n, m) => Math.Max(Math.Min(0, n - m) - (i - j), i - j - Math.Max(0, n - m)),
            width => $"{width} cells of the diagonals through the two corners"
        ),
        (
            (i, j, n, m) => Math.Abs(i - j) - Math.Abs(n - m),
            width => $"{width} cells of the diagonal, plus the difference in length"
        ),
        ((i, j, n, m) => Math.Abs(j - (long)i * m / n), width => $"{width} cells of the line between the corners"),
        (
            (i, j, n, m) => (Math.Abs(i - j) - Math.Abs(n - m)) / (double)Math.Max(n, m),
            width => $"{width:0%} of the length around the diagonal"
        ),
    ];

    public static Mistake? BorderUnderflow(IReadOnlyList<Observation> all, Variant known)
    {
        var candidates =
            from top in Enum.GetValues<BorderProduct>()
            from left in Enum.GetValues<BorderProduct>()
            where (top, left) != default
            select known with
            {
                TopRowProduct = top,
                LeftColumnProduct = left,
            };
        static bool Fits(Observation seen, double score) =>
            seen.HasScore(score)
            || (seen.ScoreIsLost && double.IsNegativeInfinity(score))
            || (seen.Pair.Letters > FewestToUnderflow && Math.Abs(seen.Answer!.LogScore - score) < BorderSlack);

        static bool RunsOverDamage(Variant variant, Observation seen) =>
            seen.Loss is { } loss
            && Math.Abs(
                new VariantAligner(variant, seen.Pair).Rescore(seen.Answer!.RowA!, seen.Answer.RowB!)
                    - (seen.Expected - loss)
            ) > 1e-9;

        static bool Shows(Variant variant, Observation seen) =>
            seen.Answer is not null
            && Score(variant, seen) is var score
            && Fits(seen, score)
            && (Math.Abs(seen.Expected - score) > 1e-9 || RunsOverDamage(variant, seen));

        var answered = FailuresFirst(all);
        var fitting = candidates
            .Where(variant =>
                answered.TrueForAll(seen => Fits(seen, Score(variant, seen)))
                && answered.Exists(seen => seen.Failed && seen.Expected - Score(variant, seen) > 2 * BorderSlack)
            )
            .MaxBy(variant => answered.Count(seen => seen.Failed && Shows(variant, seen)));
        return fitting is null
            ? null
            : new(
                "border-underflow",
                $"The inner cells are in log space, but {BorderOf(fitting, answered)} is multiplied out first, as in log(pow(…)), "
                    + "and becomes 0 after a few hundred letters. Take the logarithm of each factor there: n·log x, not log xⁿ.",
                seen => Shows(fitting, seen)
            );
    }

    public static Mistake? Band(IReadOnlyList<Observation> all, Variant known)
    {
        // The paths that the entry returned show how wide its band is.
        var answered = FailuresFirst(all);
        var traced = answered.FindAll(seen => seen.Loss is { } loss && seen.HasScore(seen.Expected - loss));
        foreach (var (distance, describe) in traced.Exists(seen => !seen.HasScore(seen.Expected)) ? Bands : [])
        {
            var width = traced
                .SelectMany(seen =>
                    AlignmentPath
                        .Cells(seen.Answer!.RowA!, seen.Answer.RowB!)
                        .Where(cell => cell.I > 0 && cell.J > 0)
                        .Select(cell => distance(cell.I, cell.J, seen.Pair.A.Length, seen.Pair.B.Length))
                )
                .DefaultIfEmpty()
                .Max();

            // At the band's edge it matters whether an insertion may follow a deletion.
            Variant[] variants =
            [
                known with
                {
                    Band = new(distance, width),
                },
                known with
                {
                    Band = new(distance, width),
                    HasOneMatrix = !known.HasOneMatrix,
                },
            ];

            // Where the band does not reach the last cell, anything can happen.
            static bool Fits(Observation seen, double score) =>
                double.IsNegativeInfinity(score) ? seen.Failed : seen.HasScore(score);
            if (
                Array.Find(variants, guess =>
                    answered.TrueForAll(seen => seen.Pair.Cells == 0 || Fits(seen, Score(guess, seen)))
                ) is
                { } variant
            )
            {
                return new(
                    "band",
                    $"The fill covers only a band: no path strays beyond {describe(width)}. The best path can run anywhere, so skip only cells that provably cannot lie on it.",
                    seen =>
                        Score(variant, seen) is var score
                        && seen.Expected - score > 1e-9 * Math.Abs(seen.Expected)
                        && Fits(seen, score)
                );
            }
        }

        return null;
    }

    // A border is named only if the answers would be others without its fault.
    private static string BorderOf(Variant fitting, List<Observation> answered)
    {
        bool Matters(Variant without) =>
            answered.Exists(seen => seen.Failed && Score(without, seen) - Score(fitting, seen) > 2 * BorderSlack);
        return (
            Matters(fitting with { TopRowProduct = default }),
            Matters(fitting with { LeftColumnProduct = default })
        ) switch
        {
            (true, false) => "the border M2(0, j)",
            (false, true) => "the border M0(i, 0)",
            (true, true) => "each border, M0(i, 0) and M2(0, j),",
            _ => "a border",
        };
    }

    private static double Score(Variant variant, Observation seen) => new VariantAligner(variant, seen.Pair).Score();

    // A wrong guess then fails on its first, cheap case.
    private static List<Observation> FailuresFirst(IEnumerable<Observation> all) =>
        [
            .. all.Where(seen => seen.Answer is not null && (!seen.ScoreIsLost || seen.Loss is not null))
                .OrderBy(seen => !seen.Failed)
                .ThenBy(seen => seen.Pair.Cells),
        ];
}
