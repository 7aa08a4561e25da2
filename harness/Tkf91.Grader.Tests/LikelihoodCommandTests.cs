using Tkf91.Assignments;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>The commands likelihood, solve and assignments, and the pair likelihood's stored suite.</summary>
public class LikelihoodCommandTests
{
    private const string Vectors = "testdata/answers/pair-likelihood.jsonl";

    [Theory]
    [InlineData("solve", "pair-likelihood")]
    [InlineData("likelihood", "--path=scalar")]
    public void A_batch_of_the_confirmed_vectors_gets_their_answers(string command, string argument)
    {
        var expected = File.ReadAllLines(Repository.At(Vectors)).Select(LogLikelihood).ToList();

        var lines = Tool.Run(command, argument, "--batch", Vectors).Expect(0).Output.TrimEnd().Split('\n');

        Assert.Equal(expected.Count, lines.Length);
        Assert.All(expected.Zip(lines.Select(LogLikelihood)), pair =>
            Assert.Equal(pair.First, pair.Second, 1e-9 + 1e-12 * Math.Min(1e9, -pair.First))
        );
    }

    [Fact]
    public void Solve_gives_the_alignments_that_align_does()
    {
        static object Answer(string line) => ScoredRows.Of(ValuesJson.Parse(line));
        var vectors = File.ReadAllLines(Repository.At("testdata/vectors.jsonl")).Where(line => line.Length < 2000);
        string[] Output(params string[] command) =>
            Tool.Pipe([.. command, "--batch", "-"], string.Join('\n', vectors)).Expect(0).Output.TrimEnd().Split('\n');

        Assert.Equal(Output("align").Select(Answer), Output("solve", "tkf91-alignment").Select(Answer));
    }

    [Fact]
    public Task What_they_print_for_people_and_for_programs()
    {
        const string Fasta = ">one\nACGTAC\n>two\nagtac\n>three\nACGT\n";
        string[] commands =
        [
            "assignments",
            "likelihood --all-pairs --path exact",
            "likelihood --record-1 one --record-2 3 --tau 0 --json --path exact",
            "solve tkf91-alignment - --record-1 one --record-2 two",
            "solve pair-likelihod",
            "solve pair-likelihood - --boundary paper",
            "init --assignment likelihood",
        ];

        var runs = commands.Select(command => (command, Run: Tool.Pipe(command.Split(' '), Fasta)));

        return Verify(
            string.Concat(
                runs.Select(one => $"$ {one.command}\n{one.Run.Output}{one.Run.Messages}exit {one.Run.ExitCode}\n\n")
            )
        );
    }

    [Theory]
    [InlineData(">a\nACGN\n>b\nAC\n", "-")]
    [InlineData(">a\nAC\n>b\nAC\n", "- --lambda 3")]
    [InlineData("{\"a\": \"A\", \"b\": \"C\", \"pi\": [1]}", "--batch -")]
    public void Bad_input_gets_the_message_that_align_gives(string input, string arguments)
    {
        string Message(string command) => Tool.Pipe($"{command} {arguments}".Split(' '), input).Expect(2).Messages;

        Assert.Equal([Message("align")], new[] { Message("likelihood"), Message("solve pair-likelihood") }.Distinct());
    }

    [Fact]
    public Task The_goldens_are_as_reviewed()
    {
        static string Describe(TestCase item)
        {
            var (a, b, model) = Pair.Of(item.Problem.Input);
            var parameters = $"λ {model.Lambda} μ {model.Mu} t {model.T} π {string.Join(' ', model.Pi())}";
            return $"{item.Name}: {a.Length} × {b.Length}, {parameters}, {item.Golden["logLikelihood"]}";
        }

        var groups = Likelihoods.Course.Suite.Groups.Select(group =>
            $"{group.Purpose}\n{string.Join('\n', group.Cases.Select(Describe))}"
        );
        return Verify(string.Join("\n\n", groups)).UseFileName("Goldens.pair-likelihood");
    }

    [Fact]
    public void The_stored_suite_is_what_its_seed_gives_without_intrinsics()
    {
        string[] command = ["goldens", "--check", "--out", $"{Likelihoods.Folder}/suite"];

        var run = Tool.RunApart(command, "", ("DOTNET_EnableHWIntrinsic", "0")).Expect(0);

        Assert.EndsWith("agree: scalar, exact.\n", run.Output);
    }

    [Theory]
    [InlineData("testdata/course.toml")]
    [InlineData($"{Likelihoods.Folder}/course.toml")]
    [InlineData($"{TreeCourse.Folder}/course.toml")]
    public void An_example_course_file_is_the_one_that_init_writes_and_states_the_default_rules(string file)
    {
        var text = File.ReadAllText(Repository.At(file));
        var assignment = Graded.CourseOf(text).Assignment;

        Assert.Equal(DefaultCourse.Text(assignment), text);
        Assert.Equal(AllAssignments.Catalog.Find(assignment.Id).Rules, assignment.Rules);
    }

    private static double LogLikelihood(string line) => ValuesJson.Parse(line).Number("logLikelihood");
}
