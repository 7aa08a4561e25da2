using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Known mistakes in writing out the rows, each of which can be undone.</summary>
internal sealed record RowMistakes(bool Swapped, bool Reversed, bool StopAtBorder)
{
    private const int FewestAnswers = 10;

    private static readonly bool[] Either = [false, true];

    public static RowMistakes None { get; } = new(false, false, false);

    /// <summary>The fewest mistakes whose undoing makes the rows of every short case an alignment.</summary>
    public static RowMistakes Fit(IReadOnlyList<AlignedCase> shortCases) =>
        shortCases.Count < FewestAnswers
            ? None
            : (
                from swapped in Either
                from reversed in Either
                from stop in Either
                orderby new[] { swapped, reversed, stop }.Count(made => made)
                select new RowMistakes(swapped, reversed, stop)
            ).FirstOrDefault(mistakes => mistakes.Explain(shortCases), None);

    public static bool AreValid(Pair pair, ScoredRows answer) => AnswerJudge.Flaw(pair, answer) is null;

    public IEnumerable<Mistake> Causes()
    {
        Func<Observation, bool> ShowsAgainst(RowMistakes without) =>
            seen => seen.Loss is not null && !AreValid(seen.Pair, without.Undo(seen.Pair, seen.Case.Given!));

        if (Swapped)
        {
            yield return new(
                "swapped-rows",
                "The two rows are swapped. The first must spell A, and the second B.",
                ShowsAgainst(this with { Swapped = false })
            );
        }

        if (Reversed)
        {
            yield return new(
                "reversed-rows",
                "The rows are backwards. A traceback finds the last column first, so reverse what it collects.",
                ShowsAgainst(this with { Reversed = false })
            );
        }

        if (StopAtBorder)
        {
            yield return new(
                "traceback-stops-early",
                "The traceback stops at a border, so leading gaps are missing. Go on until both i and j are 0.",
                ShowsAgainst(this with { StopAtBorder = false })
            );
        }
    }

    public ScoredRows Undo(Pair pair, ScoredRows answer)
    {
        if (answer is not { RowA: { } rowA, RowB: { } rowB })
            return answer;

        if (Swapped)
            (rowA, rowB) = (rowB, rowA);
        if (Reversed)
            (rowA, rowB) = (string.Concat(rowA.Reverse()), string.Concat(rowB.Reverse()));
        if (StopAtBorder)
        {
            (rowA, rowB) = (
                pair.A.Length - AlignmentRows.WithoutGaps(rowA).Length,
                pair.B.Length - AlignmentRows.WithoutGaps(rowB).Length
            ) switch
            {
                (> 0 and var i, 0) => (pair.A[..i] + rowA, new string(Dna.Gap, i) + rowB),
                (0, > 0 and var j) => (new string(Dna.Gap, j) + rowA, pair.B[..j] + rowB),
                _ => (rowA, rowB),
            };
        }

        return answer with
        {
            RowA = rowA,
            RowB = rowB,
        };
    }

    private bool Explain(IReadOnlyList<AlignedCase> cases)
    {
        ScoredRows Undone(RowMistakes mistakes, AlignedCase item) => mistakes.Undo(item.Pair, item.Given!);
        if (!cases.All(item => AreValid(item.Pair, Undone(this, item))))
            return false;

        // A traceback that stops at a border has never run along it, in the cases that pass either.
        var answers = cases
            .Select(item => (Written: Undone(this with { StopAtBorder = false }, item), Whole: Undone(this, item)))
            .ToList();
        return new Func<ScoredRows, string?>[] { answer => answer.RowA, answer => answer.RowB }.All(row =>
            !answers.Exists(pair => pair.Written != pair.Whole && row(pair.Whole) is [Dna.Gap, ..])
            || !answers.Exists(pair => pair.Written == pair.Whole && row(pair.Whole) is [Dna.Gap, ..])
        );
    }
}
