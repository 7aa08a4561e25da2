using Tkf91.Assignments.Likelihoods.Mistakes;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>The probability of two sequences under TKF91, summed over all their alignments.</summary>
internal sealed class PairLikelihood(LikelihoodRules rules) : PairAssignment
{
    public const string ResultName = "logLikelihood";

    public PairLikelihood()
        : this(LikelihoodRules.Standard) { }

    public override string Id => "pair-likelihood";

    public override string Summary =>
        "Compute the probability of two DNA sequences under the TKF91 model, summed over all their alignments.";

    public override Contract Contract { get; } =
        new("PairLikelihood", Pair.Fields, [new(ResultName, ValueKind.Number)], HasVectorEntries: true);

    public override IReadOnlyList<GroupRecipe> Groups => LikelihoodCases.Groups;

    public override IRules Rules => rules;

    // Leaving logarithms behind gains much even without vectors, so full points take more than for an alignment.
    public override Speed Speed { get; } =
        new(WorkloadsOf(100, 500, 2000), typeof(LogSpaceBaseline), typeof(Aligner), FullPointsAt: 64);

    public override Shrinking Shrinking { get; } = ShrinkingWith(Cut.From("a", "b"));

    public override View View => new LikelihoodView();

    public override GoldenSource Goldens =>
        new LikelihoodGoldens(this, PairCases.Credit, LikelihoodGoldens.OnEachPath(Sum));

    public static Values ToValues(double logLikelihood) => new() { [ResultName] = logLikelihood };

    public override Values Solve(Problem problem) => ToValues(Sum(problem, ComputePath.Auto));

    public override Judgement Judge(TestCase item, Answer answer) => rules.Judge(item, answer);

    public override Theory Diagnose(Evidence evidence) => new LikelihoodTheory(evidence, rules.Tolerance);

    private static double Sum(Problem problem, ComputePath path)
    {
        var model = TypedParameters.Of(problem.Input).SumModel();
        return model.LogLikelihood(problem.Input.Text("a"), problem.Input.Text("b"), new() { Path = path });
    }
}
