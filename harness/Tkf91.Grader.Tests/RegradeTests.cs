using System.Text.Json;
using Tkf91.Assignments;
using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public sealed class RegradeTests : IDisposable
{
    private readonly SmallClass students = new();
    private readonly List<string> steps = [];

    public void Dispose() => students.Dispose();

    [Fact]
    public void Killed_twenty_times_grading_still_ends_with_the_verdicts_of_an_unbroken_run()
    {
        // One is compiled by the grader, so that it is also killed during a build.
        students.Add("does-not-compile", Sources.Example("does-not-compile"));
        students.AddCompiled("right", Sources.Plain);
        students.AddCompiled("wrong", Sources.Plain.Edit("model.LogZeta(i)", "model.LogZeta(1)"));
        students.AddCompiled("crashing", Sources.PlainWith("throw new FormatException();"));

        var clock = System.Diagnostics.Stopwatch.StartNew();
        Tool.RunApart(Command("unbroken")).Expect(0);
        var (whole, random) = (clock.Elapsed, new Random(1));

        for (var kills = 0; kills < 20; )
        {
            using var grader = Tool.Start(Command("broken"));
            if (grader.WaitForExit(whole * 0.7 * random.NextDouble()))
            {
                // It got to the end, so make it run everything again, over the results that stand.
                Assert.Equal(Verdicts("unbroken"), Verdicts("broken"));
                Directory.Delete(students.At("broken/.runs"), recursive: true);
                continue;
            }

            grader.Kill();
            grader.WaitForExit();
            kills++;
            Assert.All(Directory.GetFiles(students.At("."), "*.json", SearchOption.AllDirectories), file =>
                JsonDocument.Parse(File.ReadAllText(file)).Dispose()
            );
        }

        Tool.Run(Command("broken")).Expect(0);
        Assert.Equal(Verdicts("unbroken"), Verdicts("broken"));
        Assert.Empty(Directory.GetFiles(students.At("broken"), "*draft", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task Of_two_graders_on_one_folder_the_second_waits_and_runs_nothing()
    {
        students.AddCompiled("plain", Sources.Plain);

        var runs = await Task.WhenAll(
            Task.Run(() => Tool.RunApart(Command("out"))),
            Task.Run(() => Tool.RunApart(Command("out")))
        );

        Assert.Single(runs, run => run.Expect(0).Errors.Contains("checking plain"));
        Assert.Equal(runs[0].Output, runs[1].Output);
    }

    [Fact]
    public void Only_what_has_changed_is_run_again_and_each_move_has_its_reason()
    {
        students.Add("same", Sources.Plain);
        students.Add("mended", Sources.Plain.Edit("'-'", "'_'"));
        students.Add("leaves", Sources.Of("notes.txt", ""));
        Grade(Graded.SmallCourse);
        students.Add("mended", Sources.Plain);
        Directory.Delete(students.At("class/leaves"), recursive: true);

        var result = Grade(
            Graded.SmallCourse,
            adjustments: "[[adjustment]]\nsubmission = 'same'\npoints = -99\nreason = 'Copied.'"
        );

        Assert.Equal(["checking mended"], steps);
        Assert.Equal(
            [
                new("mended", "0/75", "45/75", "the submission changed: scalar 0 → 40, quality 0 → 5"),
                new Move("same", "45/75", "0/75", "the adjustments changed: adjustment 0 → -45"),
            ],
            result.Moves
        );
        Assert.Equal(["leaves"], result.Gone);

        Grade(
            Graded.SmallCourse with
            {
                Assignment = new Tkf91Alignment(Judging.Standard with { ScoreTolerance = 1e-7 }),
            }
        );
        Assert.Equal(["checking mended", "checking same"], steps.Order());
    }

    [Fact]
    public void Timing_is_added_to_a_stored_run_and_never_repeated()
    {
        var course = Graded.OneCaseCourse.TimedOnShortPairs();
        students.Add("plain", Sources.Plain);
        Grade(course);

        var timed = Grade(course, timed: true).Reports[0];
        Assert.Equal(["timing plain"], steps);
        Assert.Null(Grade(course).Reports[0].Entry().Speedup);
        Assert.Equal(timed.Entry().Speedup.Value, Grade(course, timed: true).Reports[0].Entry().Speedup);
        Assert.Empty(steps);
    }

    [Fact]
    public void After_a_failed_write_nothing_is_exported_and_the_same_command_goes_on()
    {
        students.AddCompiled("plain", Sources.Plain);
        students.AddCompiled("twin", Sources.Plain);
        var obstacles = new[] { "plain", "twin" }
            .Select(name => Directory.CreateDirectory(students.At($"out/{name}/report.html")))
            .ToList();

        Assert.Contains("the same command goes on where it stopped", Tool.Run(Command("out")).Expect(3).Errors);
        Assert.Contains(
            "did not finish",
            Tool.Run("export", students.At("out"), "--out", students.At("export")).Expect(2).Errors
        );
        obstacles.ForEach(obstacle => obstacle.Delete());
        Assert.DoesNotContain("checking plain", Tool.Run(Command("out")).Expect(0).Errors);
    }

    [Fact]
    public void An_adjustment_finds_its_student_however_the_accents_and_spaces_are_encoded() =>
        Assert.Single(
            Adjustments.Read(
                students.Write("a.toml", "[[adjustment]]\nsubmission = 'café\u00A0work'\npoints = 1\nreason = 'x'"),
                [new("Cafe\u0301 Work", "")]
            )["Cafe\u0301 Work"]
        );

    [Theory]
    [InlineData(
        "submission = 'plane'\npoints = 1\nreason = 'x'",
        "line 2: adjustment[1].submission is \"plane\", who is not in this class. Did you mean \"plain\"?"
    )]
    [InlineData(
        "submission = 123\npoints = 1\nreason = 'x'",
        "is \"123\", who is not in this class. Use a name or an id"
    )]
    [InlineData("submission = 'plain'\npoints = 1", "line 1: adjustment[1] needs a reason")]
    [InlineData("submission = 'plain'\nreason = 'x'", "line 1: adjustment[1] needs either points or percent")]
    [InlineData(
        "submission = 'plain'\npoint = 1\nreason = 'x'",
        "line 3: adjustment[1].point is not a setting. Did you mean adjustment[1].points?"
    )]
    [InlineData(
        "submission = 'plain'\npoints = -2,5\nreason = 'x'",
        "line 3: this is not valid TOML. Write a decimal with a point"
    )]
    public void A_bad_adjustment_is_refused_with_its_line(string lines, string message)
    {
        students.Add("plain", Sources.Plain);

        Assert.Contains(
            message,
            Assert
                .Throws<InputException>(() => Grade(Graded.SmallCourse, adjustments: $"[[adjustment]]\n{lines}"))
                .Message
        );
    }

    [Fact]
    public async Task Watch_checks_again_when_a_file_is_saved()
    {
        students.Add("work", Sources.Example("does-not-compile"));
        using var watcher = Tool.Start([
            .. students.Check(students.At("class/work")),
            "--watch",
            "--out",
            students.At("class/work/report"),
        ]);
        async Task<string> NextVerdict()
        {
            string line;
            while (
                !(line = await watcher.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2))).StartsWith(
                    "work:",
                    StringComparison.Ordinal
                )
            ) { }

            return line;
        }

        try
        {
            Assert.StartsWith("work: build failed", await NextVerdict());
            File.WriteAllText(students.At("class/work/Draft.cs"), CorrectSolutionTests.RowByRow.Files["RowByRow.cs"]);
            Assert.StartsWith("work: passed", await NextVerdict());
        }
        finally
        {
            watcher.Kill();
        }
    }

    private string[] Command(string output) =>
        [
            "grade",
            students.At("class"),
            "--out",
            students.At(output),
            "--course",
            students.At("course.toml"),
            "--no-timing",
            "--uncontained",
        ];

    private string Verdicts(string output) =>
        File.ReadAllText(students.At($"{output}/summary.csv"))
        + string.Concat(
            GradedClass
                .Read(students.At(output), AllAssignments.Catalog, _ => { })
                .Select(result => JsonSerializer.Serialize(result.Report.Entries, JsonStyle.Indented))
        );

    private ClassResult Grade(Course course, bool timed = false, string adjustments = "")
    {
        var (output, submissions) = (
            Directory.CreateDirectory(students.At("out")).FullName,
            ClassFolder.All(students.At("class"), "out").Submissions
        );
        void Note(Step step)
        {
            lock (steps)
                steps.Add($"{step.Activity} {step.Submission}");
        }

        steps.Clear();
        var pipeline = new Pipeline(course, Graded.ProvenanceOf(course), timed, Note)
        {
            Store = new(output, course, Graded.ProvenanceOf(course), _ => false),
            Adjustments = Adjustments.Read(students.Write("adjustments.toml", adjustments), submissions),
        };
        return new ClassGrading(pipeline, output).Grade(submissions, _ => { });
    }
}
