using Tkf91.Assignments.Classics;
using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Pairwise;

/// <summary>
/// Each mistake is known by the scores that it gives. Many solutions have one recurrence for affine costs and another
/// for lists, so a mistake is looked for in only one of the two.
/// </summary>
internal sealed class PairwiseMistakes(bool isLocal)
{
    // A longer case is no witness, since a mistaken table would take too long to fill.
    private const int MostSteps = 200_000;

    private readonly Variant right = Variant.Right(isLocal);

    public IEnumerable<KnownMistake> All => [.. OfBoth, .. isLocal ? OfLocal : OfGlobal];

    private Variant Splitting => right with { GapStart = GapStart.Anything };

    private IEnumerable<KnownMistake> OfBoth =>
        [
            new(
                "slide-split-gaps",
                "With a list of costs, one gap is charged as several shorter ones. The slide's recurrence does "
                    + "that: it starts a gap from V, which may itself end in a gap of the same row. Start X_L only "
                    + "from X_S and X_R, and X_R only from X_S and X_L.",
                With(GapShape.Listed, Splitting, Splitting with { HasPlainBorders = false })
            ),
            new(
                "first-dash-free",
                "A gap of q dashes is charged open + (q − 1)·extend, as on the slide that derives the affine "
                    + "model. Here it costs open + q·extend, so its first dash costs open + extend.",
                With(GapShape.Affine, WithFirstDash((open, _) => open))
            ),
            new(
                "ignores-open",
                "A gap of q dashes is charged q·extend. It costs open + q·extend, which takes three tables.",
                With(GapShape.Affine, WithFirstDash((_, extend) => extend))
            ),
            new(
                "ignores-costs",
                "Gaps are free where there is a list of costs. A gap of q dashes then costs the list's q-th "
                    + "entry, and open and extend are 0.",
                Gives(GapShape.Listed, pair => [right.Score(pair with { Gaps = GapCost.Affine(0, 0) })])
            ),
            new(
                "no-opposite-gaps",
                "With affine costs, a gap is opened only after a pair of letters. It may also follow a gap in "
                    + "the other row, which is best where a mismatch costs more than two gaps.",
                With(GapShape.Affine, right with { GapStart = GapStart.OnlyPairs })
            ),
        ];

    private IEnumerable<KnownMistake> OfGlobal =>
        [
            new(
                "slide-swapped-borders",
                "The borders of X_L and X_R are those of the slide, which has them swapped, so that a gap along "
                    + "a border goes on in the other row without being opened. X_L(i, 0) and X_R(0, j) are undefined; "
                    + "X_R(i, 0) is −Wg − i·Ws, and X_L(0, j) is −Wg − j·Ws.",
                With(GapShape.Affine, right with { SwapsBorders = true })
            ),
            new(
                "free-end-gaps",
                "Gaps at the start or the end cost nothing. In a global alignment they cost as much as any "
                    + "other: charge them in row 0 and column 0, and read the score in the last cell.",
                With(
                    GapShape.Affine,
                    right with
                    {
                        HasFreeBorders = true,
                    },
                    right with
                    {
                        HasFreeBorders = true,
                        Ending = Ending.LastRowOrColumn,
                    }
                )
            ),
        ];

    private IEnumerable<KnownMistake> OfLocal =>
        [
            new(
                "slide-not-local",
                "With a list of costs, the alignment is not local. The slides call their recurrence for "
                    + $"arbitrary gaps local, but it is global. {HowToBeLocal}",
                With(GapShape.Listed, Global(one => one with { GapStart = GapStart.Anything }))
            ),
            new(
                "slide-affine-not-local",
                "With affine costs, the alignment is not local. The slides name their affine recurrence after "
                    + $"Smith and Waterman, but it is global. {HowToBeLocal}",
                With(GapShape.Affine, Global(one => one with { SwapsBorders = true }))
            ),
            new(
                "slide-comma",
                "The score is that of the best single pair of letters. The slide's local recurrence has a comma "
                    + "where a plus belongs: its last term is v(i − 1, j − 1) + d(S1[i], S2[j]).",
                With(GapShape.Affine, right with { HasComma = true })
            ),
            new(
                "charged-borders",
                "Row 0 and column 0 hold the costs of gaps, as in a global alignment. In a local one they hold "
                    + "0, since it may start at any letter of either sequence.",
                With(
                    GapShape.Affine,
                    right with
                    {
                        HasFreeBorders = false,
                    },
                    right with
                    {
                        HasFreeBorders = false,
                        SwapsBorders = true,
                    }
                )
            ),
            new(
                "ends-in-last-cell",
                "The score is read in the last cell. A local alignment ends in the best cell of the whole table.",
                With(GapShape.Affine, right with { Ending = Ending.Corner })
            ),
        ];

    private static string HowToBeLocal =>
        "Put 0 on the borders, let no cell fall below 0, and trace back from the best cell until you reach a 0.";

    /// <summary>Read in its last cell or in its best, and with or without the slide's other error.</summary>
    private static Variant[] Global(Func<Variant, Variant> withError)
    {
        Variant[] both =
        [
            Variant.Right(isLocal: false),
            Variant.Right(isLocal: false) with
            {
                Ending = Ending.Anywhere,
            },
        ];
        return [.. both, .. both.Select(withError)];
    }

    // Where the first dash is cheaper than the next, solutions differ in whether they then split a gap.
    private Variant[] WithFirstDash(Func<double, double, double> cost) =>
        [
            right with
            {
                FirstDash = cost,
            },
            Splitting with
            {
                FirstDash = cost,
            },
            Splitting with
            {
                FirstDash = cost,
                HasPlainBorders = false,
            },
        ];

    private Func<TestCase, Values, bool> With(GapShape shape, params Variant[] variants) =>
        Gives(shape, pair => variants.Select(variant => variant.Score(pair)));

    private Func<TestCase, Values, bool> Gives(GapShape shape, Func<PairProblem, IEnumerable<double>> scores) =>
        (item, answer) =>
        {
            var pair = PairLine.Read(item.Problem.Input, isLocal);
            var isWitness = pair.Gaps.Shape == shape && item.Problem.Steps <= MostSteps;
            return !isWitness || scores(pair).Any(score => answer.Number(PairwiseAssignment.Score).IsNear(score));
        };
}
