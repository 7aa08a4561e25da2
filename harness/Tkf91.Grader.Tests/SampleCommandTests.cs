using System.Text.Json.Nodes;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>The command sample, with a Markov chain.</summary>
public sealed class SampleCommandTests : IDisposable
{
    private const string Table2 =
        "sample --tree (s1:1,s2:1,(s3:1,s4:1):1); --lambda 0.05 --mu 0.052 --rate 0.3 --seed 1";
    private const string Table2Fasta =
        ">s1\nTTATATGACTTGCCGG\n>s2\nCTTCGGACGTGGCTC\n>s3\nCCAAACGGACGTTACGC\n>s4\nAAAACAGGACTTATAC\n";

    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_run_gives_the_papers_example_its_exact_posterior_with_a_report_a_trace_and_a_summary()
    {
        var run = Sample(
            "--method mixed --samples 2000 --json",
            "--trace",
            home.Combine("t.log"),
            "--summary",
            home.Combine("s.json")
        );

        var samples = run.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)["rows"]).ToList();
        Assert.Equal(0.64, samples.Count(AlignsGac) / 2000.0, tolerance: 0.04);
        Assert.Matches(@"(?s)acceptance.*window +\d+\.\d%.*effective sample size +R-hat", run.Errors);
        Assert.DoesNotContain("warning", run.Errors);

        var summary = JsonNode.Parse(File.ReadAllText(home.Combine("s.json")));
        var gac = ((string)summary["rows"]["s1"]).IndexOf("GAC", StringComparison.Ordinal);
        var support = summary["support"].AsArray().Skip(gac).Take(3).Select(share => (double)share);
        Assert.Equal([0.7302, 0.8857, 0.8241], support, (x, y) => Math.Abs(x - y) < 0.04);
        Assert.True((bool)summary["converged"]);

        // Tracer wants a header, and then numbers alone, of which the first rises in equal steps.
        var trace = File.ReadLines(home.Combine("t.log")).SkipWhile(line => line[0] == '#').ToList();
        var lines = trace[1..].ConvertAll(line => Array.ConvertAll(line.Split('\t'), double.Parse));
        Assert.Equal("state\tlogProbability\tindels\tcolumns", trace[0]);
        Assert.Equal(
            Enumerable.Range(0, 2000).Select(index => index * (double)summary["thin"]),
            lines.Select(line => line[0])
        );
        var byChain = samples.Index().OrderBy(sample => sample.Index % 4).Select(sample => (string)sample.Item["s1"]);
        Assert.Equal(byChain.Select(row => (double)row.Length), lines.Select(line => line[3]));
    }

    [Fact]
    public void A_seed_gives_the_same_samples_on_any_number_of_cores()
    {
        Tool OnCores(int cores) =>
            Tool.RunApart(
                    $"{Table2} --method window --samples 50".Split(' '),
                    Table2Fasta,
                    ("DOTNET_PROCESSOR_COUNT", $"{cores}")
                )
                .Expect(0);

        var (one, many) = (OnCores(1), OnCores(7));

        Assert.Contains("sample 50, from chain 2", one.Output);
        Assert.Equal(one.Output, many.Output);
    }

    [Theory]
    [InlineData("--burn-in 20 --thin 1 --samples 30", "have not converged (the effective sample size is")]
    [InlineData("--burn-in 0 --samples 2", "too short to tell")]
    public void A_run_that_is_cut_short_by_hand_warns_and_so_does_its_summary(string flags, string warning)
    {
        var run = Sample($"--method edge {flags}", "--summary", home.Combine("s.sto"));

        var lines = File.ReadAllLines(home.Combine("s.sto"));
        Assert.Contains(warning, run.Errors);
        Assert.Contains("#=GF CC The chains were not shown to converge.", lines);
        Assert.Equal(("# STOCKHOLM 1.0", "//"), (lines[0], lines[^1]));
        Assert.Single(lines[^6..^1].Select(line => line.Length).Distinct());
    }

    private static bool AlignsGac(JsonNode rows)
    {
        (string Name, int Start)[] places = [("s1", 6), ("s2", 5), ("s3", 7), ("s4", 7)];
        int ColumnOf(string name, int position) =>
            ((string)rows[name]).Index().Where(symbol => symbol.Item != '-').ElementAt(position).Index;

        return Enumerable
            .Range(0, 3)
            .All(letter => places.Select(place => ColumnOf(place.Name, place.Start + letter)).Distinct().Count() == 1);
    }

    private static Tool Sample(string flags, params string[] files) =>
        Tool.Pipe([.. $"{Table2} {flags}".Split(' '), .. files], Table2Fasta).Expect(0);
}
