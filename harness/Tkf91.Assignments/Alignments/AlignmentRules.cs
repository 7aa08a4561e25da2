using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments;

/// <summary>The settings under [judging] in a course file.</summary>
internal sealed record AlignmentRules(Judging Judging) : IRules
{
    string IRules.Defaults =>
        """
            # "practical" is the task sheet's M0(i, 0), with ζi. "paper" is the model's own, with ζ1.
            boundary = "practical"
            # "order" accepts any optimal alignment, and judges the tie order once over the tie cases.
            # "canonical" demands the canonical string, which floating-point solutions rarely give.
            ties = "order"
            # How far the reported score may be off, as a share of the log score.
            score-tolerance = 1e-6
            # How much an alignment may lose and still be optimal, as a share of the log score.
            optimal-tolerance = 1e-10
            """;

    public Assignment Apply(Func<string, TomlFile> fileWith)
    {
        double Tolerance(string key, double lowest) => fileWith(key).Number(key, lowest, highest: 0.1);
        T Choice<T>(string key)
            where T : struct, Enum => fileWith(key).Choice<T>(key);

        var judging = new Judging(
            Choice<Boundary>("judging.boundary"),
            Choice<TiePolicy>("judging.ties"),
            Tolerance("judging.score-tolerance", lowest: 1e-14),
            Tolerance("judging.optimal-tolerance", lowest: 0)
        );
        return new Tkf91Alignment(judging);
    }
}
