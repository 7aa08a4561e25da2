using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>A known mistake in the recurrence.</summary>
/// <param name="Part">Two mistakes in the same part exclude each other.</param>
internal sealed record FormulaError(string Code, string Part, string Message, Func<Variant, Variant> Make);

/// <summary>The mistakes in the recurrence that can be told from scores alone.</summary>
internal static class FormulaErrors
{
    public static IEnumerable<FormulaError> All(Boundary boundary) =>
        [.. Borders(boundary), .. Zeros(), .. Starts(), .. Factors(), .. LetterOrders(), .. Sums()];

    private static IEnumerable<FormulaError> Borders(Boundary boundary)
    {
        const string PaperForSheet =
            "The M0 border uses ζ1, as the paper does, where the task sheet has ζi. "
            + "Each leading deletion after the first needs a further factor λβ.";
        const string SheetForPaper =
            "The M0 border uses the task sheet's ζi, where this course follows the paper and asks for ζ1.";
        const string OneP0Bar =
            "M0(i, 0) has the factor p̄0 only once. It stands inside the product, once for each letter.";
        const string ShortTopRow = "M2(0, j) uses ζ(j), where the sheet has ζ(j + 1): the immortal link counts itself.";

        var (code, message) =
            boundary == Boundary.Practical ? ("paper-boundary", PaperForSheet) : ("sheet-boundary", SheetForPaper);
        yield return new(code, "ζ", message, variant => variant with { UsesOtherBoundary = true });
        yield return new("wrong-border", "left", OneP0Bar, variant => variant with { TakesP0BarOnce = true });
        yield return new("wrong-border", "top", ShortTopRow, variant => variant with { HasShortTopRow = true });
    }

    private static IEnumerable<FormulaError> Zeros()
    {
        yield return Zero("both borders", inTopRow: true, inLeftColumn: true);
        yield return Zero("the top row", inTopRow: true, inLeftColumn: false);
        yield return Zero("the left column", inTopRow: false, inLeftColumn: true);
    }

    private static FormulaError Zero(string place, bool inTopRow, bool inLeftColumn)
    {
        var message =
            $"In {place}, the cells that the sheet sets to 0 hold 0 in log space too, where it means certainty. "
            + "The logarithm of 0 is minus infinity.";
        Variant Make(Variant variant) =>
            variant with
            {
                HasZeroInTopRow = inTopRow,
                HasZeroInLeftColumn = inLeftColumn,
            };
        return new("log-of-zero", "zero", message, Make);
    }

    private static IEnumerable<FormulaError> Starts() =>
        [
            .. Starts("γ0·ζ1", lacksGamma: true, lacksZeta: true),
            .. Starts("γ0", lacksGamma: true, lacksZeta: false),
            .. Starts("ζ1", lacksGamma: false, lacksZeta: true),
        ];

    private static IEnumerable<FormulaError> Starts(string factor, bool lacksGamma, bool lacksZeta)
    {
        Variant Everywhere(Variant variant) => variant with { OmitsGamma0 = lacksGamma, OmitsZeta1 = lacksZeta };
        Variant AtOrigin(Variant variant) => Everywhere(variant) with { OmitsAtOriginOnly = true };

        var everywhere = $"Every score lacks the factor {factor}. All paths start from M1(0, 0) = γ0·ζ1.";
        var atOrigin = $"M1(0, 0) lacks the factor {factor}, though the borders have it. It must be γ0·ζ1.";
        yield return new("missing-start", "start", everywhere, Everywhere);
        yield return new("missing-start", "start", atOrigin, AtOrigin);
    }

    private static IEnumerable<FormulaError> Factors() =>
        [
            WrongDelta(
                power: 0,
                "δ is left out: the transition probabilities use e^(−t) where the sheet has e^(−δt), "
                    + "with δ = 1 / (1 − Σπ²)."
            ),
            WrongDelta(power: -1, "δ is inverted: it is 1 / (1 − Σπ²), not 1 − Σπ²."),
            MissingRatio(inDeletion: true, inPair: false, "The rule for M0 lacks the factor λ/μ."),
            MissingRatio(inDeletion: false, inPair: true, "The rule for M1 lacks the factor λ/μ."),
            MissingRatio(inDeletion: true, inPair: true, "The rules for M0 and M1 lack the factor λ/μ."),
            WrongPi(
                WrongLetter.Transition,
                "The transition probability P(a → b) uses π of a. It must use π of b, the letter that is drawn."
            ),
            WrongPi(WrongLetter.Pair, "The rule for M1 starts with π of b_j. It must start with π of a_i."),
            WrongPi(
                WrongLetter.Deletion,
                "The rule for M0 uses π of b_j. It must use π of a_i, the letter that is deleted."
            ),
            WrongPi(
                WrongLetter.Insertion,
                "The rule for M2 uses π of a_i. It must use π of b_j, the letter that is inserted."
            ),
        ];

    private static FormulaError WrongDelta(int power, string message) =>
        new("wrong-delta", "δ", message, variant => variant with { DeltaPower = power });

    private static FormulaError MissingRatio(bool inDeletion, bool inPair, string message)
    {
        Variant Make(Variant variant) => variant with { OmitsRatioInDeletion = inDeletion, OmitsRatioInPair = inPair };
        return new("missing-ratio", "λ/μ", message, Make);
    }

    private static FormulaError WrongPi(WrongLetter factor, string message) =>
        new("pi-letter", "letter", message, variant => variant with { WrongLetter = factor });

    private static IEnumerable<FormulaError> LetterOrders()
    {
        foreach (var order in Permutations(Dna.Letters).Where(order => order != Dna.Letters))
        {
            var spelled = string.Join(", ", order.ToCharArray());
            var message = $"π is read in the order {spelled}. It arrives in the order A, C, G, T.";
            yield return new("pi-order", "order", message, variant => variant with { LetterOrder = order });
        }
    }

    private static IEnumerable<string> Permutations(string letters)
    {
        if (letters.Length == 0)
            return [""];

        return from shorter in Permutations(letters[..^1])
            from place in Enumerable.Range(0, shorter.Length + 1)
            select shorter.Insert(place, letters[^1..]);
    }

    private static IEnumerable<FormulaError> Sums()
    {
        const string Together = "which gives the likelihood of all alignments together.";
        yield return Sum(
            overPaths: true,
            withinPair: false,
            $"The rules add up the neighbouring cells, {Together} Take their maximum."
        );
        yield return Sum(
            overPaths: false,
            withinPair: true,
            "The rule for M1 adds P·p1 and π·p̄1. Take their maximum."
        );
        yield return Sum(
            overPaths: true,
            withinPair: true,
            $"The rules have a sum wherever the sheet has a maximum, {Together}"
        );
    }

    private static FormulaError Sum(bool overPaths, bool withinPair, string message)
    {
        Variant Make(Variant variant) => variant with { SumsOverPaths = overPaths, SumsWithinPair = withinPair };
        return new("sum-not-max", "sum", message, Make);
    }
}
