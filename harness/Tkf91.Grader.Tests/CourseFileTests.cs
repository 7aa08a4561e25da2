using Tkf91.Grader.Courses;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

public class CourseFileTests
{
    [Fact]
    public void A_course_file_changes_only_what_it_names()
    {
        var course = Load("\uFEFFsuite = '" + Repository.At("testdata/suites/default") + "'\r\npoints.avx = 2.5\r\n[judging]\r\nboundary = \"paper\"\r\n");

        Assert.Equal((2.5, 40), (course.Rubric.EntryPoints["avx"], course.Rubric.EntryPoints["scalar"]));
        Assert.Equal(Graded.DefaultCourse.Limits, course.Limits);
        Assert.All(course.Suite.Cases, item => Assert.Equal(Boundary.Paper, item.Problem.Model.Boundary));
    }

    [Theory]
    [InlineData("\n[points]\nscaler = 3", "line 3: points.scaler is not a setting. Did you mean points.scalar?")]
    [InlineData("[points]\nspeed = \"30\"", "line 2: points.speed must be a number from 0 to")]
    [InlineData("[points]\nspeed = nan", "line 2: points.speed must be a number from 0 to")]
    [InlineData("[judging]\nties = \"exact\"", "line 2: judging.ties must be \"order\" or \"canonical\".")]
    [InlineData("[speed]\nfull-points-at = 0.2", "line 2: speed.full-points-at must leave no-points-at below")]
    [InlineData("format-version = 2\nnew = 1", "line 1: format-version is newer than this grader")]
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

    private static Course Load(string text)
    {
        using var folder = Sources.Of("course.toml", text).Save();
        return CourseFile.Load(folder.Combine("course.toml"));
    }
}
