using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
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
    public static RowMistakes Fit(IReadOnlyList<AlignedCase> shortCases)
    {
        if (shortCases.Count < FewestAnswers)
            return None;

        var fewestFirst =
            from swapped in Either
            from reversed in Either
            from stop in Either
            orderby new[] { swapped, reversed, stop }.Count(made => made)
            select new RowMistakes(swapped, reversed, stop);
        return fewestFirst.FirstOrDefault(mistakes => mistakes.Explain(shortCases), None);
    }

    public static bool AreValid(Pair pair, ScoredRows answer) => AnswerJudge.Flaw(pair, answer) is null;

    public IEnumerable<Mistake> Causes() => Made().Select(mistake => mistake with { Rules = [Rules.Traceback] });

    private IEnumerable<Mistake> Made()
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
            (rowA, rowB) = WithLeadingGaps(pair, rowA, rowB);

        return answer with
        {
            RowA = rowA,
            RowB = rowB,
        };
    }

    private static (string RowA, string RowB) WithLeadingGaps(Pair pair, string rowA, string rowB)
    {
        var missingFromA = pair.A.Length - AlignmentRows.WithoutGaps(rowA).Length;
        var missingFromB = pair.B.Length - AlignmentRows.WithoutGaps(rowB).Length;
        return (missingFromA, missingFromB) switch
        {
            (> 0, 0) => (pair.A[..missingFromA] + rowA, new string(Dna.Gap, missingFromA) + rowB),
            (0, > 0) => (new string(Dna.Gap, missingFromB) + rowA, pair.B[..missingFromB] + rowB),
            _ => (rowA, rowB),
        };
    }

    private bool Explain(IReadOnlyList<AlignedCase> cases)
    {
        ScoredRows Whole(AlignedCase item) => Undo(item.Pair, item.Given!);
        if (!cases.All(item => AreValid(item.Pair, Whole(item))))
            return false;

        // A traceback that stops at a border has never run along it, in the cases that pass either.
        var withoutStop = this with { StopAtBorder = false };
        bool Stopped(AlignedCase item) => withoutStop.Undo(item.Pair, item.Given!) != Whole(item);
        bool IsConsistent(IEnumerable<AlignedCase> onOneBorder) => onOneBorder.DistinctBy(Stopped).Count() <= 1;

        return IsConsistent(cases.Where(item => Whole(item).RowA is [Dna.Gap, ..]))
            && IsConsistent(cases.Where(item => Whole(item).RowB is [Dna.Gap, ..]));
    }
}
