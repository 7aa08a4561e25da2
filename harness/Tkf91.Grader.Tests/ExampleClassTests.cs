using System.Text.Json;
using System.Text.Json.Nodes;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>Grades <c>submissions</c> once through the program, and holds each example to its expected.json.</summary>
public class ExampleClassTests(ExampleClassTests.GradedClass graded) : IClassFixture<ExampleClassTests.GradedClass>
{
    public static TheoryData<string> Names =>
        [.. Directory.GetDirectories(Repository.At("submissions")).Select(Path.GetFileName)];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void An_example_gets_the_result_that_it_states(string name)
    {
        var expected = JsonSerializer.Deserialize<Expected>(
            File.ReadAllText(Repository.At($"submissions/{name}/expected.json")),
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

    [SkippableFact]
    public void The_table_the_CSV_and_each_report_show_the_same_points()
    {
        Needs.Tools("cc", "c++", "make");
        Assert.Equal(0, graded.Run.ExitCode);
        var lines = File.ReadAllLines(graded.Reports.Combine("summary.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();

        Assert.Equal(Names.Count, lines.Count);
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

    public sealed class GradedClass : IDisposable
    {
        public GradedClass() => Run = Tool.Run("grade", "--out", Reports.Path, "--no-timing", "--uncontained");

        internal ScratchFolder Reports { get; } = new();

        internal Tool Run { get; }

        public void Dispose() => Reports.Dispose();
    }

    private sealed record Expected(
        string Status,
        Dictionary<string, string> Entries,
        string[] Findings,
        string[] Needs
    );
}
