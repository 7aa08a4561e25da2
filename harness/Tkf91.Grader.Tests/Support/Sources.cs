using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>A submission in memory, for making small edits to.</summary>
internal sealed record Sources(IReadOnlyDictionary<string, string> Files)
{
    public static Sources Plain => Example("plain-scalar");

    public static Sources Example(string name) =>
        new(
            Directory
                .GetFiles(Repository.At($"submissions/{name}"))
                .Where(file => Path.GetFileName(file) != "expected.json")
                .ToDictionary(Path.GetFileName, File.ReadAllText)
        );

    public static Sources Solution(string file) =>
        Of(file, File.ReadAllText(Repository.At($"harness/Tkf91.Grader.Tests/Solutions/{file}")));

    public static Sources Of(string file, string text) => new(new Dictionary<string, string> { [file] = text });

    /// <summary>The plain solution, with statements run at the start of each call.</summary>
    public static Sources PlainWith(string statements) =>
        Plain.Edit("var model = new Model", $"{statements}\nvar model = new Model");

    public Sources With(string file, string text) => new(new Dictionary<string, string>(Files) { [file] = text });

    public Sources Without(params string[] names) => new(Files.Where(file => !names.Contains(file.Key)).ToDictionary());

    /// <summary>Replaces each old text by the new one after it. An edit that finds nothing fails the test.</summary>
    public Sources Edit(params string[] oldAndNew) =>
        oldAndNew
            .Chunk(2)
            .Aggregate(this, (sources, edit) =>
            {
                Assert.Contains(sources.Files.Values, text => text.Contains(edit[0]));
                return new(sources.Files.ToDictionary(file => file.Key, file => file.Value.Replace(edit[0], edit[1])));
            });

    /// <summary>As entries of an archive.</summary>
    public (string Path, object Content)[] Under(string prefix) =>
        [.. Files.Select(file => (prefix + file.Key, (object)file.Value))];

    public ScratchFolder Save()
    {
        var folder = new ScratchFolder();
        foreach (var (file, text) in Files)
            folder.Write(file, Encoding.UTF8.GetBytes(text));
        return folder;
    }

    public Report Grade(Course course = null, bool timed = false)
    {
        using var folder = Save();
        return Graded.At(folder.Path, course, timed);
    }
}

internal static class Graded
{
    private static readonly (ContainmentResult Result, Sandbox Sandbox) Probed = ContainmentProbe.Run(
        CourseFile.Load(null).Sandbox
    );

    public static ContainmentResult Containment => Probed.Result;

    public static Course DefaultCourse { get; } = CourseFile.Load(null) with { Sandbox = Probed.Sandbox };

    /// <summary>Short cases only, for tests of the harness rather than of the suite.</summary>
    public static Course SmallCourse { get; } =
        DefaultCourse with
        {
            Rubric = DefaultCourse.Rubric with
            {
                Shares = DefaultCourse
                    .Rubric.Shares.Where(share => IsSmall(share.Key) || share.Key == Rubric.TieOrder)
                    .ToDictionary(),
            },
            Suite = DefaultCourse.Suite with
            {
                Groups = [.. DefaultCourse.Suite.Groups.Where(group => IsSmall(group.Name))],
            },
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
            Limits = SmallCourse.Limits with { ShrinkSeconds = 0 },
        };

    public static Report At(string path, Course course = null, bool timed = false) =>
        new Submission("student", path).Grade(course, timed);

    public static Report Grade(this Submission submission, Course course = null, bool timed = false)
    {
        Report result = null;
        new Pipeline(course ?? DefaultCourse, Containment, timed, _ => { }).Grade([submission], (_, report) =>
            result = report
        );
        return result;
    }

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

    private static bool IsSmall(string group) => group is "basics" or "edges" or "parameters" or "ties";
}
