using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Likelihoods.Mistakes;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>
/// Probes show what an entry leaves out of the model. If that is nothing, the pattern of its failures shows what is
/// wrong with its arithmetic, or which kind of tree it cannot take.
/// </summary>
internal sealed class TreeTheory : Theory
{
    private const string OfSilentLinks =
        "Silent states are forgotten. A link can be born at an inner node and die before it reaches any leaf, any "
        + "number of times between two columns. In a chain, solve for those states with (I − Q)⁻¹ in every cell. "
        + "In the one-state recursion, divide L(0) and every step by W(gaps).";

    private const string OfUnderflow =
        "The likelihood underflows: below e^-708 a double loses its digits, and then becomes 0. Keep an exponent "
        + "beside each value, since one scale for a whole row or plane loses the paths through long gaps.";

    private const string OfCancellation =
        "Digits are lost on tiny branches. A difference such as 1 − exp(x) then cancels, in β and in the chance of a "
        + "substitution. Use expm1. In C#, where double.ExpM1 cancels too, use its series.";

    private const int FewestForATrait = 3;
    private const double Rough = ArithmeticMistakes.Rough;

    private readonly double tolerance;
    private readonly TreeGuess guess = TreeGuess.Right;
    private readonly bool forgetsSilentLinks;

    /// <param name="tolerance">The course's.</param>
    public TreeTheory(Evidence evidence, double tolerance)
    {
        this.tolerance = tolerance;
        var probes = new TreeProbes(evidence);
        if (evidence.Cases.Any(item => IsWrong(item) && IsOrdinary(item)) && probes.FitGuess() is { } fitting)
        {
            guess = fitting;
            forgetsSilentLinks = probes.ForgetsSilentLinks(guess);
        }
    }

    public override IEnumerable<Cause> Causes
    {
        get
        {
            foreach (var (code, message, without) in guess.Mistakes())
                yield return new(code, message, item => IsShowing(item, without));
            if (forgetsSilentLinks)
                yield return new("forgotten-silent-state", OfSilentLinks, ShowsSilence);
        }
    }

    public override IEnumerable<Search> Searches =>
        [
            Imprecision,
            cases => OnlyWhere(cases, new("cancellation", OfCancellation, HasTinyBranch)),
            cases => OnlyWhere(cases, new("underflow", OfUnderflow, IsBelowDoubles)),
        ];

    // A mistake in the model spoils every number, so others in them show only once it is mended.
    public override Verdict Remaining(JudgedCase item)
    {
        var actual = guess.Actual(item);
        var isSpoilt = double.IsFinite(actual) && (guess != TreeGuess.Right || forgetsSilentLinks);

        // Without its silent links, a signed sum can end below zero.
        var isNegative =
            forgetsSilentLinks && item.Outcome is Answer && (double.IsNaN(actual) || !IsBelowDoubles(item));
        return isSpoilt || isNegative ? Verdict.Passed : item.Verdict;
    }

    public override Hint? HintAt(Verdict verdict, IReadOnlyList<JudgedCase> unexplained)
    {
        var failed = unexplained.Where(item => Remaining(item) == verdict).Select(TreeOf).ToList();
        var passed = unexplained.Where(item => item.Passed).Select(TreeOf).ToList();

        // A trait that few failures share, or that most passing cases have too, would be a false lead.
        bool Separates(TreeTrait trait) =>
            failed.TrueForAll(trait.IsOf)
            && passed.FindAll(trait.IsOf).Count < Math.Min(2 * failed.Count, passed.Count);
        var hasEvidence = failed.Count >= FewestForATrait && passed.Count >= FewestForATrait;
        return hasEvidence && TreeTrait.All.FirstOrDefault(Separates) is { } shared ? new(shared.Sentence) : null;
    }

    private static Reference.Phylogeny TreeOf(JudgedCase item) => TreeInput.Of(item.Problem.Input).Phylogeny;

    private static double Golden(JudgedCase item) => item.Case.Golden.Number(PairLikelihood.ResultName);

    private static bool HasTinyBranch(JudgedCase item) => TreeOf(item).Nodes.Any(node => node.Length is > 0 and < 1e-6);

    private static bool IsBelowDoubles(JudgedCase item) =>
        Golden(item) is < Sighting.Subnormal and > double.NegativeInfinity;

    private static bool IsOrdinary(JudgedCase item) =>
        Golden(item) > Sighting.Subnormal && TreeOf(item).Nodes.Skip(1).All(node => node.Length >= 1e-6);

    private static bool IsWithin(double actual, double expected, double share) =>
        Math.Abs(actual - expected) <= share * (1 + Math.Abs(expected));

    private static bool IsWrong(JudgedCase item) => item is { Outcome: Answer, Passed: false };

    private bool ShowsSilence(JudgedCase item) =>
        double.IsFinite(guess.Actual(item))
        && IsOrdinary(item)
        && !IsWithin(guess.Actual(item), guess.Expected(item), 1e-5);

    private bool IsShowing(JudgedCase item, TreeGuess without)
    {
        var actual = guess.Actual(item);
        return double.IsFinite(actual)
            && (forgetsSilentLinks || IsWithin(actual, guess.Expected(item), Math.Max(tolerance, 1e-5)))
            && !IsWithin(without.Actual(item), without.Expected(item), 1e-5);
    }

    private Cause? Imprecision(IReadOnlyList<JudgedCase> cases)
    {
        static bool IsRoughlyRight(JudgedCase item) => IsWithin(TreeGuess.Right.Actual(item), Golden(item), Rough);

        var ordinary = cases.Where(IsOrdinary).ToList();
        var isEverywhere = 2 * ordinary.Count(IsWrong) > ordinary.Count && ordinary.TrueForAll(IsRoughlyRight);
        return isEverywhere && !forgetsSilentLinks
            ? new("imprecise", ArithmeticMistakes.OfImprecision, IsRoughlyRight)
            : null;
    }

    // The cause holds if cases of its kind are wrong, while the ordinary ones are right.
    private Cause? OnlyWhere(IReadOnlyList<JudgedCase> cases, Cause cause)
    {
        var wrong = cases.Where(item => IsWrong(item) && StillFails(item)).ToList();
        var holds =
            cases.Any(item => !StillFails(item) && IsOrdinary(item))
            && !wrong.Exists(IsOrdinary)
            && wrong.Any(cause.Shows);
        return holds ? cause with { Shows = item => IsWrong(item) && cause.Shows(item) } : null;
    }
}
