namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <param name="Shows">Whether a wrong answer is wrong for this reason.</param>
internal sealed record ArithmeticMistake(string Code, string Message, Func<Sighting, bool> Shows);

/// <summary>Mistakes in how the right formulas are computed. Each is told by which cases fail and which do not.</summary>
internal sealed class ArithmeticMistakes(double tolerance)
{
    public const string OfImprecision =
        "The answers are close, but not close enough. Look for single precision, an approximate log or exp, "
        + "or a result that is rounded or printed with few digits.";

    // What rounding to 24 bits, or printing two decimals, makes of a log likelihood.
    public const double Rough = 1e-3;

    public ArithmeticMistake? Imprecision(List<Sighting> all)
    {
        var ordinary = all.FindAll(seen => seen.IsOrdinary);
        var isEverywhere =
            2 * ordinary.Count(IsWrong) > ordinary.Count && ordinary.TrueForAll(seen => seen.IsWithin(Rough));
        return isEverywhere ? new("imprecise", OfImprecision, seen => seen.IsWithin(Rough)) : null;
    }

    public ArithmeticMistake? Cancellation(List<Sighting> all)
    {
        const string Message =
            "Digits are lost when t or (μ − λ)·t is tiny. A difference such as 1 − exp(x) then cancels, in β and in "
            + "the chance of a substitution. Use expm1 in C. In C#, where double.ExpM1 cancels too, use its series.";
        var isOnlyThere = OrdinaryCasesPass(all) && all.Exists(seen => seen.IsDelicate && IsWrong(seen));
        return isOnlyThere ? new("cancellation", Message, seen => seen.IsDelicate) : null;
    }

    public ArithmeticMistake? Underflow(List<Sighting> all)
    {
        var belowZero = all.FindAll(seen => seen.Expected < Sighting.Zero && seen.Pair.Cells > 0);
        var isAlwaysLost =
            belowZero.Count > 0
            && !belowZero.Exists(seen => seen.Actual is < Sighting.Zero and > double.NegativeInfinity);
        if (!isAlwaysLost || !OrdinaryCasesPass(all))
            return null;

        var shortest = belowZero.Min(seen => seen.Pair.LongerLength);
        var message =
            $"The likelihood underflows, for some pairs from about {shortest} letters: below e^{Sighting.Subnormal} a "
            + "double loses its digits, and then becomes 0. Work with logarithms, or keep an exponent beside the values.";
        return new("underflow", message, seen => seen.Expected < Sighting.Subnormal);
    }

    public ArithmeticMistake? SharedScale(List<Sighting> all)
    {
        const string Message =
            "The sum loses the paths through a long gap. On their way they are less likely than their neighbours by "
            + "more than a double can span, so they underflow where a whole row or diagonal shares one scale factor. "
            + "Give each cell or small block a scale of its own, and fill all of the table.";
        static bool LosesPaths(Sighting seen) => seen.Expected < Sighting.Subnormal && !(seen.Actual > seen.Expected);

        // It must be the path that decides, not the length: some input that passes is longer than one that fails.
        var wrong = all.FindAll(IsWrong);
        var isByPath = wrong.Exists(failed =>
            all.Exists(passed => !IsWrong(passed) && passed.Pair.IsAsLongAs(failed.Pair))
        );
        return isByPath && wrong.TrueForAll(LosesPaths) ? new("underflow", Message, LosesPaths) : null;
    }

    private bool IsWrong(Sighting seen) => !seen.IsWithin(tolerance);

    private bool OrdinaryCasesPass(List<Sighting> all) => !all.Exists(seen => seen.IsOrdinary && IsWrong(seen));
}
