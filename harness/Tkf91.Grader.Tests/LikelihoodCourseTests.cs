using System.Text;
using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>The pair likelihood has what a course needs: hidden suites, starters, reruns and timing.</summary>
public sealed class LikelihoodCourseTests : IDisposable
{
    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_course_is_set_up_and_its_starter_carries_the_assignment()
    {
        Run("init --assignment pair-likelihood").Expect(0);
        home.Write("own.fasta", ">one\nGATTACAGATTACA\n>two\nGATTACCA\n"u8.ToArray());
        Run("hide own.fasta").Expect(0);
        Run("new csharp starter").Expect(0);
        File.Delete(home.Combine("starter/Solution.cs"));
        foreach (var (name, text) in Likelihoods.Example("underflows").Files)
            home.Write($"starter/{name}", Encoding.UTF8.GetBytes(text));

        var asInstructor = Run("check starter --no-timing").Expect(1).Output;
        var rerun = Tool.Execute(
            [DotNet.Host, ".tkf91/tkf91.dll", "run", "--case", "underflow/related-1000"],
            home.Combine("starter")
        );

        Assert.Contains("Lost: underflow, long-gaps", asInstructor);
        Assert.Contains("hidden-underflow", asInstructor);
        Assert.DoesNotContain("hidden-own", asInstructor);
        Assert.Contains("Actual    log likelihood -Infinity", rerun.Expect(1).Output);
    }

    [SkippableTheory]
    [InlineData("c")]
    [InlineData("cpp")]
    public void A_native_starter_builds_with_its_own_Makefile_and_prints_the_expected_answer(string language)
    {
        Needs.Tools("make", "cc", "c++");
        NewFiles.Write(
            home.Path,
            new Starter(Enum.Parse<Language>(language, ignoreCase: true), Likelihoods.Course).Files()
        );

        var run = Tool.Execute(["sh", "-c", "make -s && ./practical"], home.Path).Expect(0);

        var expected = Likelihoods.Course.Suite.Cases.First().Golden["logLikelihood"];
        Assert.Equal(($"Actual\n0\nExpected\n{expected}\n", ""), (run.Output, run.Errors));
    }

    [SkippableFact]
    public void A_program_that_keeps_running_is_timed_on_every_workload_without_its_start_up()
    {
        Needs.Tools("make", "cc");
        var course = Likelihoods.BasicsCourse with { TimingBudget = TimeSpan.FromSeconds(0.1) };

        var report = Likelihoods.Example("program").GradeWithProfiles(course);

        report.AssertClean();
        Assert.Equal([100, 100, 500, 500, 2000, 2000], report.Entry().Timing.Workloads.Select(load => load.Length));
        Assert.Contains("full points at 64×", report.Rubric.Single(line => line.Name == "speed").Reason);
        Assert.DoesNotContain(report.Findings, finding => finding.Code == "start-up-included");
        var slow = Assert.Single(report.Findings, finding => finding.Code == "slow-math-call");
        Assert.StartsWith("For each cell it calls log1p twice and exp twice.", slow.Message);
        Assert.Contains(report.Entry().Profile.Places, place => place.Name.Contains("math library"));
    }

    [Fact]
    public void The_baseline_that_is_timed_gives_right_answers()
    {
        Assert.All(Likelihoods.BasicsCourse.Suite.Cases, item =>
        {
            var (a, b, model) = Pair.Of(item.Problem.Input);
            var actual = LogSpaceBaseline.PairLikelihood(a, b, model.Lambda, model.Mu, model.T, model.Pi());
            Assert.Equal(item.Golden.Number("logLikelihood"), actual, 1e-11);
        });
    }

    private Tool Run(string arguments) => Installed.Shared.Run(home.Path, arguments);
}
