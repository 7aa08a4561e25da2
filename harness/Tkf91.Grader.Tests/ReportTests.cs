using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Build;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Reports.Pages;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public class ReportTests
{
    private static Report[] Class =>
        [
            Samples.Failing,
            Samples.Timed("fast", 12),
            Samples.Timed("nearly as fast", 11.5, noisy: true),
            Samples.Timed("slow", 3),
            Samples.Fault,
        ];

    [Fact]
    public Task Terminal() =>
        Verify(
            string.Join(
                "\n\n=====\n\n",
                ReportText.ForSubmission(Samples.Failing),
                ReportText.ForSubmission(Samples.Failing, inFull: true),
                ReportText.ForSubmission(Samples.Timed("fast", 12)),
                ReportText.ForSubmission(Samples.Fault),
                ReportText.ForClass(ClassSummary.Of(Class))
            )
        );

    [Fact]
    public Task Markdown() =>
        Verify(
            WithShortScores(
                $"{ReportFolder.ToMarkdown(Samples.Failing)}\n{ReportFolder.ToMarkdown(Samples.Timed("fast", 12))}"
            ),
            "md"
        );

    [Fact]
    public Task Json() => Verify(WithShortScores(ReportFolder.ToJson(Samples.Failing)), "json");

    [Fact]
    public Task Failing_page() => Verify(WithoutStyle(SubmissionPage.Render(Samples.Failing)), "html");

    [Fact]
    public Task Timed_page() => Verify(WithoutStyle(SubmissionPage.Render(Samples.Timed("fast", 12))), "html");

    [Fact]
    public Task Class_page() => Verify(WithoutStyle(ClassPage.Render(new(Class), [])), "html");

    [Fact]
    public void The_terminal_view_fits_one_screen_however_much_is_wrong()
    {
        var report = Samples.Failing with
        {
            Findings =
            [
                .. Samples.Failing.Findings,
                .. Enumerable
                    .Range(1, 50)
                    .Select(line => new Finding("compiler-warning", null, "Unused.") { Line = line }),
            ],
        };

        Assert.InRange(ReportText.ForSubmission(report).ToString().Split('\n').Length, 20, 36);
    }

    [SkippableTheory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public void Colour_is_for_a_terminal_that_has_not_declined_it(string noColor, bool hasColour)
    {
        Needs.Tools("script");
        using var withoutCode = Sources.Of("notes.txt", "Not begun.").Save();
        string[] check = ["check", withoutCode.Path];
        (string, string)[] environment = [("TERM", "xterm"), ("NO_COLOR", noColor)];

        Assert.Equal(hasColour, Tool.RunInTerminal(check, environment).Output.Contains("\u001b[31m"));
        Assert.DoesNotContain('\u001b', Tool.RunApart(check, "", environment).Output);
    }

    [Fact]
    public void The_published_schema_describes_every_property_of_a_report()
    {
        // Users' programs must allow new properties, but we must not forget to describe one.
        var text = File.ReadAllText(Repository.At("docs/report.schema.json"))
            .Replace("\"properties\":", "\"additionalProperties\": false, \"properties\":");
        var schema = JsonSchema.FromText(text);
        bool Accepts(string json) => schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;
        var notANumber = Sources.Plain.Edit("return (score,", "return (double.NaN,").Grade(Graded.OneCaseCourse);

        var ofLikelihood = Likelihoods.Example("takes-the-maximum").GradeCompiled(Likelihoods.BasicsCourse);
        var ofSampler = SamplerCourse
            .Right.Edit("new Random(seed)", "new Random(1)")
            .Grade(SamplerCourse.With("pairs/2x2"));

        Assert.All(
            [
                .. Class,
                Samples.Profiled,
                Samples.Misbehaving,
                notANumber,
                ofLikelihood,
                ofSampler,
                Sources.Example("does-not-compile").Grade(),
            ],
            report => Assert.True(Accepts(ReportFolder.ToJson(report)))
        );
        var changed = JsonNode.Parse(ReportFolder.ToJson(Samples.Failing));
        changed["findings"][0]["example"]["unheardOf"] = 1;
        Assert.False(Accepts(changed.ToJsonString()));
    }

    [Fact]
    public void The_class_page_points_out_a_group_that_nearly_everyone_fails()
    {
        var good = Samples.Timed("student", 2);
        var four = Enumerable.Repeat(
            good with
            {
                Entries =
                [
                    good.Entry() with
                    {
                        Groups =
                        [
                            .. good.Entry()
                                .Groups.Select(group => group.Name == "edges" ? group with { Passed = 0 } : group),
                        ],
                    },
                ],
            },
            4
        );

        Assert.Contains(
            "The group edges is failed by 4 of the 5",
            ClassPage.Render(new([.. four, Samples.Timed("5", 2), Samples.Misbehaving]), [])
        );
        Assert.DoesNotContain(
            "The group",
            ClassPage.Render(new([.. four, Samples.Timed("5", 2), Samples.Timed("6", 2)]), [])
        );
    }

    [Fact]
    public void What_a_student_wrote_stays_text_in_every_view()
    {
        var report = Samples.Misbehaving;
        var (markdown, csv, log) = (
            ReportFolder.ToMarkdown(report),
            ClassSummary.Of([report]).Csv(),
            ReportText.ForSubmission(report).ToString()
        );

        Assert.All([markdown, csv, log, ReportFolder.ToJson(report), SubmissionPage.Render(report)], view =>
            Assert.False(view.AsSpan().ContainsAny("\u001b\u202e\0\ud800\udc00"))
        );
        Assert.StartsWith(
            @"# Report on =1+1 \<b\>x\</b\>\<img src=x onerror=alert(1)\> ""' \| \[a\](b) \`\`\`\`\`",
            markdown
        );
        Assert.Contains("\n``````text\nIt threw Exception: =1+1 <b>", markdown);
        Assert.StartsWith("\"'=1+1", csv.Split('\n')[1]);
        Assert.Contains("forged", log);
        Assert.DoesNotMatch(@"(?m)^\s*::|##\[", log);
    }

    [Fact]
    public void Every_view_can_show_any_answer()
    {
        var random = new Bogus.Randomizer(5);
        double[] scores = [0, -1e300, 1e-320, double.NaN, double.NegativeInfinity, -7];
        foreach (
            var item in random
                .Shuffle(
                    Graded.DefaultCourse.Suite.Cases.Where(item =>
                        !item.Name.StartsWith("ties", StringComparison.Ordinal)
                    )
                )
                .Take(120)
        )
        {
            var (a, b) = (item.Pair().A, item.Pair().B);
            string Garbled(string row) =>
                random.ArrayElement([
                    null,
                    "",
                    row,
                    row[..random.Int(0, row.Length)],
                    $"{row}<\ud800\n",
                    random.String2(random.Int(0, 200), "ACGT-"),
                ]);
            var (rowA, rowB) = random.Bool()
                ? (a + new string('-', b.Length), new string('-', a.Length) + b)
                : (Garbled(item.Golden.Text("alignedA")), Garbled(item.Golden.Text("alignedB")));
            var assignment = Graded.DefaultCourse.Assignment;
            var judged = assignment.Judged(
                item,
                new Answer(new ScoredRows(random.ArrayElement(scores), rowA, rowB).ToValues())
            );
            var report = Samples.Failing with
            {
                Findings = [new("suboptimal", "scalar", "Wrong.") { Example = judged.ToExample(assignment, "scalar") }],
            };

            Assert.All(
                [
                    SubmissionPage.Render(report),
                    ReportFolder.ToMarkdown(report),
                    ReportText.ForSubmission(report).ToString(),
                    Export.JUnit.Of(report),
                ],
                view => Assert.Contains(item.Name, view)
            );
        }
    }

    [Fact]
    public void Our_own_fault_is_no_zero_and_replaces_no_earlier_result()
    {
        using var folder = new ScratchFolder();
        var fault = Graded.At(folder.Combine("vanished"));
        var good = Sources.Plain.Grade(Graded.SmallCourse);

        Assert.Equal((Status.HarnessError, null), (fault.Status, fault.Points));
        Assert.StartsWith(
            "student,harness-error,,",
            ClassSummary.Of([ReportFolder.Write(folder.Path, fault)]).Csv().Split('\n')[1]
        );

        ReportFolder.Write(folder.Path, good);
        Assert.Equal(good.Points, ReportFolder.Write(folder.Path, fault).Points);
        Assert.Equal(ReportFolder.ToJson(good), File.ReadAllText(folder.Combine("report.json")));
        Assert.True(File.Exists(folder.Combine("harness-error.json")));
    }

    private static string WithoutStyle(string page) =>
        Regex.Replace(page, "(?s)<(style|script)>.*?</\\1>", "<$1>…</$1>");

    // The last digits of a submission's score depend on the system's logarithm.
    private static string WithShortScores(string text) => Regex.Replace(text, @"(\d\.\d{9})\d+", "$1");
}
