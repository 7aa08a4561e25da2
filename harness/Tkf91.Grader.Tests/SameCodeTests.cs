using System.Text.RegularExpressions;
using Tkf91.Grader.Copies;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Store;

namespace Tkf91.Grader.Tests;

public class SameCodeTests
{
    private const string InC = """
        #include <math.h>
        struct cell { double best; };
        static double larger(double x, double y) { return x > y ? x : y; }
        double tkf91(const char *a, const char *b, double *rows) {
            for (int i = 0; a[i]; i++) { rows[i] = larger(rows[i] + 0.5, b[i] == '"' ? 1 : -1); }
            return rows[0]; // "quoted
        }
        """;

    private static readonly Sources Own = Sources.Plain.Edit(
        "var model = new Model",
        "var spare = 42;\nvar model = new Model"
    );

    [Fact]
    public Task Every_solution_of_ours_is_known_by_its_pieces()
    {
        string[] classes =
        [
            "submissions",
            .. Directory.GetDirectories(Repository.At("testdata/courses"), "submissions", SearchOption.AllDirectories),
        ];
        var solutions = classes
            .SelectMany(folder => Directory.GetDirectories(Repository.At(folder)))
            .Concat(
                Directory.GetFiles(
                    Repository.At("harness/Tkf91.Assignments"),
                    "*Baseline.cs",
                    SearchOption.AllDirectories
                )
            )
            .Concat(Directory.GetFileSystemEntries(Repository.At("harness/Tkf91.Grader.Benchmarks/Solutions")));
        static string LineOf(string path)
        {
            var files = File.Exists(path) ? [path] : Directory.GetFiles(path);
            var sources = files
                .Where(file => SourceLanguage.Of(file) is not null)
                .Select(file => new SourceText(file, File.ReadAllText(file)));
            var name = Path.GetRelativePath(Repository.At("."), path).Replace('\\', '/');
            return string.Join(' ', [name, .. Piece.AllIn(sources).Select(piece => piece.Hash).Distinct().Order()]);
        }

        // The grader carries this very snapshot.
        return Verify(string.Join('\n', solutions.Select(LineOf).Order(StringComparer.Ordinal)))
            .UseDirectory(Repository.At("testdata"))
            .UseFileName("own-solutions");
    }

    [Fact]
    public void Names_comments_layout_and_the_files_do_not_hide_a_copy()
    {
        var text = string.Join('\n', Own.Files.Values);
        var renamed = Regex.Replace(text, @"\b(model|Model|i|j|spare)\b", "$1Größe2");
        var disguised = $"using System.Text;\r\n/* mine {{ */ {renamed.Replace(";", " ; // really\r\n\t")}";

        var groups = Groups(("one", Own), ("other", Own.Edit("42", "43")), ("copy", Sources.Of("Mine.CS", disguised)));

        Assert.Equal(["one copy"], groups);
    }

    [Fact]
    public void Nor_does_the_order_of_functions_in_C_but_another_operator_is_other_code()
    {
        var lines = InC.Split('\n');
        var reordered = Sources
            .Of("a.cpp", string.Join('\n', ["extern \"C\" {", .. lines[3..], "}"]))
            .With("b.h", lines[2] + lines[1]);

        var groups = Groups(
            ("one", Sources.Of("x.c", InC)),
            ("copy", reordered),
            ("other", Sources.Of("x.c", InC.Replace("x > y", "x < y")))
        );

        Assert.Equal(["one copy"], groups);
    }

    [Fact]
    public void The_starter_does_not_count_whether_it_is_kept_or_deleted()
    {
        var starter = new Sources(
            Starter.AllSources(Graded.SmallCourse).ToDictionary(file => file.Path, file => file.Text)
        );
        var tiny = Sources.Of("a.c", "double tkf91() { return 1; }");

        var groups = Groups(
            ("untouched", starter),
            ("untouched too", starter),
            ("tiny", tiny),
            ("tiny too", tiny),
            ("kept", starter.With("mine.c", InC)),
            ("deleted", Sources.Of("mine.c", InC))
        );

        Assert.Equal(["kept deleted"], groups);
    }

    [Fact]
    public void Grade_lists_copies_for_the_instructor_alone_and_export_lays_out_the_sources()
    {
        using var students = new SmallClass();
        students.Add("one", Own);
        students.Add("a copy", Own.Edit("spare", "unused").With("Notes.cs", "class NotNeeded { int Zero() => 0; }"));
        students.Add("ours", Sources.Plain.Edit("model", "sheet"));
        students.AddCompiled("binary", Own);

        // The second run finds everything in the store.
        Tool.Run([.. students.Grade, "--no-timing"]).Expect(0);
        var graded = Tool.Run([.. students.Grade, "--no-timing"]).Expect(0);
        var exported = Tool.Run("export", students.Reports, "--similarity", "--out", students.At("export")).Expect(0);

        var index = students.Json("class.json");
        Assert.Equal("""[["a copy","one"],["ours"]]""", index["sameCode"].ToJsonString());
        Assert.Equal("submissions/plain-scalar", (string)index["sameAsOurs"][0]["ownSolution"]);
        Assert.Contains("3 submissions under 'Same code'", graded.Errors);
        Assert.Contains("These 2 have the same code.", File.ReadAllText(Path.Combine(students.Reports, "index.html")));
        Assert.Equal(45, (double)students.Json("ours/report.json")["points"]);
        Assert.All(Directory.GetFiles(Path.Combine(students.Reports, "one")), file =>
            Assert.DoesNotMatch("(?i)same.?code|a copy", File.ReadAllText(file))
        );

        var folder = students.At("export/similarity/csharp");
        Assert.Equal(
            Own.Files.Keys.Order(),
            Directory.GetFiles($"{folder}/submissions/a copy").Select(Path.GetFileName).Order()
        );
        Assert.True(File.Exists($"{folder}/starter/Solution.cs"));
        Assert.Contains("./a copy.cs,a copy,false", File.ReadAllLines($"{folder}/dolos/info.csv"));
        Assert.Contains($"-l csharp -bc {folder}/starter {folder}/submissions", exported.Output);
        Assert.EndsWith("no sources:\n  binary\n", exported.Output);
    }

    private static IEnumerable<string> Groups(params (string Name, Sources Sources)[] submissions)
    {
        using var folder = new ScratchFolder();
        var store = new SourceStore(folder.Path);
        store.SaveStarter(Starter.AllSources(Graded.SmallCourse));
        foreach (var (name, sources) in submissions)
            store.Save(name, [.. sources.Files.Select(file => new SourceText(file.Key, file.Value))]);

        return SameCode
            .Among(submissions.Select(one => one.Name), store)
            .Select(group => string.Join(' ', group.Submissions));
    }
}
