using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Benchmarks.Mutation;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>A small sample of the mutation benchmark, on the short cases.</summary>
public class MutationTests
{
    private const int Tried = 5;

    [SkippableTheory]
    [InlineData("ThreeMatrices.cs", 4)]
    [InlineData("one-row.c", 4)]
    [InlineData("FreeGaps.cs", 4)]
    [InlineData("sum.c", 2)]
    public void The_solution_gets_no_cause_and_its_mutants_get_their_own(string file, int fewestPointed)
    {
        Needs.Tools("cc");
        var solution = Solution.All.Single(one => one.File == file);
        var course =
            solution.AssignmentId == "pair-likelihood" ? Likelihoods.Course.WithoutLargestCases() : Graded.SmallCourse;
        var examiner = new Examiner(course.ShrinkingFor(seconds: 0));

        var unchanged = examiner.Examine(new(solution, Line: 1, solution.Lines[0]));
        var trials = Mutator.Shuffled(solution, seed: 7).Take(Tried).Select(examiner.Examine).OfType<Trial>().ToList();

        Assert.Null(unchanged);
        Assert.DoesNotContain(trials, trial => trial.Mark == Mark.False);
        Assert.InRange(trials.Count(trial => trial.Mark == Mark.Pointed), fewestPointed, Tried);
    }

    [Theory]
    [InlineData("wrong-weight", "beta", "Pointed")]
    [InlineData("wrong-weight", "beta start ratio", "Unexplained")]
    [InlineData("wrong-score", null, "Unexplained")]
    [InlineData("wrong-weight", "pair", "Unexplained")]
    [InlineData("wrong-weight", "delta", "False")]
    [InlineData("underflow", null, "False")]
    public void A_finding_about_a_mutated_beta_is_marked(string code, string? rules, string mark)
    {
        var solution = Solution.All[0];
        var line = Enumerable.Range(1, solution.Lines.Count).First(line => solution.RulesAt(line) is ["beta"]);
        var finding = new Finding(code, "scalar", "") { Rules = rules?.Split(' ') };

        Assert.Equal(mark, $"{new Trial(new(solution, line, ""), [finding], TimeSpan.Zero).Mark}");
    }
}
