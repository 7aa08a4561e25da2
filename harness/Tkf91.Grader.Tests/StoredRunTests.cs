using System.Text;
using Tkf91.Assignments.Likelihoods;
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

namespace Tkf91.Grader.Tests;

/// <summary>What is kept from one run of grade to the next.</summary>
public sealed class StoredRunTests : IDisposable
{
    private const string Secret = "GATTACAGATTACA";

    private static readonly Problem SecretPair = new Pair(Secret, "GATT", ModelParameters.Standard).ToProblem();

    private static readonly Suite Own = new(
        7,
        [
            new(
                HiddenSuite.OwnGroup,
                "",
                [new("own/1", SecretPair, Graded.DefaultCourse.Assignment.Goldens.Make("own/1", SecretPair))]
            ),
        ]
    );

    private readonly ScratchFolder folder = new();
    private int runs;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Without_timing_nothing_of_a_stored_timed_run_shows()
    {
        var course = Graded.OneCaseCourse.TimedOnShortPairs();
        HandIn(Sources.PlainWith("if (a.Length > 90) return (0, a, b);"));

        var (timed, untimed) = (Grade(course, timed: true), Grade(course));

        Assert.Equal((Status.Failed, 1), (timed.Status, runs));
        untimed.AssertClean();
        Assert.Equal(ReportFolder.ToJson(timed), ReportFolder.ToJson(Grade(course, timed: true)));
    }

    [Fact]
    public void Hidden_inputs_lie_only_in_the_instructors_folder()
    {
        HandIn(Sources.PlainWith("if (a.Length == 14) return default;"));
        folder.Write(
            "out/.runs/left the course.json",
            Encoding.UTF8.GetBytes($$"""{ "formatVersion": 1, "conditions": "{{Secret}}" }""")
        );
        var course = Graded.OneCaseCourse with { Hidden = Own.AsHidden() };

        Grade(course);
        Grade(course);

        var holding = Directory
            .GetFiles(folder.Combine("out"), "*", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file).Contains(Secret));
        Assert.Equal(
            ["instructor-only/.runs/work.json", "instructor-only/work.md"],
            holding
                .Select(file => Path.GetRelativePath(folder.Combine("out"), file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal)
        );
        Assert.Equal(1, runs);
    }

    [Fact]
    public void The_advised_repair_of_a_hidden_suite_keeps_the_instructors_own_pairs()
    {
        var assignment = Likelihoods.Course.Assignment;
        var files = new SuiteFiles(assignment);
        var wrongGolden = new TestCase("own/1", SecretPair, PairLikelihood.ToValues(-1));
        foreach (var (name, text) in files.Render(new(7, [new(HiddenSuite.OwnGroup, "", [wrongGolden])])))
            folder.Write($"hidden/{name}", Encoding.UTF8.GetBytes(text));
        var hidden = folder.Combine("hidden");

        Assert.Contains(
            $"tkf91 goldens --out {hidden}",
            Assert.Throws<InputException>(() => files.Read(hidden)).Message
        );
        Tool.Run("goldens", "--out", hidden).Expect(0);

        var repaired = files.Read(hidden);
        Assert.Equal(
            (7, "own/1", SecretPair),
            (repaired.Seed, repaired.Cases.Last().Name, repaired.Cases.Last().Problem)
        );
        File.Delete(Path.Combine(hidden, "own.jsonl"));
        Assert.Contains("has 0 of the 1 pairs", Assert.Throws<InputException>(() => files.OwnInputsIn(hidden)).Message);
    }

    private void HandIn(Sources sources)
    {
        foreach (var (file, text) in sources.Files)
            folder.Write($"class/work/{file}", Encoding.UTF8.GetBytes(text));
    }

    private Report Grade(Course course, bool timed = false)
    {
        var output = Directory.CreateDirectory(folder.Combine("out")).FullName;
        var pipeline = new Pipeline(course, Graded.ProvenanceOf(course), timed, step =>
            runs += step.Activity == "checking" ? 1 : 0
        )
        {
            Store = new(output, course, Graded.ProvenanceOf(course), _ => false),
        };
        return new ClassGrading(pipeline, output)
            .Grade(ClassFolder.All(folder.Combine("class"), output).Submissions, _ => { })
            .Reports[0];
    }
}
