using Tkf91.Assignments.Sampling.Mistakes;
using Tkf91.Assignments.Trees;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Simulation;
using Tkf91.Runner;

namespace Tkf91.Assignments.Sampling;

/// <summary>One alignment of the sequences on a tree for each seed, each as often as it is probable.</summary>
internal sealed class AlignmentSampler : TreeAssignment
{
    public override string Id => "alignment-sampler";

    public override string Summary =>
        "Draw an alignment of the DNA sequences at the leaves of a tree from its posterior distribution under TKF91.";

    public override Contract Contract { get; } =
        new(
            "SampleAlignment",
            [.. TreeProblem.Fields, new(SeedSeries.SeedKey, ValueKind.Integer)],
            [new(DrawnRows.Key, ValueKind.NamedTexts)]
        );

    public override IReadOnlyList<GroupRecipe> Groups => SamplerCases.Groups;

    public override ISeries Series { get; } = new SeedSeries();

    public override IOverallCheck Overall { get; } = new DistributionCheck();

    public override View View => new SamplerView();

    public override GoldenSource Goldens => new DrawnGoldens(this);

    public override Values Solve(Problem problem)
    {
        var (model, sequences) = TreeProblem.Of(problem.Input);
        var random = new SeededRandom(problem.Input.Integer(SeedSeries.SeedKey));
        return new() { [DrawnRows.Key] = Values.Of(model.Sample(sequences, count: 1, random).Single()) };
    }

    public override Judgement Judge(TestCase item, Answer answer) =>
        DrawnRows.Flaw(item.Problem, answer.Results) is { } flaw
            ? new(SamplerVerdicts.Invalid, flaw)
            : Judgement.Passed;

    public override Theory Diagnose(Evidence evidence) => new SamplerTheory(evidence);

    /// <summary>A golden is only an example of an answer. No verdict depends on it, so any alignment will do.</summary>
    private sealed class DrawnGoldens(Assignment assignment) : GoldenSource(assignment)
    {
        public override void Confirm(Problem problem, Values stored)
        {
            // This refuses an input that has no answer.
            Assignment.Solve(problem);
            if (DrawnRows.Flaw(problem, stored) is not null)
                throw NotOurs();
        }
    }
}
