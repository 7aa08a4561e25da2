namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>
/// Finds a border that is multiplied out before its logarithm is taken. It is named only if a fill with such a border
/// gives the entry's score on every case.
/// </summary>
internal static class BorderUnderflow
{
    // Among the subnormal doubles a border cell may be off by a factor of two, in a way that depends on the order of
    // the products.
    private const double BorderSlack = 1;
    private const int FewestToUnderflow = 100;
    private const double Rounding = 1e-9;

    /// <param name="known">With the mistakes that have been found so far.</param>
    public static Mistake? Find(IReadOnlyList<Observation> all, Variant known)
    {
        var answered = all.ScoredFailuresFirst();
        if (answered.TrueForAll(seen => seen.HasScore(seen.Expected, Rounding)))
            return null;

        bool Explains(Variant variant) =>
            answered.TrueForAll(seen => Fits(seen, seen.ScoreUnder(variant)))
            && answered.Exists(seen => seen.Failed && seen.Expected - seen.ScoreUnder(variant) > 2 * BorderSlack);

        var fitting = Candidates(known)
            .Where(Explains)
            .MaxBy(variant => answered.Count(seen => seen.Failed && Shows(variant, seen)));
        if (fitting is null)
            return null;

        var message =
            $"The inner cells are in log space, but {BorderOf(fitting, answered)} is multiplied out first, "
            + "as in log(pow(…)), and becomes 0 after a few hundred letters. "
            + "Take the logarithm of each factor there: n·log x, not log xⁿ.";
        return new("border-underflow", message, seen => Shows(fitting, seen));
    }

    private static IEnumerable<Variant> Candidates(Variant known) =>
        from top in Enum.GetValues<BorderProduct>()
        from left in Enum.GetValues<BorderProduct>()
        where top != BorderProduct.Nothing || left != BorderProduct.Nothing
        select known with
        {
            TopRowProduct = top,
            LeftColumnProduct = left,
        };

    private static bool Fits(Observation seen, double score) =>
        seen.HasScore(score)
        || (seen.ScoreIsLost && double.IsNegativeInfinity(score))
        || (seen.Pair.Letters > FewestToUnderflow && Math.Abs(seen.Answer!.LogScore - score) < BorderSlack);

    private static bool Shows(Variant variant, Observation seen)
    {
        if (seen.Answer is null)
            return false;

        var score = seen.ScoreUnder(variant);
        return Fits(seen, score) && (Math.Abs(seen.Expected - score) > Rounding || RunsOverDamage(variant, seen));
    }

    /// <summary>Whether the rows that the entry returned pass through a border cell that is off.</summary>
    private static bool RunsOverDamage(Variant variant, Observation seen)
    {
        if (seen.Loss is not { } loss)
            return false;

        var damaged = new VariantAligner(variant, seen.Pair).Rescore(seen.Answer!.RowA!, seen.Answer.RowB!);
        return Math.Abs(damaged - (seen.Expected - loss)) > Rounding;
    }

    // A border is named only if the answers would be others without its fault.
    private static string BorderOf(Variant fitting, List<Observation> answered)
    {
        bool Matters(Variant mended) =>
            answered.Exists(seen =>
                seen.Failed && seen.ScoreUnder(mended) - seen.ScoreUnder(fitting) > 2 * BorderSlack
            );

        var isTopRow = Matters(fitting with { TopRowProduct = BorderProduct.Nothing });
        var isLeftColumn = Matters(fitting with { LeftColumnProduct = BorderProduct.Nothing });
        return (isTopRow, isLeftColumn) switch
        {
            (true, false) => "the border M2(0, j)",
            (false, true) => "the border M0(i, 0)",
            (true, true) => "each border, M0(i, 0) and M2(0, j),",
            _ => "a border",
        };
    }
}
