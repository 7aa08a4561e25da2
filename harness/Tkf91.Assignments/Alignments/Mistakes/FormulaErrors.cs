using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>The mistakes in the recurrence that can be told from scores alone.</summary>
internal static class FormulaErrors
{
    public static IEnumerable<FormulaError> All(Boundary boundary) =>
        [.. Borders(boundary), .. Zeros(), .. Starts(), .. Factors(), .. LetterOrders(), .. Sums()];

    private static FormulaError[] Borders(Boundary boundary) =>
        [
            boundary == Boundary.Practical
                ? new(
                    "paper-boundary",
                    "ζ",
                    "The M0 border uses ζ1, as the paper does, where the task sheet has ζi. Each leading deletion after the first needs a further factor λβ.",
                    variant => variant with { UsesOtherBoundary = true }
                )
                : new(
                    "sheet-boundary",
                    "ζ",
                    "The M0 border uses the task sheet's ζi, where this course follows the paper and asks for ζ1.",
                    variant => variant with { UsesOtherBoundary = true }
                ),
            new(
                "wrong-border",
                "left",
                "M0(i, 0) has the factor p̄0 only once. It stands inside the product, once for each letter.",
                variant => variant with { TakesP0BarOnce = true }
            ),
            new(
                "wrong-border",
                "top",
                "M2(0, j) uses ζ(j), where the sheet has ζ(j + 1): the immortal link counts itself.",
                variant => variant with { HasShortTopRow = true }
            ),
        ];

    private static IEnumerable<FormulaError> Zeros() =>
        from border in new (string Name, bool Top, bool Left)[]
        {
            ("both borders", true, true),
            ("the top row", true, false),
            ("the left column", false, true),
        }
        select new FormulaError(
            "log-of-zero",
            "zero",
            $"In {border.Name}, the cells that the sheet sets to 0 hold 0 in log space too, where it means certainty. The logarithm of 0 is minus infinity.",
            variant => variant with { HasZeroInTopRow = border.Top, HasZeroInLeftColumn = border.Left }
        );

    private static IEnumerable<FormulaError> Starts() =>
        from missing in new (string Name, bool Gamma, bool Zeta)[]
        {
            ("γ0·ζ1", true, true),
            ("γ0", true, false),
            ("ζ1", false, true),
        }
        from atOriginOnly in (bool[])[false, true]
        select new FormulaError(
            "missing-start",
            "start",
            atOriginOnly
                ? $"M1(0, 0) lacks the factor {missing.Name}, though the borders have it. It must be γ0·ζ1."
                : $"Every score lacks the factor {missing.Name}. All paths start from M1(0, 0) = γ0·ζ1.",
            variant =>
                variant with
                {
                    OmitsGamma0 = missing.Gamma,
                    OmitsZeta1 = missing.Zeta,
                    OmitsAtOriginOnly = atOriginOnly,
                }
        );

    private static FormulaError[] Factors() =>
        [
            new(
                "wrong-delta",
                "δ",
                "δ is left out: the transition probabilities use e^(−t) where the sheet has e^(−δt), with δ = 1 / (1 − Σπ²).",
                variant => variant with { DeltaPower = 0 }
            ),
            new("wrong-delta", "δ", "δ is inverted: it is 1 / (1 − Σπ²), not 1 − Σπ².", variant =>
                variant with
                {
                    DeltaPower = -1,
                }
            ),
            new("missing-ratio", "λ/μ", "The rule for M0 lacks the factor λ/μ.", variant =>
                variant with
                {
                    OmitsRatioInDeletion = true,
                }
            ),
            new("missing-ratio", "λ/μ", "The rule for M1 lacks the factor λ/μ.", variant =>
                variant with
                {
                    OmitsRatioInPair = true,
                }
            ),
            new("missing-ratio", "λ/μ", "The rules for M0 and M1 lack the factor λ/μ.", variant =>
                variant with
                {
                    OmitsRatioInDeletion = true,
                    OmitsRatioInPair = true,
                }
            ),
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

    private static FormulaError WrongPi(WrongLetter factor, string message) =>
        new("pi-letter", "letter", message, variant => variant with { WrongLetter = factor });

    private static IEnumerable<FormulaError> LetterOrders() =>
        from order in Dna.Letters.Aggregate((IEnumerable<string>)[""], (orders, letter) =>
            orders.SelectMany(start =>
                Enumerable.Range(0, start.Length + 1).Select(at => start.Insert(at, $"{letter}"))
            )
        )
        where order != Dna.Letters
        select new FormulaError(
            "pi-order",
            "order",
            $"π is read in the order {string.Join(", ", order.ToCharArray())}. It arrives in the order A, C, G, T.",
            variant => variant with { LetterOrder = order }
        );

    private static FormulaError[] Sums() =>
        [
            new(
                "sum-not-max",
                "sum",
                "The rules add up the neighbouring cells, which gives the likelihood of all alignments together. Take their maximum.",
                variant => variant with { SumsOverPaths = true }
            ),
            new("sum-not-max", "sum", "The rule for M1 adds P·p1 and π·p̄1. Take their maximum.", variant =>
                variant with
                {
                    SumsWithinPair = true,
                }
            ),
            new(
                "sum-not-max",
                "sum",
                "The rules have a sum wherever the sheet has a maximum, which gives the likelihood of all alignments together.",
                variant => variant with { SumsOverPaths = true, SumsWithinPair = true }
            ),
        ];
}
