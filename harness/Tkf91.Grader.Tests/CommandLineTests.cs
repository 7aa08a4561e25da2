using System.Text.Json.Nodes;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public class CommandLineTests
{
    private const string Primates = "testdata/sequences/primates.fasta";

    [Fact]
    public Task Align_and_verify_print_what_people_and_programs_need()
    {
        const string Fasta =
            ">first one\nACGU-ACGUACGUUUACGUAGCUAGCUAGCAUCGAUCGACUAGCUACGACUACGAUCAGCAUCA\n>second\nCCGTACGTACGTTACGTAGCTTAGCTAGCATCGATCGACTAGGTACGACTACGATCAGCATCAGG\n";
        string[][] commands =
        [
            ["align", "--sequence-1", "ACATA", "--sequence-2", "caatt", "--path", "scalar", "--count", "--json"],
            [
                "align",
                "--sequence-1",
                "",
                "--sequence-2",
                "AC",
                "--path",
                "exact",
                "--boundary",
                "paper",
                "--tau",
                "1e-1",
            ],
            ["align", "--path", "scalar", "--count"],
            ["align", "-", "--format", "fasta"],
            ["verify", "--aligned-1", "-ACATA", "--aligned-2", "CA-ATT"],
            ["verify", "--aligned-1", "AC-ATA", "--aligned-2", "-CAATT"],
            ["verify", "--aligned-1", "ACATA", "--aligned-2", "CAATT", "--json"],
            [
                "verify",
                "--aligned-1",
                "ACATA",
                "--aligned-2",
                "CAATT",
                "--sequence-1",
                "ACGTA",
                "--sequence-2",
                "CAATT",
            ],
        ];

        return Verify(
            string.Join(
                '\n',
                commands.Select(arguments =>
                {
                    var run = Tool.Pipe(
                        arguments,
                        arguments.Contains("--sequence-1") || arguments[0] == "verify" ? "" : Fasta
                    );
                    return $"$ tkf91 {string.Join(' ', arguments)}\n{run.Output}{run.Messages}exit {run.ExitCode}\n";
                })
            )
        );
    }

    [Fact]
    public void A_batch_reproduces_the_vectors()
    {
        var run = Tool.Run("align", "--batch", "testdata/vectors.jsonl", "--count");

        static string Answer(string line) =>
            JsonNode.Parse(line) is var node
                ? $"{(double)node["logScore"]} {node["alignedA"]} {node["alignedB"]} {node["optimalCount"]}"
                : "";
        Assert.Equal(
            File.ReadLines(Repository.At("testdata/vectors.jsonl")).Select(Answer),
            run.Output.Trim().Split('\n').Select(Answer)
        );
    }

    [Fact]
    public void A_bad_batch_line_is_named_and_the_answers_before_it_are_kept()
    {
        var run = Tool.Pipe(
            ["align", "--batch", "-"],
            "{\"a\":\"AC\",\"b\":\"A\",\"t\":0.2}\n\n{\"a\":\"AC\",\"b\":\"A\",\"mu\":1}\n"
        );

        Assert.Equal((2, 1), (run.ExitCode, run.Output.Count('\n')));
        Assert.Contains("standard input, line 3: lambda (1) must be less than mu (1)", run.Messages);
    }

    [Fact]
    public void Records_are_chosen_by_name_or_number_or_all_paired()
    {
        var all = Tool.Run("align", Primates, "--all-pairs", "--json").Output.Trim().Split('\n');
        var chosen = Tool.Run("align", Primates, "--record-1", "Lemur_catta", "--record-2", "3", "--json")
            .Output.Trim();

        Assert.Equal(66, all.Length);
        Assert.Equal(all[11], chosen);
        Assert.Equal("Homo_sapiens", (string)JsonNode.Parse(chosen)["nameB"]);
    }

    [Fact]
    public void Verify_accepts_what_align_writes()
    {
        var aligned = Tool.Run("align", Primates, "--record-1", "1", "--record-2", "2", "--format", "fasta").Output;

        Assert.Contains("canonical  yes", Tool.RunApart(["verify", "-"], aligned).Output);
    }

    [Theory]
    [InlineData("has 12 records: 1 Tarsius_syrichta, 2 Lemur_catta", "align", Primates)]
    [InlineData("has no record 'Yeti'", "align", Primates, "--record-1", "Yeti", "--record-2", "1")]
    [InlineData("has one record", "align", "testdata/sequences/mitochondria/human.fasta")]
    [InlineData("nowhere.fa does not exist", "align", "nowhere.fa")]
    [InlineData("give two sequences", "align", "--sequence-1", "A")]
    [InlineData("Did you mean --lambda?", "align", "--lamda", "1")]
    [InlineData("t is -1; it must be", "align", "--sequence-1", "A", "--sequence-2", "C", "--tau", "-1")]
    [InlineData(
        "--sequence-2, position 2: 'N' is an ambiguity code",
        "align",
        "--sequence-1",
        "A",
        "--sequence-2",
        "CN"
    )]
    [InlineData("--path cannot be 'neon'", "align", "--path", "neon")]
    [InlineData("give the alignment", "verify", "--aligned-1", "A")]
    [InlineData("nowhere does not exist", "grade", "nowhere")]
    [InlineData("nothing can be written to README.md", "grade", "--out", "README.md")]
    [InlineData("nowhere.toml does not exist", "check", "submissions/plain-scalar", "--course", "nowhere.toml")]
    [InlineData("see tkf91 --help", "mark")]
    public void Bad_usage_exits_with_2_and_says_what_to_do(string message, params string[] arguments) =>
        AssertRefused(Tool.Run(arguments), message);

    [Fact]
    public void A_path_that_the_CPU_lacks_is_bad_usage_too()
    {
        string[] align = ["align", "--sequence-1", "A", "--sequence-2", "C", "--path", "avx"];

        AssertRefused(Tool.RunApart(align, "", ("DOTNET_EnableAVX", "0")), "this CPU cannot run the avx path");
    }

    [Fact]
    public void Check_exits_with_1_for_work_that_does_not_pass()
    {
        using var reports = new Processes.ScratchFolder();

        Assert.Equal(1, Tool.Run("check", "submissions/does-not-compile", "--out", reports.Path).ExitCode);
        Assert.Equal(
            "build-failed",
            (string)JsonNode.Parse(File.ReadAllText(reports.Combine("report.json")))["status"]
        );
    }

    private static void AssertRefused(Tool run, string message)
    {
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Messages);
        Assert.DoesNotContain("   at ", run.Messages);
    }
}
