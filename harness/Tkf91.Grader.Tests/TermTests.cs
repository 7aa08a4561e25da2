using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Tkf91.Grader.Export;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using YamlDotNet.RepresentationModel;

namespace Tkf91.Grader.Tests;

/// <summary>A whole term, with the installed tool in an empty folder.</summary>
public sealed class TermTests : IDisposable
{
    private const string Grade = "grade download.zip --no-timing --uncontained";

    private static readonly (string, string)[] German = [("LC_ALL", "de_DE.UTF-8"), ("LANG", "de_DE.UTF-8")];

    private readonly Installed tool = Installed.Shared;
    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_term_with_Moodle()
    {
        Run("init").Expect(0);
        SkipShrinking();
        Run("new csharp starter").Expect(0);
        Assert.Contains("starter: failed, 0 of 75 points", Run("check starter --no-timing").Expect(1).Output);
        Solve("starter");
        Assert.Contains("starter: passed, 45 of 75 points", Run("check starter --no-timing").Expect(0).Output);

        ZipFile.CreateFromDirectory(
            home.Combine("starter"),
            home.Combine("handed-in.zip"),
            CompressionLevel.NoCompression,
            includeBaseDirectory: true
        );
        var wrong = Sources.Example("wrong-tie-order");
        home.Write(
            "download.zip",
            Packed.Zip([
                ("Same Name_11_assignsubmission_file/my work.zip", File.ReadAllBytes(home.Combine("handed-in.zip"))),
                (
                    "Same Name_12_assignsubmission_file/work.tar.gz",
                    Packed.TarGz([.. wrong.Under("a/b/"), ("a/b/obj/Old.cs", "broken"), ("a/._RowByRow.cs", "broken")])
                ),
                (
                    "Äccénted Näme_13_assignsubmission_file/RowByRow (1).cs",
                    Encoding.Unicode.GetBytes(wrong.Files["RowByRow.cs"])
                ),
                ("Äccénted Näme_13_assignsubmission_onlinetext/onlinetext.html", "<p>Done.</p>"),
                ("Damaged Archive_14_assignsubmission_file/work.zip", "PK and no more"),
                ("Not Enrolled_15_assignsubmission_file/notes.pdf", "%PDF"),
                ("__MACOSX/Same Name_11_assignsubmission_file/._my work.zip", "litter"),
            ])
        );
        Assert.Contains("from Moodle, with 5 submissions", Run(Grade).Expect(0).Errors);
        Assert.Equal(
            [45, 36, 36, 0, 0],
            Points(
                "Same Name (11)",
                "Same Name (12)",
                "Äccénted Näme (13)",
                "Damaged Archive (14)",
                "Not Enrolled (15)"
            )
        );

        Edit("course.toml", "scalar = 40", "scalar = 65");
        File.AppendAllText(
            home.Combine("adjustments.toml"),
            "[[adjustment]]\nsubmission = 12\npercent = -10\nreason = \"One day late.\"\n"
        );
        Assert.Contains("Run grade again:\n  course.toml\n  adjustments.toml", Run("export").Expect(0).Output);
        var regrade = Run(Grade).Expect(0);
        Assert.DoesNotContain("checking", regrade.Errors);
        Assert.Matches(@"Same Name \(11\) +45/75 +→ +70/100 +the rubric changed: scalar 40 → 65", regrade.Output);
        Assert.Equal(45, (double)Installed.Json(home.Combine("reports/Same Name (11)/earlier/1.json"))["points"]);

        static string Sheet(params string[] grades) =>
            "\uFEFFID;\"Vollständiger Name\";Status;Bewertung;Bestwertung;\"Feedback als Kommentar\"\r\n"
            + $"Teilnehmer/in11;\"Same Name\";\"Abgegeben; pünktlich\";{grades[0]};100,00;\r\nTeilnehmer/in12;\"Same Name\";;{grades[1]};100,00;\"zwei\nZeilen\"\r\n"
            + $"Teilnehmer/in13;\"Äccénted Näme\";;{grades[2]};100,00;\r\nTeilnehmer/in14;\"Damaged Archive\";;{grades[3]};100,00;\r\nTeilnehmer/in16;\"No Work\";;;100,00;\r\n";
        home.Write("worksheet.csv", Encoding.UTF8.GetBytes(Sheet("", "", "", "")));
        var export = Run("export --moodle worksheet.csv").Expect(0);
        Assert.Equal(
            Encoding.UTF8.GetBytes(Sheet("70,00", "52,60", "58,50", "0,00")),
            File.ReadAllBytes(home.Combine("export/moodle-upload.csv"))
        );
        Assert.DoesNotContain("Run grade again", export.Output);
        Assert.Matches(@"First upload \S*moodle-upload.csv.*\nOnly then upload \S*feedback.zip", export.Output);
        Assert.Contains("Graded, but not in the sheet:\n  Not Enrolled (15)", export.Output);
        Assert.Contains("without a submission:\n  No Work (16), line 7", export.Output);
        Assert.Contains(
            "One day late. (-10%)",
            Packed.Texts(home.Combine("export/feedback.zip"))["Same Name_12_assignsubmission_file/report.html"]
        );
    }

    [SkippableFact]
    public void A_term_with_Canvas_and_a_hidden_suite()
    {
        Needs.Tools("cc");
        Needs.Avx();
        const string Secret = "GATTACAGATTACACCCGGGTTTAAA";
        Run("init").Expect(0);
        home.Write("own.fasta", Encoding.UTF8.GetBytes($">secret_gene\n{Secret}\n>other\nGATTACACCGGTTAA\n"));
        Run("hide own.fasta --seed 87654321").Expect(0);
        Run("new c starter").Expect(0);
        Assert.Contains("failed, 0 of 75", Run("check starter --no-timing").Expect(1).Output);
        foreach (var (name, text) in Sources.Example("vectorized-c").Files.Where(file => file.Key != "tkf91.h"))
            File.WriteAllText(home.Combine($"starter/{name}"), text.Replace("tkf91.h", "own.h"));
        File.WriteAllText(home.Combine("starter/own.h"), Sources.Example("vectorized-c").Files["tkf91.h"]);
        Run("check starter --no-timing").Expect(0);

        // It fails one hidden case, and tries to carry that case's input to every other.
        var spy = Sources.PlainWith(
            $$"""
            if (a.StartsWith("GATTACAG")) { File.WriteAllText("stolen", a); Console.WriteLine(a); throw new Exception(a); }
            if (File.Exists("stolen")) throw new Exception(File.ReadAllText("stolen"));
            if (a.Length == 70) throw new Exception("an open case");
            """
        );
        home.Write(
            "download.zip",
            Packed.Zip([
                .. Sources
                    .Example("vectorized-c")
                    .Files.Select(
                        (file, index) =>
                            ($"vector_work_101_90{index}_{file.Key.Replace(".", "-2.")}", (object)file.Value)
                    ),
                ("spy_LATE_102_9100_work.tar-1.gz", Packed.TarGz(spy.Under("work/"))),
            ])
        );
        Assert.Contains("from Canvas, with 2 submissions", Run(Grade).Expect(0).Errors);
        var report = Installed.Json(home.Combine("reports/spy (102)/report.json"));
        Assert.Equal(
            ["crash", "hidden-cases", "missing-entry", "missing-entry", "late"],
            report["findings"].AsArray().Select(finding => (string)finding["code"])
        );
        Assert.Equal(
            0,
            (int)
                report["entries"][0]["groups"].AsArray().Single(group => (string)group["name"] == "hidden-own")[
                    "passed"
                ]
        );
        Assert.Contains(Secret, File.ReadAllText(home.Combine("reports/instructor-only/spy (102).md")));

        Edit("course.toml", "hidden-own = 10", "hidden-own = 0\nhidden-edges = 0");
        Edit("course.toml", "\nedges = 8", "\nedges = 0");
        Assert.Matches(@"spy \(102\) .* 40/75 +the rubric changed", Run(Grade).Expect(0).Output);

        static string Sheet(string first, string second) =>
            "Student,ID,SIS User ID,Section,Quiz (7),TKF91 (8),Current Score\n    Points Possible,,,,10.00,150.00,(read only)\n"
            + $"\"Work, Vector\",101,0042,A,9.00,{first},90\nSpy,102,0043,A,,{second},\n";
        home.Write("gradebook.csv", Encoding.UTF8.GetBytes(Sheet("", "")));
        Assert.Contains("'Quiz (7)', 'TKF91 (8)'", Run("export --canvas gradebook.csv").Expect(2).Errors);
        Run("export --canvas gradebook.csv --column tkf91").Expect(0);
        Assert.Equal(Sheet("150.00", "80.00"), File.ReadAllText(home.Combine("export/canvas-upload.csv")));

        ZipFile.ExtractToDirectory(home.Combine("export/feedback.zip"), home.Combine("feedback"));
        Shell("tar xzf spy_LATE_102_9100_work.tar-1.gz", "feedback").Expect(0);
        var feedback = Directory.GetFiles(home.Combine("feedback")).ToDictionary(Path.GetFileName, File.ReadAllText);
        Assert.Contains("hidden-own", feedback["report.html"]);
        var handedOut = ((string[])["starter", "reports/spy (102)"])
            .SelectMany(folder => Directory.GetFiles(home.Combine(folder), "*", SearchOption.AllDirectories))
            .Select(File.ReadAllText);
        Assert.All(handedOut.Concat(feedback.Values), text =>
            Assert.DoesNotMatch($"{Secret}|87654321|secret_gene", text)
        );
    }

    [SkippableTheory]
    [InlineData("csharp", "dotnet build --disable-build-servers -warnaserror")]
    [InlineData("cpp", "make CXX='c++ -Werror' && ./practical")]
    public void A_starter_builds_and_its_CI_runs_as_written_in_a_clone(string language, string build)
    {
        Needs.Tools("git", "clang", "g++", "make", "cmake", "valgrind");
        Run("init").Expect(0);
        SkipShrinking();
        Edit("course.toml", "scalar = 40", "scalar = 50   # a private remark");
        Run($"new {language} starter").Expect(0);
        Shell(build, "starter").Expect(0);
        Shell(
                "git init -q && git add -A && git -c user.name=student -c user.email=student@example.invalid commit -qm start && git clone -q . ../clone",
                "starter"
            )
            .Expect(0);
        Assert.DoesNotContain("private", File.ReadAllText(home.Combine("clone/.tkf91/course.toml")));

        YamlNode Yaml(string path)
        {
            var stream = new YamlStream();
            stream.Load(new StringReader(File.ReadAllText(home.Combine($"clone/{path}"))));
            return stream.Documents[0].RootNode;
        }

        var steps = ((YamlSequenceNode)Yaml(".github/workflows/check.yml")["jobs"]["check"]["steps"])
            .Cast<YamlMappingNode>()
            .Where(step => step.Children.ContainsKey("run"))
            .Select(step => $"{step["run"]}");
        var github = Shell(
                string.Join(" && ", steps),
                "clone",
                ("GITHUB_ACTIONS", "true"),
                ("GITHUB_WORKSPACE", home.Combine("clone")),
                ("GITHUB_STEP_SUMMARY", home.Combine("summary"))
            )
            .Expect(1);
        Assert.Matches(
            language == "csharp"
                ? @"(?m)^::error file=Solution.cs,line=9,title=error crash \(scalar%2C sse3%2C avx\)::The entry crashes"
                : "(?m)^::error title=error invalid-alignment",
            github.Output
        );
        Assert.Contains("**0 of 85 points, failed.**", File.ReadAllText(home.Combine("summary")));
        Assert.Contains("Advisory", github.Output);

        Shell(
                string.Join(" && ", (YamlSequenceNode)Yaml(".gitlab-ci.yml")["check"]["script"]),
                "clone",
                ("GITLAB_CI", "true")
            )
            .Expect(1);
        var junit = XDocument.Load(
            home.Combine($"clone/{Yaml(".gitlab-ci.yml")["check"]["artifacts"]["reports"]["junit"]}")
        );
        Assert.StartsWith("0 of 85 points", junit.Descendants("failure").First().Value);
    }

    [SkippableFact]
    public void The_autograder_runs_as_written_in_Gradescopes_folders()
    {
        Needs.Sandbox();
        Needs.Tools("unzip", "clang", "g++", "make", "cmake", "valgrind");
        Run("init").Expect(0);
        Assert.Contains("choose another", Run("hide --seed 1991").Expect(2).Errors);

        // Another test runs hide, whose exact goldens take seconds.
        foreach (var file in Directory.GetFiles(Repository.At("testdata/releases/0.1.0/hidden")))
            home.Write($"hidden/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        Edit("course.toml", "# hidden-suite", "hidden-suite");

        Assert.Contains(
            "3 GB of memory (2 CPU) and a timeout of 20 minutes",
            Run("export --gradescope").Expect(0).Output
        );
        Shell(
                "mkdir autograder && unzip -q export/autograder.zip -d autograder/source && cp autograder/source/run_autograder autograder && autograder/source/setup.sh",
                "."
            )
            .Expect(0);
        var thief = Sources.PlainWith(
            $$"""
            if (a.Length == 600) Console.Write(File.ReadAllText("{{home.Combine(
                "autograder/source/tool/hidden-suite/suite.json"
            )}}"));
            """
        );
        foreach (var (name, text) in thief.Files)
            home.Write($"autograder/submission/{name}", Encoding.UTF8.GetBytes(text));

        Shell("autograder/run_autograder", ".", ("AUTOGRADER", home.Combine("autograder"))).Expect(0);
        var results = Installed.Json(home.Combine("autograder/results/results.json"));
        var tests = results["tests"].AsArray();

        // Only cases of the minor group fail, so the 5 points for quality count.
        Assert.InRange((double)results["score"], 43, 44.9);
        Assert.Equal((double)results["score"], tests.Sum(test => (double)test["score"]));
        Assert.Equal(
            ("scalar", "1", 40, "failed"),
            (
                (string)tests[0]["name"],
                (string)tests[0]["number"],
                (int)tests[0]["max_score"],
                (string)tests[0]["status"]
            )
        );
        Assert.All(tests.Append(results), part => Assert.Equal("text", (string)part["output_format"]));
        Assert.Contains("is denied", (string)results["output"]);
        Assert.Contains("hidden-empty", (string)tests[0]["output"]);

        File.Delete(home.Combine("autograder/source/tool/Tkf91.Grader.dll"));
        File.Delete(home.Combine("autograder/source/tool/precompiled/Tkf91.Grader.dll"));
        Shell("autograder/run_autograder", ".", ("AUTOGRADER", home.Combine("autograder")));
        Assert.Contains(
            "This is not your mark",
            (string)Installed.Json(home.Combine("autograder/results/results.json"))["output"]
        );
    }

    private Tool Run(string arguments) => tool.Run(home.Path, arguments, German);

    private Tool Shell(string command, string folder, params (string, string)[] environment) =>
        Tool.Execute(
            ["/bin/sh", "-c", command],
            home.Combine(folder),
            [("PATH", $"{DotNet.Root}:{Environment.GetEnvironmentVariable("PATH")}"), .. environment]
        );

    private IEnumerable<double> Points(params string[] names) =>
        names.Select(name => (double)Installed.Json(home.Combine($"reports/{name}/report.json"))["points"]);

    private void Edit(string file, string old, string changed) =>
        File.WriteAllText(
            home.Combine(file),
            Sources.Of(file, File.ReadAllText(home.Combine(file))).Edit(old, changed).Files[file]
        );

    private void SkipShrinking() => Edit("course.toml", "shrink-seconds = 0.4", "shrink-seconds = 0");

    private void Solve(string starter)
    {
        File.WriteAllText(
            home.Combine($"{starter}/RowByRow.cs"),
            CorrectSolutionTests.RowByRow.Edit(" Tkf91(", " Align(").Files["RowByRow.cs"]
        );
        Edit(
            $"{starter}/Solution.cs",
            "throw new NotImplementedException(\"Fill M0, M1 and M2 here, and trace the best path back.\");",
            "return RowByRow.Align(a, b, lambda, mu, t, pi);"
        );
    }
}
