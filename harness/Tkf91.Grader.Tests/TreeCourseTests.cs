using System.Text;
using Tkf91.Assignments.Trees;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Grader.Tests;

/// <summary>The tree likelihood has what a course needs: a suite, hidden cases, a starter, reruns and timing.</summary>
public sealed class TreeCourseTests : IDisposable
{
    private static readonly Assignment Assignment = TreeCourse.Course.Assignment;

    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_course_is_set_up_and_its_starter_carries_the_assignment()
    {
        Tool Run(string arguments) => Installed.Shared.Run(home.Path, arguments);
        Assert.DoesNotContain("cpp", Run("init --assignment tree-likelihood").Expect(0).Output);
        Run("hide").Expect(0);
        Assert.Contains("takes no C or C++ functions", Run("new c starter").Expect(2).Errors);
        Run("new csharp starter").Expect(0);
        File.Delete(home.Combine("starter/Solution.cs"));
        foreach (var (name, text) in TreeCourse.Example("one-state").Edit("total > 1e-280", "total > -1").Files)
            home.Write($"starter/{name}", Encoding.UTF8.GetBytes(text));

        var asInstructor = Run("check starter --no-timing").Expect(1).Output;
        string[] rerun = [DotNet.Host, ".tkf91/tkf91.dll", "run", "--case", "underflow/two-related"];

        Assert.Contains("Lost: underflow, hidden-underflow.", asInstructor);
        Assert.Contains(
            "Actual    log likelihood -Infinity",
            Tool.Execute(rerun, home.Combine("starter")).Expect(1).Output
        );
    }

    // The entry gives the sum of the tree's lengths and leaves, which is never right, and shows what the reader made of it.
    [Fact]
    public void The_starters_reader_takes_every_tree_of_the_suite()
    {
        const string Measure = """
            static double Size(Node node) => node.Length + node.Children.Sum(Size);
            static IEnumerable<string> Names(Node node) => node.Children.Count == 0 ? [node.Name] : node.Children.SelectMany(Names);
            var root = Node.Parse(tree);
            return Size(root) + Names(root).Sum(name => sequences[name].Length);
            """;
        var solution = Handout.Starter.AllSources(TreeCourse.Course).Single(file => file.Path == "Solution.cs").Text;
        var method = System
            .Reflection.Assembly.Load(
                Sources.Of("Solution.cs", solution).Edit("throw new NotImplementedException();", Measure).Compile()
            )
            .GetType("Practical.Solution")
            .GetMethod("TreeLikelihood");

        Assert.All(TreeCourse.Course.Suite.Cases, item =>
        {
            var expected =
                TreeInput.Of(item.Problem.Input).Phylogeny.Nodes.Sum(node => node.Length) + item.Problem.Letters;
            var arguments = Assignment.Contract.Parameters.Select(item.Problem.Input.AsArgument).ToArray();
            Assert.Equal(expected, (double)method.Invoke(null, arguments), tolerance: 1e-12);
        });
    }

    [Theory]
    [InlineData("IReadOnlyDictionary<string, string>")]
    [InlineData("IDictionary<string, string>")]
    [InlineData("SortedDictionary<string, string>")]
    public void Another_kind_of_dictionary_is_an_entry_too(string type)
    {
        var sources = TreeCourse.Example("one-state").Edit("Dictionary<string, string> sequences", $"{type} sequences");

        sources.Grade(TreeCourse.Course).AssertPassed();
    }

    [Fact]
    public void An_entry_is_timed_beside_the_baseline_and_the_reference()
    {
        var brief = Graded.CourseOf("assignment = 'tree-likelihood'\n[speed]\nbudget-seconds = 2");

        var report = TreeCourse.Example("one-state").Grade(brief, timed: true);

        report.AssertPassed();
        Assert.All([report.Baseline, report.Reference], timing => Assert.Equal(6, timing.Workloads.Count));
        Assert.NotEmpty(report.Entry().Timing.Workloads);
    }

    [Fact]
    public void The_baseline_that_is_timed_gives_right_answers()
    {
        foreach (var workload in Assignment.Speed.Workloads.Take(4))
        {
            var problem = workload.Next(new(1));
            var input = TreeInput.Of(problem.Input);

            var baseline = OneStateBaseline.TreeLikelihood(
                input.Tree,
                new(input.Sequences),
                input.Lambda,
                input.Mu,
                input.Pi,
                input.Rate
            );

            Assert.Equal(Assignment.Solve(problem).Number("logLikelihood"), baseline, tolerance: 1e-10);
        }
    }

    // A hidden suite may have any seed. A full matrix of transitions in logarithms takes some 10 ns for a term.
    [Fact]
    public void At_any_seed_each_group_tests_only_its_own_trap_and_the_slowest_fair_method_has_time()
    {
        foreach (var seed in Enumerable.Range(1, 8))
        {
            foreach (
                var (group, (name, problem)) in Assignment.Groups.SelectMany(
                    one => one.Inputs(seed),
                    (one, item) => (one.Name, item)
                )
            )
            {
                var (model, sequences) = TreeProblem.Of(problem.Input);
                var family = model.FamilyOf(sequences);
                var logLikelihood = model.LogLikelihood(sequences);
                var place = $"{group}/{name} at seed {seed}";

                Assert.True(
                    group == "underflow" ? logLikelihood < -750 : logLikelihood is > -600 or double.NegativeInfinity,
                    place
                );
                Assert.True(group == "empty-leaves" == (problem.Cells == 0), place);
                Assert.True(family.CellCount * Math.Pow(new ChainStates(family.Tree).Count, 2) < 3e7, place);
            }
        }
    }

    [Fact]
    public Task The_goldens_are_as_reviewed()
    {
        static string Describe(TestCase item)
        {
            var input = TreeInput.Of(item.Problem.Input);
            var lengths = string.Join(' ', input.Sequences.Select(leaf => $"{leaf.Key}:{leaf.Value.Length}"));
            return $"{item.Name}: {input.Tree} {lengths}, {input.ModelInWords}, {item.Golden["logLikelihood"]}";
        }

        var groups = TreeCourse.Course.Suite.Groups.Select(group =>
            string.Join('\n', group.Cases.Select(Describe).Prepend(group.Purpose))
        );
        return Verify(string.Join("\n\n", groups)).UseFileName("Goldens.tree-likelihood");
    }

    [Fact]
    public void The_stored_suite_is_what_its_seed_gives_without_intrinsics()
    {
        string[] command = ["goldens", "--check", "--out", $"{TreeCourse.Folder}/suite"];

        var run = Tool.RunApart(command, "", ("DOTNET_EnableHWIntrinsic", "0")).Expect(0);

        Assert.EndsWith("agree: scalar, exact, chain, inner.\n", run.Output);
    }
}
