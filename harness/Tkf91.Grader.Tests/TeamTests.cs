using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>
/// Two programs of our own that are built, called and wrong in the ways of the 2015 course's two teams.
/// </summary>
public class TeamTests
{
    [SkippableFact]
    public void The_first_team_builds_with_try_run_keeps_its_short_cases_and_is_told_both_faults()
    {
        Needs.Tools("cmake", "make", "cc");

        var report = Grade("team-1", CourseOf("basics", "parameters", "borders", "underflow"), timed: false);

        Assert.Equal(["borders", "underflow"], FailedGroups(report.Entry()));
        Assert.Equal(40 * (20.0 + 10) / (20 + 10 + 10 + 15), report.Line("scalar").Points, tolerance: 0.1);
        Assert.Equal(["underflow", "border-underflow"], report.Errors().Select(finding => finding.Code));
        Assert.Contains("Only the returned score underflows", report.Errors()[0].Message);
        Assert.Contains("log(pow(", report.Errors()[1].Message);
    }

    [SkippableFact]
    public void The_second_team_loses_the_empty_cases_and_nothing_else_with_each_of_its_three_builds()
    {
        Needs.Tools("make", "cc");
        Needs.Avx();

        var report = Grade("team-2", CourseOf("basics", "empty", "parameters").TimedOnShortPairs(), timed: true);

        const double Share = (20.0 + 10) / (20 + 2 + 10);
        Assert.All(report.Entries, entry =>
        {
            Assert.Equal(["empty"], FailedGroups(entry));
            Assert.Equal(Share * report.Line(entry.Name).Of, report.Line(entry.Name).Points, tolerance: 0.1);
            Assert.NotNull(entry.Timing);
        });
        Assert.All(["sse3", "avx"], name => Assert.Equal(VectorStatus.Vectorized, report.Entry(name).Vectors.Status));
        Assert.Empty(report.Warnings());
        Assert.Equal(25, report.Line("speed").Of);

        // The speed-up is the geometric mean of the workloads that count.
        var timing = report.Entry().Timing;
        var counted = timing.Workloads.Where(workload => workload.Length > 100 || timing.Workloads.Count == 2);
        Assert.Equal(counted.Average(workload => Math.Log(workload.Speedup.Value)), Math.Log(timing.Speedup.Value), 9);
        Assert.Contains(report.Findings, finding => finding.Code == "start-up-included");
        Assert.All(report.Errors(), finding => Assert.Contains("Two sequences are needed.", finding.Example.Printed));
    }

    private static IEnumerable<string> FailedGroups(EntryResult entry) =>
        entry.Groups.Where(group => group.Passed < group.Cases).Select(group => group.Name);

    private static Report Grade(string team, Course course, bool timed) =>
        Graded.At(Repository.At($"harness/Tkf91.Grader.Tests/Solutions/{team}"), course, timed);

    private static Course CourseOf(params string[] groups)
    {
        var whole = Graded.DefaultCourse;
        var shares = whole.Rubric.Shares.Where(share => groups.Contains(share.Key)).ToDictionary();
        shares["tie-order"] = 0;
        return Graded.OneCaseCourse with
        {
            Suite = whole.Suite with { Groups = [.. whole.Suite.Groups.Where(group => groups.Contains(group.Name))] },
            Rubric = whole.Rubric with { Shares = shares },
        };
    }
}
