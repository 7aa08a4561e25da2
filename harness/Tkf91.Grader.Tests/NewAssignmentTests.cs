using System.Text;
using Tkf91.Assignments;
using Tkf91.Assignments.Hamming;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Reports.Pages;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>The example of docs/writing-an-assignment.md, which is one class and one line in a catalog.</summary>
public class NewAssignmentTests
{
    private const string InCSharp = """
        public static class Work
        {
            public static int HammingDistance(string a, string b) => a.Zip(b).Count(pair => pair.First != pair.Second);
        }
        """;

    private static readonly Catalog Catalog = new([.. AllAssignments.Catalog.All, new HammingDistance()]);

    private static readonly Course Course = Graded.CourseOf(DefaultCourse.Text(new HammingDistance()), Catalog);

    [Fact]
    public void The_page_shows_the_very_class_that_is_tested()
    {
        var source = File.ReadAllText(Repository.At("harness/Tkf91.Grader.Tests/Support/HammingDistance.cs"));

        Assert.Contains(source, File.ReadAllText(Repository.At("docs/writing-an-assignment.md")));
    }

    [Fact]
    public void Without_vector_entries_and_timing_there_are_no_such_points()
    {
        var report = Sources.Of("Work.cs", InCSharp).Grade(Course, timed: true);

        report.AssertClean();
        Assert.Equal([("scalar", 40), ("quality", 5)], report.Rubric.Select(line => (line.Name, line.Points)));
        Assert.Equal((45, false, "hamming-distance"), (report.MaxPoints, report.Timed, report.Assignment));
        Assert.StartsWith("submission,status,points,maxPoints,scalar,speedup", ClassSummary.Of([report]).Csv());
        Assert.Contains(
            "points.avx is a setting of tkf91-alignment, but",
            Refusal("assignment = 'hamming-distance'\npoints.avx = 5")
        );
    }

    [Fact]
    public void A_wrong_answer_is_shrunk_and_shown_in_every_view()
    {
        var wrong = Sources.Of("Work.cs", InCSharp).Edit("pair.First != pair.Second", "pair.First < pair.Second");

        var report = wrong.GradeCompiled(Course);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(("wrong-answer", "It is 1, not 0."), (finding.Code, finding.Detail));
        Assert.Matches("""^tkf91 run --entry scalar --input '{"a":"[CGT]","b":"[ACG]"}'$""", finding.Example.Command);
        Assert.Contains("Actual    distance = 0", ReportFolder.ToMarkdown(report));
        Assert.Contains("<dt>Expected</dt><dd><code class=\"letters\">distance = 1<", SubmissionPage.Render(report));
    }

    [SkippableTheory]
    [InlineData("a.c", "int hamming_distance(const char *a, const char *b)", "")]
    [InlineData("a.cpp", "long HammingDistance(const std::string &a, std::string b)", "misdeclared-entry")]
    public void It_takes_C_and_C_plus_plus(string file, string declaration, string notes)
    {
        Needs.Tools("clang", "valgrind");
        var header = file == "a.c" ? "" : "#include <string>\n";
        var body = "{ int count = 0; for (int k = 0; a[k]; k++) count += a[k] != b[k]; return count; }";

        var report = Sources.Of(file, header + declaration + body).Grade(Course);

        Assert.Equal((45, notes), (report.Points, string.Join(' ', report.Findings.Select(finding => finding.Code))));
    }

    [SkippableFact]
    public void It_takes_a_program_in_any_language()
    {
        Needs.Tools("perl");
        const string Script = """
            $| = 1;
            while (<STDIN>) {
                my ($x, $y) = /"a":"(\w*)","b":"(\w*)"/;
                printf qq({"distance": %d}\n), ($x ^ $y) =~ tr/\0//c;
            }
            """;

        var program = Sources.Of("h.pl", Script).With("submission.toml", "[program]\ncommand = ['perl', 'h.pl']");

        program.Grade(Course).AssertClean();
    }

    [SkippableTheory]
    [InlineData("csharp", "crash")]
    [InlineData("c", "wrong-answer")]
    public void Its_starters_build_without_a_warning(string language, string code)
    {
        Needs.Tools("clang");
        var files = new Starter(Enum.Parse<Language>(language, ignoreCase: true), Course).Files();
        var texts = files
            .Where(file => !file.Path.StartsWith('.'))
            .ToDictionary(file => file.Path, file => Encoding.UTF8.GetString(file.Content));

        var report = new Sources(texts).Grade(Course);

        Assert.Equal(
            [code],
            report.Findings.Where(finding => finding.Severity != Severity.Note).Select(finding => finding.Code)
        );
        Assert.Contains("| ./tkf91 solve hamming-distance --batch -", texts["README.md"]);
    }

    [Fact]
    public void Its_suites_are_written_read_back_and_checked()
    {
        var files = new SuiteFiles(Course.Assignment);
        var suite = Goldens.Generate(Course.Assignment, seed: 5);
        var written = new Sources(files.Render(suite).ToDictionary(file => file.Name, file => file.Text));
        using var sound = written.Save();
        using var changed = written.Edit("\"distance\":", "\"distance\":1").Save();

        Assert.Equal(suite.Cases, files.Read(sound.Path).Cases);
        Assert.Contains(
            "not the reference's answer",
            Assert.Throws<InputException>(() => files.Read(changed.Path)).Message
        );
        Assert.Contains("suite of another assignment", Refusal($"suite = '{sound.Path}'"));
    }

    private static string Refusal(string settings) =>
        Assert.Throws<InputException>(() => Graded.CourseOf(settings, Catalog)).Message;
}
