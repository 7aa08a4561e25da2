using Tkf91.Assignments;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

public class CourseFileTests
{
    [Fact]
    public void A_course_file_changes_only_what_it_names()
    {
        var course = Load(
            "\uFEFFsuite = '"
                + Repository.At("testdata/suites/default")
                + "'\r\npoints.avx = 2.5\r\n[judging]\r\nboundary = \"paper\"\r\n"
        );

        Assert.Equal((2.5, 40), (course.Rubric.EntryPoints["avx"], course.Rubric.EntryPoints["scalar"]));
        Assert.Equal(Graded.DefaultCourse.Limits, course.Limits);
        Assert.All(course.Suite.Cases, item => Assert.Equal(Boundary.Paper, item.Pair().Model.Boundary));
    }

    [Theory]
    [InlineData("\n[points]\nscaler = 3", "line 3: points.scaler is not a setting. Did you mean points.scalar?")]
    [InlineData("[points]\nspeed = \"30\"", "line 2: points.speed must be a number from 0 to")]
    [InlineData("[points]\nspeed = nan", "line 2: points.speed must be a number from 0 to")]
    [InlineData("[judging]\nties = \"exact\"", "line 2: judging.ties must be \"order\" or \"canonical\".")]
    [InlineData("[speed]\nfull-points-at = 0.2", "line 2: speed.full-points-at must leave no-points-at below")]
    [InlineData("format-version = 2\nnew = 1", "line 1: format-version is newer than this grader")]
    [InlineData("[quality]\nmemory = \"no\"", "line 2: quality.memory must be true or false")]
    [InlineData("hidden-suite = \"gone\"", "line 1: hidden-suite names gone, which holds no suite.json")]
    [InlineData(
        "judging.minor-groups = ['emty']",
        "line 1: judging.minor-groups names \"emty\", which is no group. Did you mean \"empty\"?"
    )]
    [InlineData("build.packages = ['Name 1.0']", "line 1: build.packages names \"Name 1.0\". Write a package as")]
    [InlineData("\n[points", "line 2: this is not valid TOML")]
    public void A_bad_setting_is_refused_with_its_line(string text, string message) =>
        Assert.Contains($"course.toml, {message}", Assert.Throws<InputException>(() => Load(text)).Message);

    [Fact]
    public void A_stored_report_can_be_scored_under_a_new_rubric_without_a_new_run()
    {
        var stored = ReportFolder.ToJson(Sources.Example("wrong-tie-order").Grade());
        var report = System.Text.Json.JsonSerializer.Deserialize<Report>(stored, JsonStyle.Indented);

        Assert.Equal(stored, ReportFolder.ToJson(Scorer.Score(report, Graded.DefaultCourse.Rubric)));
        Assert.Equal((36, 40), report.Line("scalar"));
        Assert.Equal(50, Scorer.Score(report, Load("points.scalar = 50\ngroups.tie-order = 0").Rubric).Points);
    }

    [Fact]
    public void A_check_that_the_course_switches_off_neither_costs_points_nor_shows()
    {
        var observed = Samples.Timed("student", 16);
        observed = observed with
        {
            Entries =
            [
                .. observed.Entries.Select(entry =>
                    entry.Vectors is null
                        ? entry
                        : entry with
                        {
                            Vectors = entry.Vectors with { Status = VectorStatus.NotVectorized },
                        }
                ),
            ],
            Quality = [new("warnings", 1, null)],
            Findings = [new("compiler-warning", null, "Unused.") { Severity = Severity.Warning }],
        };

        var (strict, lenient) = (
            Scorer.Score(observed, Graded.SmallCourse.Rubric),
            Scorer.Score(
                observed,
                Graded.SmallCourse.Rubric with
                {
                    ChecksOff = Load("[quality]\nwarnings = false\nvectorization = false").Rubric.ChecksOff,
                }
            )
        );

        Assert.Equal((65, 100, 1), (strict.Points, strict.MaxPoints, strict.Findings.Count));
        Assert.Equal((80, 95, 0), (lenient.Points, lenient.MaxPoints, lenient.Findings.Count));
    }

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("tr_TR.UTF-8")]
    public void The_locale_changes_neither_the_course_nor_the_students_culture(string locale)
    {
        using var course = new SmallClass();
        course.Write(
            "course.toml",
            "\uFEFFsuite = 'suite'\r\n[points]\r\nscalar = 40.5\r\n[judging]\r\nboundary = \"PRACTICAL\"\r\n"
        );
        var work = Sources.PlainWith(
            """if (double.Parse("1.5") != 1.5 || $"{0.5}" != "0.5" || "I".ToLower() != "i") throw new Exception();"""
        );

        var run = Tool.RunApart(course.CheckCompiled(work), "", ("LC_ALL", locale), ("LANG", locale));

        Assert.Contains("passed, 40.5 of 70.5 points", run.Expect(0).Output);
    }

    private static Course Load(string text)
    {
        using var folder = Sources.Of("course.toml", text).Save();
        return CourseFile.Load(folder.Combine("course.toml"), AllAssignments.Catalog);
    }
}
