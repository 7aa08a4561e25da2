using System.Text.Json;
using System.Text.Json.Nodes;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>Grades each assignment's example class, and holds each example to its expected.json.</summary>
public class ExampleClassTests(ExampleClassTests.GradedClasses classes) : IClassFixture<ExampleClassTests.GradedClasses>
{
    private static readonly string[] CourseFolders = [".", Likelihoods.Folder, TreeCourse.Folder, SamplerCourse.Folder];

    public static TheoryData<string> Courses => [.. CourseFolders];

    public static IEnumerable<object[]> Names =>
        CourseFolders.SelectMany(course => NamesIn(course).Select(name => new[] { course, name }));

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void An_example_gets_the_result_that_it_states(string course, string name)
    {
        var graded = classes.Of(course);
        var expected = JsonSerializer.Deserialize<Expected>(
            File.ReadAllText(Repository.At($"{course}/submissions/{name}/expected.json")),
            JsonSerializerOptions.Web
        );
        var report = JsonNode.Parse(File.ReadAllText(graded.Reports.Combine($"{name}/report.json")));
        Needs.Tools(expected.Needs ?? []);

        Assert.Equal(
            (1, name, expected.Status),
            ((int)report["formatVersion"], (string)report["submission"], (string)report["status"])
        );
        Assert.Equal(
            expected.Entries.Select(entry =>
                (
                    entry.Key,
                    entry.Value != "missing" && !InstructionSets.ClaimedBy(entry.Key).IsOnThisCpu()
                        ? "skipped"
                        : entry.Value
                )
            ),
            report["entries"].AsArray().Select(entry => ((string)entry["name"], (string)entry["status"]))
        );
        Assert.Equal(
            expected.Findings,
            report["findings"]
                .AsArray()
                .Where(finding => (string)finding["severity"] != "note")
                .Select(finding => (string)finding["code"])
                .Distinct()
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Courses))]
    public void The_table_the_CSV_and_each_report_show_the_same_points(string course)
    {
        var graded = classes.Of(course);
        Needs.Tools("cc", "c++", "make");
        Assert.Equal(0, graded.Run.ExitCode);
        var lines = File.ReadAllLines(graded.Reports.Combine("summary.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();

        Assert.Equal(NamesIn(course).Length, lines.Count);
        foreach (var (name, points, maximum) in lines.Select(line => (line[0], line[2], line[3])))
        {
            var report = JsonNode.Parse(File.ReadAllText(graded.Reports.Combine($"{name}/report.json")));
            Assert.Equal((points, maximum), (report["points"].ToJsonString(), report["maxPoints"].ToJsonString()));
            Assert.Equal(
                (double)report["points"],
                report["rubric"].AsArray().Sum(line => (double)line["points"]),
                1e-9
            );
            Assert.Contains(
                $"**{points} of {maximum} points",
                File.ReadAllText(graded.Reports.Combine($"{name}/report.md"))
            );
            Assert.Matches($@"(?m)^{name} .* {(double)report["points"]:0.0}/{maximum} ", graded.Run.Output);
            Assert.Contains($"checking {name}", graded.Run.Errors);
        }
    }

    [Fact]
    public void An_export_shows_each_case_as_its_own_assignment_does()
    {
        var reports = classes.Of(Likelihoods.Folder).Reports;
        using var folder = new ScratchFolder();

        Installed.Shared.Run(folder.Path, $"export {reports.Path}").Expect(0);

        var page = Packed.Texts(folder.Combine("export/feedback.zip"))["takes-the-maximum/report.html"];
        Assert.Equal(File.ReadAllText(reports.Combine("takes-the-maximum/report.html")), page);
        Assert.Contains("<strong>Expected</strong> log likelihood -", page);
    }

    private static string[] NamesIn(string course) =>
        [.. Directory.GetDirectories(Repository.At($"{course}/submissions")).Select(Path.GetFileName)];

    public sealed class GradedClasses : IDisposable
    {
        private readonly Dictionary<string, GradedExamples> graded = [];

        public void Dispose()
        {
            foreach (var examples in graded.Values)
                examples.Reports.Dispose();
        }

        internal GradedExamples Of(string course)
        {
            if (graded.TryGetValue(course, out var known))
                return known;

            var reports = new ScratchFolder();
            graded[course] = new(reports, Grade(course, $"--out {reports.Path} --no-timing --uncontained"));
            return graded[course];
        }

        // One class is enough to try the installed tool on every kind of submission.
        private static Tool Grade(string course, string options) =>
            course == "."
                ? Installed.Shared.Run(Repository.At(course), $"grade {options}")
                : Tool.Run($"grade {course}/submissions --course {course}/course.toml {options}".Split(' '));
    }

    internal sealed record GradedExamples(ScratchFolder Reports, Tool Run);

    private sealed record Expected(
        string Status,
        Dictionary<string, string> Entries,
        string[] Findings,
        string[] Needs
    );
}
