using Tkf91.Assignments.Classics;
using Tkf91.Classics.Pairwise;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Pairwise;

/// <summary>Scores a student's own rows, so that any of the best alignments passes.</summary>
internal static class PairwiseJudge
{
    private static readonly string[] Names = [PairwiseAssignment.AlignedA, PairwiseAssignment.AlignedB];

    public static Judgement Check(PairProblem pair, double best, Values answer)
    {
        var rows = Array.ConvertAll(Names, answer.Text);
        if (Complaint(pair, rows) is { } complaint)
            return new(ClassicVerdicts.InvalidAlignment, complaint);

        var (score, stated) = (pair.Score(rows[0], rows[1]), answer.Number(PairwiseAssignment.Score));
        var isBest = AreEqual(score, best);
        if (!stated.IsNear(score))
        {
            var hint = stated.IsNear(best)
                ? "That is the best score, so the traceback has left the best path."
                : $"The best score is {best:G10}.";
            return new(
                ClassicVerdicts.Inconsistent,
                $"The rows score {score:G10}, and the answer says {stated:G10}. {hint}"
            );
        }

        return isBest
            ? Judgement.Passed
            : new(ClassicVerdicts.NotOptimal, $"The rows score {score:G10}, and the best ones score {best:G10}.");
    }

    // Both are sums of our own, so only the order of adding and the ten digits of a stored golden can part them.
    private static bool AreEqual(double score, double best) => Math.Abs(score - best) <= 1e-6 + 1e-9 * Math.Abs(best);

    private static string? Complaint(PairProblem pair, string[] rows)
    {
        string[] sequences = [pair.A, pair.B];
        if (pair.IsLocal)
        {
            var parts = Array.ConvertAll(rows, AlignedRows.WithoutGaps);
            if ((Foreign(parts[0], pair.A, Names[0]) ?? Foreign(parts[1], pair.B, Names[1])) is { } foreign)
                return foreign;

            sequences = parts;
        }

        return AlignedRows.Complaint(rows, sequences, index => Names[index]) ?? EmptyColumn(rows);
    }

    private static string? Foreign(string part, string sequence, string name)
    {
        if (sequence.Contains(part))
            return null;

        return sequence.Contains(string.Concat(part.Reverse()))
            ? $"Without its gaps, {name} spells a part of its sequence backwards."
            : $"Without its gaps, {name} is not a stretch of its sequence.";
    }

    // It would make two gaps of one.
    private static string? EmptyColumn(string[] rows)
    {
        var column = rows[0].Zip(rows[1]).TakeWhile(pair => pair != (AlignedRows.Gap, AlignedRows.Gap)).Count();
        return column < rows[0].Length ? $"Column {column + 1} has a dash in both rows." : null;
    }
}
