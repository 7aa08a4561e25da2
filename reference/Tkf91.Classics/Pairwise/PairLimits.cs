using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Pairwise;

/// <summary>Refuses what cannot be aligned, or not within about a minute and half a gigabyte.</summary>
internal static class PairLimits
{
    private const int LongestAffine = 5_000_000;
    private const double MostAffineCells = 1e11;
    private const int LongestGeneral = 100_000;
    private const double MostConvexCells = 25e6;
    private const double MostGapsTried = 2 * 2500.0 * 2500 * 2500;

    public static void Check(PairProblem problem)
    {
        var (n, m) = (problem.A.Length, problem.B.Length);
        if (Exceeded(n, m, problem.Gaps) is { } limit)
            throw new ClassicsInputException($"The sequences have {n:N0} and {m:N0} letters. {limit}");

        if (Math.Max(n, m) > problem.Gaps.Longest)
        {
            throw new ClassicsInputException(
                $"The list has costs for gaps of up to {problem.Gaps.Longest:N0} dashes, but the longer sequence has "
                    + $"{Math.Max(n, m):N0} letters. Give a cost for each length up to that."
            );
        }

        CheckLetters(problem.A, "sequence A", problem.Substitutions);
        CheckLetters(problem.B, "sequence B", problem.Substitutions);
    }

    private static string? Exceeded(double n, double m, GapCost gaps)
    {
        if (n * m > MostAffineCells || Math.Max(n, m) > LongestAffine)
        {
            return $"The limit is {LongestAffine:N0} each, and {MostAffineCells:N0} for their product. "
                + "Use genome-alignment or blast instead.";
        }

        if (gaps.Shape == GapShape.Affine)
            return null;
        if (Math.Max(n, m) > LongestGeneral)
            return $"With these gap costs the limit is {LongestGeneral:N0} each. Use affine gaps instead.";
        if (n * m > MostConvexCells)
            return $"With these gap costs their product may be at most {MostConvexCells:N0}. Use affine gaps instead.";

        return !gaps.IsConvex && (n + 1) * (m + 1) * (n + m) > 1.01 * MostGapsTried
            ? "Arbitrary gap costs take cubic time, which limits them to the work of 2,500 letters each. "
                + "Use affine or convex gaps instead."
            : null;
    }

    private static void CheckLetters(string sequence, string label, Substitutions substitutions)
    {
        if (sequence.IndexOf('-') is >= 0 and var dash)
            throw new ClassicsInputException($"Letter {dash + 1} of {label} is a dash. Remove the gaps first.");

        substitutions.Check(sequence, label);
    }
}
