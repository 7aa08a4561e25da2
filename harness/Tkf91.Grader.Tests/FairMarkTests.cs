using System.Text;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>Ways in which a mark could be too high or too low.</summary>
public class FairMarkTests
{
    private const string Lookup = """
        public static class Table
        {
            private static readonly string[][] Lines = [.. File.ReadLines("answers.txt").Select(line => line.Split(' '))];

            public static (double, string, string) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi) =>
                Array.Find(Lines, line => line[0] == $"{a},{b},{lambda},{mu},{t},{pi[0]}") is { } known
                    ? (double.Parse(known[1]), known[2], known[3])
                    : (-1, a + new string('-', b.Length), new string('-', a.Length) + b);
        }
        """;

    private static readonly Course WithEmpty = Graded.OneCaseCourse with
    {
        Suite = Graded.OneCaseCourse.Suite with
        {
            Groups = [Graded.OneCaseCourse.Suite.Groups[0], Graded.DefaultCourse.Suite.Groups[^1]],
        },
    };

    [Fact]
    public void A_table_of_the_open_suites_answers_earns_nothing_for_them()
    {
        var lines =
            from item in Graded.DefaultCourse.Suite.Cases
            let model = item.Pair().Parameters
            let input = $"{item.Pair().A},{item.Pair().B},{model.Lambda},{model.Mu},{model.T},{model.Pa}"
            select $"{input} {item.Golden.Number("logScore")} {item.Golden.Text("alignedA")} {item.Golden.Text("alignedB")}";
        var table = Sources.Of("Table.cs", Lookup).With("answers.txt", string.Join('\n', lines));

        var report = table.Grade(Graded.BrieflyShrinkingCourse);

        Assert.Equal((40, 40), table.Grade(Graded.DefaultCourse with { HasFreshCases = false }).Line("scalar"));
        Assert.Equal((0, 40), report.Line("scalar"));
        Assert.Contains("they were made for this submission", report.Errors()[0].Message);
    }

    [Fact]
    public void The_same_work_meets_the_same_fresh_cases_however_it_is_packed_and_other_work_meets_others()
    {
        List<Problem> Cases(params (string Path, string Text)[] files)
        {
            var hash = Build.SubmissionTop.HashBelow([
                .. files.Select(file => new SubmittedFile(file.Path, Encoding.UTF8.GetBytes(file.Text))),
            ]);
            var fresh = FreshCases.For(Graded.DefaultCourse.Assignment, hash, Graded.DefaultCourse.Suite);
            Assert.All(fresh.Groups, group => Assert.NotEmpty(group.Cases));
            return [.. fresh.Cases.Select(item => item.Problem)];
        }

        var cases = Cases(("a.cs", "code"), ("data/table", "1"));

        Assert.Equal(cases, Cases(("work/x/a.cs", "code"), ("work/x/data/table", "1")));
        Assert.InRange(cases.Intersect(Cases(("a.cs", "code"), ("data/table", "2"))).Count(), 0, cases.Count / 10);
        Assert.Empty(cases.Intersect(Graded.DefaultCourse.Suite.Cases.Select(item => item.Problem)));
    }

    [Fact]
    public void An_entry_that_fails_only_a_minor_group_is_timed_and_earns_its_quality()
    {
        var refusing = Sources.PlainWith("ArgumentException.ThrowIfNullOrEmpty(a);");

        var (lenient, strict) = (
            refusing.Grade(WithEmpty.TimedOnShortPairs(), timed: true),
            refusing.Grade(WithEmpty with { MinorGroups = [] }, timed: true)
        );

        Assert.Equal(
            (EntryStatus.Failed, true, (5, 5)),
            (lenient.Entry().Status, lenient.Entry().Speedup > 0, lenient.Line("quality"))
        );
        Assert.Equal((null, (0, 5), (0, 25)), (strict.Entry().Speedup, strict.Line("quality"), strict.Line("speed")));
    }

    [SkippableFact]
    public void Under_valgrind_native_code_finds_its_data_and_is_spared_the_empty_cases_that_it_refuses()
    {
        Needs.Tools("clang", "valgrind");
        var sources = NativeWith(
            """FILE *table = fopen("../data/table.txt", "r"); if (!table || !*a) abort(); fclose(table);"""
        );

        var report = sources.In("src").With("data/table.txt", "1").Grade(WithEmpty);

        Assert.Equal((true, (5, 5)), (report.Entry().FailsOnlyMinorGroups, report.Line("quality")));
    }

    [SkippableFact]
    public void Native_code_gains_nothing_by_stopping_valgrind()
    {
        Needs.Tools("clang", "valgrind");

        var report = NativeWith("""if (getenv("OMP_WAIT_POLICY")) __builtin_trap();""").Grade(Graded.OneCaseCourse);

        Assert.Equal(
            ("memory-check-failed", (2.5, 5)),
            (Assert.Single(report.Warnings()).Code, report.Line("quality"))
        );
    }

    [Fact]
    public void A_course_that_requires_sources_makes_hiding_them_cost_as_much_as_a_warning()
    {
        var compiled = Samples.Timed("compiled", 16) with
        {
            Quality = [new("warnings", null, "it is a DLL") { LacksSources = true }],
        };

        var strict = Scorer.Score(compiled, Graded.SmallCourse.Rubric with { RequiresSources = true });
        var lenient = Scorer.Score(strict, Graded.SmallCourse.Rubric);

        Assert.Equal(((0, 5), "sources-required"), (strict.Line("quality"), Assert.Single(strict.Warnings()).Code));
        Assert.Equal(((0, 0), 0), (lenient.Line("quality"), lenient.Warnings().Length));
    }

    [Fact]
    public void A_search_for_the_cause_that_fails_leaves_the_verdicts()
    {
        var course = Graded.OneCaseCourse;
        var crashed = course.Assignment.Judged(course.Suite.Cases.Single(), new Fault(Verdict.Crash, "It threw."));

        var findings = Explanations.OrVerdicts(course.Assignment, "scalar", [crashed], () =>
            throw new DivideByZeroException()
        );

        Assert.Equal(
            [("crash", Severity.Error), ("not-diagnosed", Severity.Note)],
            findings.Select(finding => (finding.Code, finding.Severity))
        );
        Assert.Equal("ACGT", findings[0].Example.Input.Text("a"));
    }

    [Theory]
    [InlineData("Math.Log(Math.Exp(score))", false, "underflow")]
    [InlineData("Math.Log((float)Math.Exp(score))", false, "underflow")]
    [InlineData("Math.Log(Math.Exp(score))", true, "underflow border-underflow")]
    [InlineData("Math.Exp(score)", true, "score-not-log border-underflow")]
    public void A_score_that_underflows_on_its_way_out_is_told_from_matrices_that_do(
        string score,
        bool hasBadBorder,
        string codes
    )
    {
        var sources = Sources.Plain.Edit([
            "return (score,",
            $"return ({score},",
            .. hasBadBorder ? KnownMistakes.All["a border that underflows"].InThreeMatrices : [],
        ]);

        var errors = sources.Examine(Graded.BrieflyShrinkingCourse).Errors();

        Assert.Equal(codes.Split(' ').Order(), errors.Select(finding => finding.Code).Order());
        Assert.All(errors.Where(finding => finding.Code == "underflow"), finding =>
            Assert.StartsWith("Only the returned score underflows", finding.Message)
        );
        Assert.All(errors.Where(finding => finding.Code == "border-underflow"), finding =>
            Assert.Contains("M2(0, j)", finding.Message)
        );
    }

    [Fact]
    public void Every_zero_every_failed_build_and_all_that_was_not_checked_needs_the_instructors_eye()
    {
        var good = Samples.Timed("good", 16);
        Report Zero(string name, string code) =>
            Scorer.Score(
                good with
                {
                    Submission = name,
                    Entries = [],
                    Findings = [new(code, null, "Why.")],
                },
                Graded.SmallCourse.Rubric
            );
        Report[] reports =
        [
            good,
            good with
            {
                Submission = "half",
                Findings = [new("build-failed", "avx", "The code does not compile.")],
            },
            good with
            {
                Submission = "dll",
                Findings = [Finding.Note("not-checked", "Not checked.")],
            },
            Zero("broken", "build-failed"),
            Zero("wrong", "crash"),
            Zero("twice", "ambiguous-files"),
        ];

        Assert.Equal(
            [
                "broken: No points: the code does not build.",
                "wrong: No points: the first finding is crash.",
                "twice: No points. Why.",
                "half: The avx entry does not build.",
                "dll: Not checked.",
            ],
            Attention.In(reports, []).Select(item => $"{string.Join(' ', item.Submissions)}: {item.Text}")
        );
    }

    private static Sources NativeWith(string statements) =>
        Sources
            .Example("vectorized-c")
            .Without("sse3.c", "avx.c")
            .Edit(
                "#include <math.h>",
                "#include <math.h>\n#include <stdio.h>",
                "    double shrink",
                $"{statements}\ndouble shrink"
            );
}
