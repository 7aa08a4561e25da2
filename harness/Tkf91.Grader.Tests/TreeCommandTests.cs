using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>The commands likelihood, align, sample, simulate and solve, on a tree.</summary>
public sealed class TreeCommandTests : IDisposable
{
    private const string Vectors = "testdata/answers/tree-likelihood.jsonl";
    private const string Table2 = "--tree (s1:1,s2:1,(s3:1,s4:1):1); --lambda 0.05 --mu 0.052 --rate 0.3";
    private const string Table2Fasta =
        ">s1\nTTATATGACTTGCCGG\n>s2\nCTTCGGACGTGGCTC\n>s3\nCCAAACGGACGTTACGC\n>s4\nAAAACAGGACTTATAC\n";
    private const string Three = ">a\nGATTACA\n>b\nGATACA\n>c\nGACTACAT\n";

    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("solve", "tree-likelihood")]
    [InlineData("likelihood", "--method=inner")]
    public void A_batch_of_the_confirmed_vectors_gets_their_answers(string command, string argument)
    {
        static double LogLikelihood(string line) => ValuesJson.Parse(line).Number("logLikelihood");
        var expected = File.ReadAllLines(Repository.At(Vectors)).Select(LogLikelihood);

        var lines = Tool.Run(command, argument, "--batch", Vectors).Expect(0).Output.TrimEnd().Split('\n');

        Assert.Equal(expected, lines.Select(LogLikelihood), (x, y) => x == y || Math.Abs(x - y) <= 1e-9);
    }

    // Machines differ in a logarithm's last digits, and an optimizer magnifies that.
    [Fact]
    public Task What_they_print_for_people_and_for_programs()
    {
        (string Command, string Input)[] runs =
        [
            ($"likelihood {Table2} --posterior", Table2Fasta),
            ($"align {Table2} --json", Table2Fasta),
            ($"align {Table2} --format fasta", Table2Fasta),
            ($"solve tree-likelihood {Table2}", Table2Fasta),
            ($"sample {Table2} --method exact --samples 2 --seed 1 --json", Table2Fasta),
            ("sample --tree (a:1,b:1,c:1); --seed 2", Three),
            ("likelihood --tree ((s1,s2),(s3,s4)); --rate 0.3 --fit lambda,mu,t", Table2Fasta),
            ("likelihood --record-1 a --record-2 c --fit t --lambda 0.09 --mu 0.1 --posterior --json", Three),
            ($"simulate {Table2} --length 20 --seed 3", ""),
            ("simulate --tree (a:1,b:1); --seed 3 --json", ""),
        ];

        var text = string.Concat(runs.Select(run => Transcript(run.Command, run.Input)));

        return Verify(Regex.Replace(text, @"(?<=\d\.\d\d)\d+( *)", cut => cut.Groups[1].Length > 0 ? "… " : "…"));
    }

    [Fact]
    public Task What_they_say_about_bad_input()
    {
        string[] commands =
        [
            "likelihood --tree (a:1,b,c:1);",
            "likelihood --tree (a:1,b:1);",
            "likelihood --tree (a:1,b:1,C:1);",
            "likelihood --tree missing.nwk",
            "likelihood --tree (a:1,b:1,c:1); --tau 2",
            "likelihood --tree (a:1,b:1,c:1); --rate -1",
            "likelihood --tree (a:1,b:1,c:1); --fit lambda,pi",
            "likelihood --all-pairs --html page.html",
            "likelihood --tree (a:1,b:1,c:1); --html README.md",
            "likelihood testdata/sequences/primates.fasta --subset --tree (Pan:1,Pongo:1,Gorilla:1,Hylobates:1);",
            "likelihood testdata/sequences/primates.fasta --subset --tree (Pan,Pongo,Gorilla); --fit t --posterior",
            "align --tree (a:0,b:0,c:1);",
            "align --posterior",
            "sample",
            "sample --tree (a:1,b:1,c:1); --samples 0",
            "sample --tree (a:1,b:1,c:1); --thin 5",
            "sample --tree (a:1,b:1,c:1); --method node --band",
            "sample --tree (a:1,b:1,c:1); --method edge --chains 0",
            "sample --tree (a:1,b:1,c:1); --method mixed --trace global.json",
            "sample testdata/sequences/primates.fasta --subset --tree (Pan:1,Pongo:1,Gorilla:1); --seed 1",
            "simulate --tree (a:1,b:1); --length -3",
        ];

        return Verify(string.Concat(commands.Select(command => Transcript(command, Three))));
    }

    [Fact]
    public void Files_as_programs_write_them_give_the_plain_result()
    {
        const string Nexus =
            "#NEXUS\r\nbegin trees;\r\n translate 1 'Homo sapiens', 2 Pan_paniscus, 3 gorilla;\r\n tree one = [&U] (1:1e-1,2:0.2,3:0.3);\r\n tree two = (1:1,2:1,3:1);\r\nend;\r\n";
        home.Write("apes.nex", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Nexus)]);
        home.Write("two.fa", ">Pan paniscus\ngat-aca\n>Homo_sapiens the reference\nGATUACA\n"u8.ToArray());
        home.Write("gorilla.txt", "GACTACAT\n"u8.ToArray());

        var run = Tool.Run(
                "likelihood",
                home.Combine("two.fa"),
                home.Combine("gorilla.txt"),
                "--tree",
                home.Combine("apes.nex")
            )
            .Expect(0);

        Assert.Equal(Tool.Pipe(["likelihood", "--tree", "(a:0.1,b:0.2,c:0.3);"], Three).Expect(0).Output, run.Output);
        Assert.Contains("holds several trees, and the first was used", run.Errors);
    }

    [Theory]
    [InlineData("--fit lambda --mu 0.1 --tree (a:1,b:1,c:1);", "lambda", 0, 0.1)]
    [InlineData("--fit mu --lambda 3 --record-1 a --record-2 b", "mu", 3, 9)]
    public void The_default_of_a_fitted_rate_does_not_clash_with_the_other_rate(
        string flags,
        string rate,
        double low,
        double high
    )
    {
        var output = Tool.Pipe(["likelihood", "--json", .. flags.Split(' ')], Three).Expect(0).Output;

        Assert.InRange(ValuesJson.Parse(output).Number(rate), low, high);
    }

    [Theory]
    [InlineData("solve tree-likelihood --tree (a:1,b:1,c:1);")]
    [InlineData("likelihood --tree (a,b:-0.01,c); --fit t")]
    public void The_options_fill_in_what_a_line_of_a_batch_lacks(string command)
    {
        const string Line = """{"sequences": {"a": "GATTACA", "b": "GATACA", "c": "GACTACAT"}}""";
        string Output(string input, string flag) =>
            Tool.Pipe($"{command} --lambda 0.09 --mu 0.1 {flag}".Split(' '), input).Expect(0).Output;

        Assert.Equal(Output(Three, "--json"), Output(Line, "--batch -"));
    }

    [Fact]
    public void The_example_in_the_docs_gives_what_its_page_shows()
    {
        var page = File.ReadAllText(Repository.At("docs/primates.md"));
        string Found(string pattern) => Regex.Match(page, pattern, RegexOptions.Singleline).Groups[1].Value;
        home.Write("five.nwk", Encoding.UTF8.GetBytes(Found(@"```text\n(\(.*?;)")));
        var words = Found("```sh\ntkf91 (.*?)\n```").Split([' ', '\n', '\\'], StringSplitOptions.RemoveEmptyEntries);

        var output = Tool.Run([
                .. words.Select(word => word.StartsWith("five.", StringComparison.Ordinal) ? home.Combine(word) : word),
            ])
            .Expect(0)
            .Output;

        Assert.StartsWith(Found(@"(log likelihood  about -\d+\.\d\d)"), output);
        Assert.Contains(Found(@"(branch to Lemur_catta +0\.\d{3})"), output);
        Assert.Contains(Found(@"```text\n(Macaca_fuscata 600.*?)```"), output.Replace("\r", ""));
        Assert.Contains($"{Found(@"All but (\d+) of")} of 897 columns", File.ReadAllText(home.Combine("five.html")));
    }

    [Fact]
    public void Two_records_that_fit_one_leaf_are_refused()
    {
        var records = SequenceFile.Parse("x.fa", ">a one\nA\n>b\nC\n>a two\nG\n");

        var error = Assert.Throws<InputException>(() =>
            LeafRecords.Of(["a", "b"], "--tree", records, allowsOthers: true)
        );

        Assert.StartsWith("x.fa, record 1 (a) and x.fa, record 3 (a) both fit the leaf 'a'", error.Message);
        Assert.Equal(
            [3, 2],
            LeafRecords.Of(["a two", "b"], "--tree", records, allowsOthers: true).Select(record => record.Number)
        );
    }

    [Fact]
    public void What_is_simulated_can_be_read_again_with_its_tree_and_a_band_says_that_it_is_approximate()
    {
        string[] model =
        [
            "--tree",
            "('Homo sapiens':0.1,b:0.1,(c:0.1,d:0.1):0.1);",
            "--lambda",
            "0.099",
            "--mu",
            "0.1",
        ];
        var fasta = Tool.Run([
                "simulate",
                .. model,
                "--length",
                "40",
                "--seed",
                "1",
                "--true-alignment",
                home.Combine("true.fa"),
            ])
            .Expect(0)
            .Output;

        var exact = JsonNode.Parse(Tool.Pipe(["likelihood", .. model, "--json"], fasta).Expect(0).Output);
        var banded = JsonNode.Parse(
            Tool.Run(["likelihood", home.Combine("true.fa"), .. model, "--band", "--json"]).Expect(0).Output
        );

        Assert.Equal((double)exact["logLikelihood"], (double)banded["logLikelihood"], tolerance: 1e-3);
        Assert.Equal(
            (null, true, true),
            (exact["approximate"], (bool)banded["approximate"], (bool)banded["band"]["settled"])
        );
    }

    private static string Transcript(string command, string input)
    {
        var run = Tool.Pipe(command.Split(' '), input);
        return $"$ {command}\n{run.Output}{run.Messages}exit {run.ExitCode}\n\n";
    }
}
