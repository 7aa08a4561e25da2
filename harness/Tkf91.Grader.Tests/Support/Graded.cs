using System.Text;
using Tkf91.Assignments;
using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Tests;

internal static class Graded
{
    private static readonly Course Loaded = CourseFile.Load(null, AllAssignments.Catalog);
    private static readonly (ContainmentResult Result, Sandbox Sandbox) Probed = ContainmentProbe.Run(Loaded.Sandbox);

    public static ContainmentResult Containment => Probed.Result;

    public static Course DefaultCourse { get; } = OnThisMachine(Loaded);

    /// <summary>Shrinking ends by itself long before this limit, so a busy machine does not change the example.</summary>
    public static Course FullyShrinkingCourse { get; } = DefaultCourse.WithoutLargestCases().ShrinkingFor(seconds: 60);

    public static Course BrieflyShrinkingCourse { get; } = FullyShrinkingCourse.ShrinkingFor(seconds: 0.2);

    public static SuiteFiles SuiteFiles => new(DefaultCourse.Assignment);

    /// <summary>Short cases and no shrinking, for tests of the harness rather than of the suite.</summary>
    public static Course SmallCourse { get; } =
        DefaultCourse with
        {
            Rubric = DefaultCourse.Rubric with
            {
                Shares = DefaultCourse
                    .Rubric.Shares.Where(share => IsSmall(share.Key) || share.Key == "tie-order")
                    .ToDictionary(),
            },
            Suite = DefaultCourse.Suite with
            {
                Groups = [.. DefaultCourse.Suite.Groups.Where(group => IsSmall(group.Name))],
            },
            Limits = DefaultCourse.Limits with { ShrinkSeconds = 0 },
            TimingBudget = TimeSpan.FromSeconds(0.1),
            HasFreshCases = false,
        };

    public static Course OneCaseCourse { get; } =
        SmallCourse with
        {
            Suite = SmallCourse.Suite with
            {
                Groups = [SmallCourse.Suite.Groups[0] with { Cases = [SmallCourse.Suite.Groups[0].Cases[0]] }],
            },
        };

    /// <summary>As <c>check --profile</c> grades.</summary>
    public static Report GradeWithProfiles(this Sources sources, Course course)
    {
        using var folder = sources.Save();
        var provenance = Provenance.Here("not hashed", Containment);
        var pipeline = new Pipeline(course, provenance, wantsTiming: true, _ => { }) { WantsProfiles = true };
        return pipeline.Grade(new Submission("student", folder.Path));
    }

    public static Report At(string path, Course course = null, bool timed = false) =>
        new Submission("student", path).Grade(course, timed);

    public static Report Grade(this Submission submission, Course course = null, bool timed = false) =>
        new Pipeline(course ?? DefaultCourse, Provenance.Here("not hashed", Containment), timed, _ => { }).Grade(
            submission
        );

    public static Provenance ProvenanceOf(Course course) =>
        Provenance.Here(new SuiteFiles(course.Assignment).Hash(course.Suite), Containment);

    /// <summary>A course as its file gives it, in the sandbox that this machine has.</summary>
    public static Course CourseOf(string settings, Catalog catalog = null)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("course.toml", Encoding.UTF8.GetBytes(settings));
        return OnThisMachine(CourseFile.Load(path, catalog ?? AllAssignments.Catalog));
    }

    /// <summary>The longest pair and the real genes are most of a suite's cells. One gene stays, to stand for them.</summary>
    public static Course WithoutLargestCases(this Course course)
    {
        static bool IsKept(TestCase item, int index) =>
            item.Name.StartsWith("real/", StringComparison.Ordinal) ? index == 0 : item.Problem.Cells < 2_000_000;

        var groups = course.Suite.Groups.Select(group => group with { Cases = [.. group.Cases.Where(IsKept)] });
        return course with { Suite = course.Suite with { Groups = [.. groups] } };
    }

    public static Course ShrinkingFor(this Course course, double seconds) =>
        course with
        {
            Limits = course.Limits with { ShrinkSeconds = seconds },
        };

    /// <summary>For tests of what comes of timing, not of its workloads.</summary>
    public static Course TimedOnShortPairs(this Course course) => course with { Assignment = new ShortPairs() };

    public static Course Judged(this Course course, Judging judging)
    {
        var assignment = new Tkf91Alignment(judging);
        CaseGroup Solved(CaseGroup group) =>
            group with
            {
                Cases = [.. group.Cases.Select(item => assignment.CaseOf(item.Name, item.Problem))],
            };

        return course with
        {
            Assignment = assignment,
            Suite = course.Suite with { Groups = [.. course.Suite.Groups.Select(Solved)] },
        };
    }

    public static Pair Pair(this TestCase item) => AlignedCase.PairOf(item);

    public static EntryResult Entry(this Report report, string name = "scalar") =>
        report.Entries.Single(entry => entry.Name == name);

    public static Finding[] Errors(this Report report) =>
        [.. report.Findings.Where(finding => finding.Severity == Severity.Error)];

    public static Finding[] Warnings(this Report report) =>
        [.. report.Findings.Where(finding => finding.Severity == Severity.Warning)];

    public static (double Points, double Of) Line(this Report report, string name) =>
        report.Rubric.Where(line => line.Name == name).Select(line => (line.Points, line.MaxPoints)).Single();

    public static int CasesPassed(this Report report) => report.Entry().Groups.Sum(group => group.Passed);

    public static void AssertPassed(this Report report) =>
        Assert.True(report.Status == Status.Passed, ReportFolder.ToMarkdown(report));

    /// <summary>The scalar entry passes, and nothing but notes is said.</summary>
    public static void AssertClean(this Report report) =>
        Assert.True(
            report.Entries is [{ Status: EntryStatus.Passed }, ..]
                && report.Findings.All(finding => finding.Severity == Severity.Note),
            ReportFolder.ToMarkdown(report)
        );

    private static Course OnThisMachine(Course course) =>
        course with
        {
            Sandbox = Probed.Sandbox,
            OwnCompiler = CompileHere,
        };

    private static CompileResult CompileHere(CompileOrder order, string output, string readable, Course course) =>
        new EntryCompiler(new Workspace(order), output).CompileAll();

    private static bool IsSmall(string group) => group is "basics" or "edges" or "parameters" or "ties";

    private sealed class ShortPairs() : Tkf91Alignment(Judging.Standard)
    {
        public override Speed Speed => base.Speed with { Workloads = WorkloadsOf(100, 300) };
    }
}
