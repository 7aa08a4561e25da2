using System.Text;
using Tkf91.Assignments.Sampling;
using Tkf91.Assignments.Trees;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;
using static Tkf91.Grader.Tests.SamplerCourse;

namespace Tkf91.Grader.Tests;

/// <summary>The sampler has what a course needs, and its many calls and its rows get through the runner.</summary>
public class SamplerCourseTests
{
    private const string Declared = "public static Dictionary<string, string> SampleAlignment";
    private const string Walk = "solution.Walk(new Random(seed))";

    private static readonly Courses.Course FewCalls = With("empty-leaves/0x3");

    [Theory]
    [InlineData("IReadOnlyDictionary<string, string>", Walk)]
    [InlineData("SortedDictionary<string, char[]>", $"new({Walk}.ToDictionary(r => r.Key, r => r.Value.ToArray()))")]
    [InlineData(
        "(string, System.Text.StringBuilder)[]",
        $"[.. {Walk}.Select(r => (r.Key, new System.Text.StringBuilder(r.Value)))]"
    )]
    [InlineData("(double LogScore, Dictionary<string, string> Rows)", $"(0, {Walk})")]
    public void The_rows_may_come_in_another_collection(string type, string result)
    {
        var sources = Right.Edit(Declared, $"public static {type} SampleAlignment", Return, $"return {result};");

        sources.Examine(FewCalls).AssertPassed();
    }

    [Fact]
    public void Too_many_rows_overlong_ones_and_broken_names_are_a_wrong_answer()
    {
        const string Many = """
            return Enumerable.Range(0, 5000)
                .Select(i => ($"{(char)(0xD800 + i % 2)}{i / 2}", i % 3 == 0 ? null! : new string('語', 5000)));
            """;
        var sources = Right.Edit(Declared, "public static IEnumerable<(string, string)> SampleAlignment", Return, Many);

        var finding = Assert.Single(sources.Grade(FewCalls).Errors());

        var rows = ((Values)finding.Example.Actual["rows"]).Items.ToList();
        Assert.Equal("invalid-alignment", finding.Code);
        Assert.Equal(Protocol.MostTexts / 2, rows.Count);
        Assert.InRange(rows.Max(row => (row.Value as string)?.Length ?? 0), 100, 200);
    }

    [SkippableFact]
    public void A_program_that_does_not_flush_is_not_started_for_every_call()
    {
        Needs.Tools("python3");
        var sources = Example("program")
            .Edit("for line in sys.stdin:", "for line in sys.stdin.readlines():")
            .Edit("table.draw(generator)", "table.draw(generator) if len(open('starts').read()) < 9 else None")
            .Edit("last_case = table = None", "last_case = table = None\nprint(file=open('starts', 'a'), flush=True)");

        var report = sources.Grade(FewCalls with { Limits = FewCalls.Limits with { CaseSeconds = 0.7 } });

        report.AssertPassed();
        Assert.Contains(report.Findings, finding => finding.Code == "started-for-each-case");
    }

    [Fact]
    public void A_series_ends_when_the_entry_has_used_up_its_time()
    {
        var course = With("pairs/2x2") with { Limits = Course.Limits with { EntrySeconds = 0.2 } };

        var report = Right.Edit(Return, $"Thread.Sleep(2);\n{Return}").Examine(course);

        Assert.Equal("timeout", Assert.Single(report.Errors()).Code);
        Assert.Equal(0, report.Line("scalar").Points);
    }

    [Fact]
    public void The_starter_reads_trees_and_its_program_prints_the_rows()
    {
        var starter = new Sources(
            Handout.Starter.AllSources(Course).ToDictionary(file => file.Path, file => file.Text)
        );

        Assert.Contains(Declared, starter.Files["Solution.cs"]);
        Assert.Contains("public static Node Parse", starter.Files["Solution.cs"]);
        Assert.Contains("{string.Join('\\n', rows)}", starter.Files["Program.cs"]);
        Assert.Contains("One of the right answers\\n[a, ", starter.Files["Program.cs"]);
    }

    [Fact]
    public void Solve_gives_the_same_rows_for_files_and_for_a_line_with_the_same_seed()
    {
        using var folder = new ScratchFolder();
        var fasta = folder.Write("in.fasta", Encoding.UTF8.GetBytes(">x_1\nACGTTGA\n>b\nAGTCA\n"));
        var batch = folder.Write("in.jsonl", Encoding.UTF8.GetBytes("""{"sequences":{"x_1":"ACGTTGA","b":"AGTCA"}}"""));
        const string Solve = "solve alignment-sampler --tree (x_1:1,b:1);";

        var table = Tool.Run($"{Solve} {fasta} --seed 5".Split(' ')).Expect(0).Output;
        var line = Tool.Run($"{Solve} --batch {batch} --seed 5".Split(' ')).Expect(0).Output;
        var withoutSeed = Tool.Run($"{Solve} --batch {batch}".Split(' ')).Expect(2).Errors;

        var rows = ValuesJson.Parse(line).NamedTexts("rows");
        Assert.Equal($"x_1  {rows["x_1"]}\nb    {rows["b"]}\n", table);
        Assert.Contains("\"seed\" is missing", withoutSeed);
    }

    [Fact]
    public void The_stored_suite_is_what_its_seed_gives()
    {
        var files = new SuiteFiles(Course.Assignment);

        var made = files.Render(Goldens.Generate(Course.Assignment, GroupRecipe.DefaultSeed));

        Assert.Equal(made, files.Read(Repository.At($"{Folder}/suite")).Source);
    }

    [Fact]
    public Task The_goldens_are_as_reviewed()
    {
        static string Describe(TestCase item)
        {
            var input = TreeInput.Of(item.Problem.Input);
            var posterior = Posterior.Of(item.Problem);
            var golden = Homology.Of(posterior.Family, item.Golden).Rows(posterior.Family);
            var likeliest = posterior
                .Chances.Where(one => one.Key.Kind == FeatureKind.Alignment)
                .Max(one => (double?)one.Value);
            return $"{item.Name}: {input.Tree} {input.ModelInWords}, {golden}, "
                + $"{SeedSeries.DrawsFor(item.Problem)} draws, {posterior.Chances.Count} features"
                + (likeliest is null ? "" : $", the likeliest alignment {likeliest:0.0000}");
        }

        var groups = Course.Suite.Groups.Select(group =>
            string.Join('\n', group.Cases.Select(Describe).Prepend(group.Purpose))
        );
        return Verify(string.Join("\n\n", groups)).UseFileName("Goldens.alignment-sampler");
    }
}
