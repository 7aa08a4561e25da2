using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

/// <summary>However a correct solution is written, it passes in full.</summary>
public class CorrectSolutionTests
{
    internal static Sources RowByRow =>
        Sources
            .Example("wrong-tie-order")
            .Edit(
                "both >= up && both >= left ? (both, Move.Both) : up >= left ? (up, Move.Up)",
                "up >= both && up >= left ? (up, Move.Up) : both >= left ? (both, Move.Both)"
            );

    private static readonly Dictionary<string, Func<Sources>> Solutions = new()
    {
        ["three matrices, summed in another order"] = () =>
            Sources.Plain.Edit(
                "model.Pair[x[i], y[j]] + Max(m0[i - 1, j - 1], m1[i - 1, j - 1], m2[i - 1, j - 1])",
                "Max(m0[i - 1, j - 1], m1[i - 1, j - 1], m2[i - 1, j - 1]) + model.Insert[y[j]] + (model.Pair[x[i], y[j]] - model.Insert[y[j]])"
            ),
        ["three matrices without p̄1"] = () =>
            Sources.Plain.Edit("Math.Max(change * p1, pi[to] * p1Bar)", "change * p1"),
        ["one row, insertions may follow deletions"] = () => RowByRow,
        ["recursion with a memo"] = () =>
            Sources.Example("crashes").Edit("Math.Min(b.Length + 1, 2048)", "b.Length + 1"),
        ["rescaled probabilities"] = () => Sources.Solution("Rescaled.cs"),
        ["integer weights"] = () => Sources.Solution("IntegerWeights.cs"),
        ["the textbook baseline"] = () =>
            Sources
                .Of(
                    "Baseline.cs",
                    File.ReadAllText(Repository.At("harness/Tkf91.Assignments/Alignments/TextbookBaseline.cs"))
                )
                .Edit("internal static class", "public static class"),
    };

    public static TheoryData<string> Names => [.. Solutions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_earns_every_point_of_its_entry(string name)
    {
        var report = Solutions[name]().Grade();

        report.AssertPassed();
        Assert.Equal((40, 40), (report.Rubric[0].Points, report.Rubric[0].MaxPoints));
        Assert.DoesNotContain(report.Findings, finding => finding.Entry == "scalar");

        // A narrow lead would mean that other rounding could fail a correct solution.
        var agreement = ((Values[])report.Entry().Overall.Details["agreement"])
            .Select(order => order.Integer("cases"))
            .ToList();
        Assert.True(agreement[0] > 1.25 * agreement.Skip(1).Max(), string.Join(", ", agreement));
    }

    [Fact]
    public void A_course_may_demand_the_canonical_string_which_only_exact_arithmetic_gives()
    {
        var course = Graded.SmallCourse.Judged(Judging.Standard with { Ties = TiePolicy.Canonical });

        Sources.Solution("IntegerWeights.cs").GradeCompiled(course).AssertPassed();
        Assert.Equal("not-canonical", Assert.Single(Sources.Plain.GradeCompiled(course).Errors()).Code);
    }

    [Fact]
    public void A_course_may_choose_the_papers_boundary()
    {
        var course = Graded.SmallCourse.Judged(Judging.Standard with { Boundary = Boundary.Paper });

        Sources.Plain.Edit("model.LogZeta(i)", "model.LogZeta(1)").GradeCompiled(course).AssertPassed();
        Assert.Equal(Status.Failed, Sources.Plain.GradeCompiled(course).Status);
    }
}
