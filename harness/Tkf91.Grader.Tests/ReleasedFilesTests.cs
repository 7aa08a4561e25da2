using System.Text.Json.Nodes;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>A course, its suites and its results as the first release wrote them. See the fixture's README.</summary>
public sealed class ReleasedFilesTests : IDisposable
{
    private static readonly string Fixture = Repository.At("testdata/releases/0.1.0");

    private readonly ScratchFolder home = new();

    public ReleasedFilesTests()
    {
        foreach (var file in Directory.GetFiles(Fixture, "*", SearchOption.AllDirectories))
            home.Write(Path.GetRelativePath(Fixture, file), File.ReadAllBytes(file));
    }

    private static IEnumerable<string> Students =>
        ClassIndex.Read(Path.Combine(Fixture, "reports")).Submissions.Select(line => line.Folder);

    public void Dispose() => home.Dispose();

    [Fact]
    public void Each_report_is_read_whole()
    {
        var files = Directory.GetFiles(Fixture, "*.json", SearchOption.AllDirectories);
        var reports = files.Where(file => Path.GetFileName(file) is "report.json" or "1.json").ToList();

        Assert.Equal(8, reports.Count);
        Assert.All(reports, file => Assert.Equal(File.ReadAllText(file), ReportFolder.ToJson(ReportFolder.Read(file))));
    }

    [Theory]
    [InlineData("suite")]
    [InlineData("hidden")]
    public void Each_suite_is_read_whole(string name)
    {
        var folder = home.Combine(name);

        var files = Graded.SuiteFiles.Render(Graded.SuiteFiles.Read(folder)).ToList();

        Assert.Equal(Directory.GetFiles(folder).Length, files.Count);
        Assert.All(files, file => Assert.Equal(File.ReadAllText(Path.Combine(folder, file.Name)), file.Text));
    }

    [Fact]
    public void The_results_export_to_the_same_files()
    {
        Run("export --moodle worksheet.csv --out again");

        Assert.All(["moodle-upload.csv", "grades.csv"], name =>
            Assert.Equal(Released($"export/{name}"), Text($"again/{name}"))
        );
        Assert.Equal(
            Packed.Texts(home.Combine("export/feedback.zip")),
            Packed.Texts(home.Combine("again/feedback.zip"))
        );
    }

    [SkippableFact]
    public void A_regrade_moves_no_mark_and_names_the_same_mistakes()
    {
        Needs.Tools("make", "cc");

        var run = Run("grade --no-timing --uncontained");

        Assert.DoesNotContain("Points that moved", run.Output);
        Assert.All(["summary.csv", "summary.md"], name =>
            Assert.Equal(Released($"reports/{name}"), Text($"reports/{name}"))
        );

        // Later releases may add fields.
        var index = JsonNode.Parse(Text("reports/class.json"));
        Assert.All(JsonNode.Parse(Released("reports/class.json")).AsObject(), field =>
            Assert.Equal(field.Value.ToJsonString(), index[field.Key].ToJsonString())
        );
        Assert.All(Students.Select(student => $"reports/{student}/report.json"), file =>
            Assert.Equal(Marks(Released(file)), Marks(Text(file)))
        );
    }

    // The counts of cases have grown by the fresh ones, and the provenance is that of another machine.
    private static string Marks(string json)
    {
        var report = JsonNode.Parse(json);
        var ties = report["entries"].AsArray().Select(entry => entry["tieOrder"]);
        JsonNode[] parts = [report["rubric"], report["origin"], report["provenance"]["suiteHash"], .. ties];
        return string.Join('\n', parts.Select(part => part?.ToJsonString()));
    }

    private static string Released(string file) => File.ReadAllText(Path.Combine(Fixture, file));

    private string Text(string file) => File.ReadAllText(home.Combine(file));

    private Tool Run(string arguments) => Installed.Shared.Run(home.Path, arguments).Expect(0);
}
