using System.Text.Json.Nodes;
using Bogus;
using Tkf91.Grader.Common;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Tests;

/// <summary>What each classical assignment must have, and what each judge must withstand.</summary>
public class EveryClassicTests
{
    public static TheoryData<string> Ids => [.. ClassicCourse.Ids];

    public static TheoryData<string> TimedIds =>
        [.. ClassicCourse.Ids.Where(id => Assignments.AllAssignments.Catalog.Find(id).Speed is not null)];

    [Fact]
    public void One_page_lists_every_assignment()
    {
        var page = File.ReadAllText(Repository.At("docs/assignments.md"));

        Assert.All(Assignments.AllAssignments.Catalog.All, assignment =>
            Assert.Contains($"| [`{assignment.Id}`](", page)
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_example_course_is_the_one_that_init_writes(string id)
    {
        var course = new ClassicCourse(id);

        var stored = File.ReadAllText(Repository.At($"{course.Folder}/course.toml"));

        Assert.Equal(Courses.DefaultCourse.Text(course.Assignment), stored);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_stored_suite_is_what_its_seed_gives(string id)
    {
        var course = new ClassicCourse(id);

        var made = Goldens.Generate(course.Assignment, GroupRecipe.DefaultSeed);

        Assert.All(new SuiteFiles(course.Assignment).Render(made), file =>
            Assert.Equal(File.ReadAllText(Repository.At($"{course.Folder}/suite/{file.Name}")), file.Text)
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public Task The_goldens_are_as_reviewed(string id)
    {
        static string Brief(Values values) =>
            string.Join(
                ", ",
                values.Items.Select(item => $"{item.Name} {SafeText.Shorten(Values.Spelled(item.Value), 24)}")
            );
        static string Describe(TestCase item) => $"{item.Name}: {Brief(item.Problem.Input)} → {Brief(item.Golden)}";

        var groups = new ClassicCourse(id).Course.Suite.Groups.Select(group =>
            string.Join('\n', group.Cases.Select(Describe).Prepend(group.Purpose))
        );
        return Verify(string.Join("\n\n", groups)).UseFileName($"Goldens.{id}");
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_hidden_suite_has_other_cases_and_opens_again(string id)
    {
        var course = new ClassicCourse(id).Course;
        var files = new SuiteFiles(course.Assignment);
        var hidden = Goldens.Generate(course.Assignment, seed: 20261225);
        using var folder = new Sources(files.Render(hidden).ToDictionary(file => file.Name, file => file.Text)).Save();

        var opened = files.Read(folder.Path);

        Assert.Equal(hidden.Cases.Select(item => item.Problem), opened.Cases.Select(item => item.Problem));
        Assert.Equal(opened.Cases.Count(), opened.Cases.DistinctBy(item => item.Name).Count());
        var known = course.Suite.Cases.Select(item => item.Problem).ToHashSet();
        Assert.All(opened.Groups, group => Assert.Contains(group.Cases, item => !known.Contains(item.Problem)));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_example_class_has_a_right_solution_and_two_wrong_ones_as_it_states(string id)
    {
        var course = new ClassicCourse(id);
        var statuses = new List<string>();
        foreach (var name in course.ExampleNames)
        {
            var file = Repository.At($"{course.Folder}/submissions/{name}/expected.json");
            var expected = JsonNode.Parse(File.ReadAllText(file));

            var findings = course.Findings(course.Example(name));

            Assert.Equal(
                $"{name}: {string.Join(' ', expected["findings"].AsArray())}",
                $"{name}: {string.Join(' ', findings)}"
            );
            Assert.Equal(findings.Length == 0 ? "passed" : "failed", (string)expected["status"]);
            statuses.Add((string)expected["status"]);
        }

        Assert.Contains("passed", statuses);
        Assert.True(statuses.Count(status => status == "failed") >= 2);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_starter_compiles_and_tells_the_conventions(string id)
    {
        var files = new Starter(Language.Csharp, new ClassicCourse(id).Course).Files();
        string Text(string path) =>
            System.Text.Encoding.UTF8.GetString(files.Single(file => file.Path == path).Content);
        var statements = Text("Program.cs");

        var image = Sources
            .Of("Solution.cs", Text("Solution.cs"))
            .With("Caller.cs", $"static class Caller {{ static void Call() {{\n{statements}\n}} }}")
            .Compile();

        Assert.NotEmpty(image);
        Assert.DoesNotContain("## Conventions\n\n- Each call", Text("README.md"));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_judge_gives_a_reason_and_never_throws_whatever_the_answer_holds(string id)
    {
        var course = new ClassicCourse(id).Course;
        var random = new Randomizer(15);
        var failures = new List<Judgement>();
        foreach (var item in course.Suite.Groups.SelectMany(group => group.Cases.Take(3)))
        {
            var damaged =
                from field in course.Contract.Results
                from value in DamagedResults.Like(field, item.Golden[field.Name], random)
                select item.Golden.Only(course.Contract.Results).With(new() { [field.Name] = value });
            var judgements = damaged.Select(results => course.Assignment.Judge(item, new(results)));
            failures.AddRange(judgements.Where(judgement => judgement.Verdict != Verdict.Passed));
        }

        Assert.NotEmpty(failures);
        Assert.All(failures, failure => Assert.InRange(failure.Reason.Length, 10, 600));
    }

    [Theory]
    [MemberData(nameof(TimedIds))]
    public void The_baseline_and_the_reference_that_are_timed_pass(string id)
    {
        var assignment = new ClassicCourse(id).Assignment;
        var dialect = new Hosting.FunctionDialect(assignment.Contract);
        foreach (var type in new[] { assignment.Speed.Baseline, assignment.Speed.Reference })
        {
            var call = new ManagedCall(assignment.Contract, type.GetMethod(assignment.Contract.Method)).Bind();
            Assert.All(assignment.Speed.KindsAt(assignment.Speed.Workloads[0].Length), workload =>
            {
                var item = assignment.CaseOf(workload.Name, workload.Next(new(1)));
                var outcome = dialect.Read(call(dialect.Arguments(item.Problem)).Results, item.Problem);
                Assert.Equal("", assignment.Judged(item, outcome).Reason);
            });
        }
    }
}
