using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>A judged case, with its values in the types of this assignment.</summary>
/// <param name="Given">Null after a fault.</param>
internal sealed record AlignedCase(JudgedCase Judged, Pair Pair, ScoredRows Best, ScoredRows? Given)
{
    public Verdict Verdict => Judged.Verdict;

    public bool Passed => Judged.Passed;

    public bool IsOptimal =>
        Passed || Verdict == AlignmentVerdicts.WrongScore || Verdict == AlignmentVerdicts.NotCanonical;

    public static AlignedCase Of(JudgedCase item)
    {
        var given = item.Outcome is Answer answer ? ScoredRows.Of(answer) : null;
        return new(item, PairOf(item.Case), ScoredRows.Of(item.Case.Golden), given);
    }

    public static Pair PairOf(TestCase item) => Pair.Of(item.Problem.Input, TypedParameters.BoundaryIn(item.Golden));
}
