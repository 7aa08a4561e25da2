using Tkf91.Assignments.Classics;
using Tkf91.Classics.Pairwise;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Pairwise;

/// <summary>An alignment of two named sequences, for people and for other programs.</summary>
internal sealed class AlignmentText(PairProblem problem, PairAlignment best, string[] names)
{
    public string Fasta() =>
        $"{AlignedRows.AsFasta(names[0], best.AlignedA)}\n{AlignedRows.AsFasta(names[1], best.AlignedB)}";

    /// <param name="gapFormula">The cost of a gap of q dashes.</param>
    public string Report(string gapFormula)
    {
        var scores = problem.Substitutions;
        var pairs = scores.Name ?? $"match {scores['A', 'A']}, mismatch {scores['A', 'C']}";
        string[][] scoring =
        [
            ["score", $"{best.Score:G10}"],
            ["scoring", $"{pairs}; a gap of q dashes costs {gapFormula}"],
        ];
        var whyEmpty = problem.IsLocal ? "no pair of letters scores above 0" : "both sequences are";
        if (best.AlignedA == "")
            return $"{TextTable.Format(scoring)}\n\nThe best alignment is empty, since {whyEmpty}.";

        var gaps = PairText.Gaps(best.AlignedA) + PairText.Gaps(best.AlignedB);
        var dashes = (best.AlignedA + best.AlignedB).AsSpan().Count(AlignedRows.Gap);
        string[][] facts =
        [
            .. scoring,
            ["first", Stretch(names[0], problem.A, best.AlignedA, best.StartA)],
            ["second", Stretch(names[1], problem.B, best.AlignedB, best.StartB)],
            ["identity", PairText.Identity(best.AlignedA, best.AlignedB)],
            ["gaps", gaps == 0 ? "none" : $"{gaps}, with {dashes} {(dashes == 1 ? "dash" : "dashes")}"],
        ];
        var blocks = AlignedRows.InBlocks(names, [best.AlignedA, best.AlignedB], [best.StartA, best.StartB]);
        return $"{TextTable.Format(facts)}\n\n{blocks}";
    }

    private string Stretch(string name, string sequence, string row, int start) =>
        problem.IsLocal
            ? $"{name}, letters {start + 1} to {start + AlignedRows.WithoutGaps(row).Length} of {sequence.Length}"
            : $"{name}, {Spelling.Count(sequence.Length, "letter")}";
}
