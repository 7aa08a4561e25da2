using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Alignments.Mistakes;
using Tkf91.Assignments.Alignments.Views;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Reference.Model;
using Tkf91.Runner;

namespace Tkf91.Assignments.Alignments;

/// <summary>The performance practical: the most likely alignment of two sequences, by the task sheet's recurrence.</summary>
internal class Tkf91Alignment(Judging judging) : PairAssignment
{
    public Tkf91Alignment()
        : this(Judging.Standard) { }

    public override string Id => "tkf91-alignment";

    // The files of the first release name no assignment, since there was no other.
    public override string? StoredId => null;

    public override string Summary => "Find the most likely alignment of two DNA sequences under the TKF91 model.";

    public override Contract Contract { get; } =
        new("Tkf91", Pair.Fields, ScoredRows.Fields, HasVectorEntries: true, Stem: "tkf");

    public override IReadOnlyList<GroupRecipe> Groups => AlignmentCases.Groups;

    public Judging Judging => judging;

    public override IRules Rules => new AlignmentRules(judging);

    public override IOverallCheck Overall => new TieOrderJudge();

    public override Speed Speed { get; } = new(WorkloadsOf(100, 1000, 3000), typeof(TextbookBaseline), typeof(Aligner));

    public override Shrinking Shrinking { get; } = ShrinkingWith(new(ColumnsOfBest, WithoutColumns));

    public override View View => new AlignmentView(judging.Boundary);

    public override GoldenSource Goldens => new AlignmentGoldens(this, judging.Boundary);

    public override IProgramFlags ProgramFlags => new AlignerFlags();

    public override bool TakesMaxima => true;

    public override Values Solve(Problem problem)
    {
        var model = TypedParameters.Of(problem.Input, judging.Boundary).Model();
        var best = model.Align(problem.Input.Text("a"), problem.Input.Text("b"));
        return AlignmentGoldens.ToGolden(best, model.Boundary);
    }

    public override Judgement Judge(TestCase item, Answer answer) =>
        AnswerJudge.Judge(AlignedCase.PairOf(item), ScoredRows.Of(item.Golden), ScoredRows.Of(answer), judging);

    public override Theory Diagnose(Evidence evidence) => new AlignmentTheory(evidence, judging);

    private static int ColumnsOfBest(TestCase item) => ScoredRows.Of(item.Golden).RowA!.Length;

    // Cutting columns of the best alignment keeps the two sequences related.
    private static Problem WithoutColumns(TestCase item, Func<string, string> shorten)
    {
        var best = ScoredRows.Of(item.Golden);
        var a = AlignmentRows.WithoutGaps(shorten(best.RowA!));
        var b = AlignmentRows.WithoutGaps(shorten(best.RowB!));
        return (AlignedCase.PairOf(item) with { A = a, B = b }).ToProblem();
    }
}
