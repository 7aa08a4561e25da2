using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Sequences;
using Tkf91.Assignments.Trees.Mistakes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Assignments.Trees;

/// <summary>The probability of the sequences at the leaves of a tree, summed over all their histories.</summary>
internal sealed class TreeLikelihood(LikelihoodRules rules) : TreeAssignment
{
    public TreeLikelihood()
        : this(new TreeRules(LikelihoodRules.Standard.Tolerance)) { }

    public override string Id => "tree-likelihood";

    public override string Summary =>
        "Compute the probability of the DNA sequences at the leaves of a tree under TKF91, over all their alignments.";

    public override Contract Contract { get; } =
        new("TreeLikelihood", TreeProblem.Fields, [new(PairLikelihood.ResultName, ValueKind.Number)]);

    public override IReadOnlyList<GroupRecipe> Groups => TreeCases.Groups;

    public override IRules Rules => rules;

    public override Speed Speed { get; } =
        new(TreeWorkloads.All, typeof(OneStateBaseline), typeof(OnOneCore), FullPointsAt: 8);

    public override Shrinking Shrinking => TreeShrinking.Ways;

    public override View View => new TreeView();

    public override GoldenSource Goldens =>
        new LikelihoodGoldens(
            this,
            $"{RealSequences.CreditForPrimates}.",
            [
                .. LikelihoodGoldens.OnEachPath((problem, path) => Sum(problem, new() { Path = path })),
                new("chain", problem => Sum(problem, new() { Method = TreeMethod.Chain })),
                new("inner", problem => Sum(problem, new() { Method = TreeMethod.Inner })),
            ]
        );

    public override Values Solve(Problem problem) => PairLikelihood.ToValues(Sum(problem, default));

    public override Judgement Judge(TestCase item, Answer answer) => rules.Judge(item, answer);

    public override Theory Diagnose(Evidence evidence) => new TreeTheory(evidence, rules.Tolerance);

    private static double Sum(Problem problem, TreeOptions options)
    {
        var (model, sequences) = TreeProblem.Of(problem.Input);
        return model.LogLikelihood(sequences, options);
    }

    private sealed record TreeRules(double Tolerance) : LikelihoodRules(Tolerance)
    {
        protected override Assignment AssignmentWith(double tolerance) => new TreeLikelihood(new TreeRules(tolerance));
    }
}
