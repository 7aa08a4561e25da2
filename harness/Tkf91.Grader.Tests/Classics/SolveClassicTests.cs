using System.Text;
using System.Text.Json.Nodes;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>What <c>tkf91 solve</c> does alike for all classical methods, and the tools for several sequences.</summary>
public sealed class SolveClassicTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task What_they_print_for_people_and_for_programs()
    {
        Write("family.fa", ">first one\r\nacgu uacg\r\n>second\r\nACGTACG\r\n>third\r\nAGGTTAGG\r\n");
        Write("rows.fa", ">first\nACGTTACGAACC\n>second\nACG-TACGAGCC\n>third\nTGCAATGCTTGG\n");
        Write("proteins.fa", ">x\nHEAGAWGHEE*\n>y\nPAWHEAE\n");
        Write("lines.jsonl", "{\"a\": \"TA-GGC\", \"b\": \"AATCGG\"}\n{\"a\": \"AC\", \"b\": \"A\"}\n");
        Write("mixed.jsonl", """{"sequences": ["acg", "ACG"]}""");
        string[] commands =
        [
            "solve sum-of-pairs family.fa",
            "solve --json centre-star family.fa",
            "solve centre-star proteins.fa --fasta",
            "solve distances rows.fa",
            "solve distances family.fa",
            "solve distances --batch lines.jsonl",
            "solve centre-star --batch mixed.jsonl",
            "solve pam rows.fa --distance 40",
            "solve pam rows.fa --distance far",
            "solve pam rows.fa --distanse 40",
        ];

        return Verify(string.Join('\n', commands.Select(Transcript)));
    }

    [Theory]
    [InlineData("distances", "distances", "jukesCantor kimura")]
    [InlineData("edit-distance", "edit-distance", "distance")]
    [InlineData("global", "global", "score")]
    [InlineData("local", "local", "score")]
    [InlineData("mums", "mums", "matches")]
    [InlineData("sum-of-pairs", "sum-of-pairs", "cost")]
    [InlineData("centre-star", "sum-of-pairs", "centreStarBound")]
    public void A_batch_gives_the_confirmed_answers(string id, string file, string keys)
    {
        var path = Repository.At($"testdata/answers/{file}.jsonl");
        var expected = File.ReadAllLines(path).Select(line => JsonNode.Parse(line).AsObject()).ToList();

        var lines = Tool.Run("solve", id, "--batch", path).Expect(0).Output.TrimEnd().Split('\n');

        Assert.Equal(expected.Count, lines.Length);
        foreach (var (right, ours) in expected.Zip(lines.Select(line => JsonNode.Parse(line).AsObject())))
        {
            Assert.All(keys.Split(' '), key =>
            {
                Assert.True(ours.ContainsKey(key));
                if (right[key] is JsonValue number)
                    Assert.Equal((double)number, (double)ours[key], tolerance: 1e-6);
                else
                    Assert.Equal(right[key]?.ToJsonString(), ours[key]?.ToJsonString());
            });
        }
    }

    private void Write(string name, string text) => folder.Write(name, Encoding.UTF8.GetBytes(text));

    private string Transcript(string command)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "tkf91.dll");
        var run = Tool.Execute([DotNet.Host, program, .. command.Split(' ')], folder.Path);
        return $"$ tkf91 {command}\n{run.Output}{run.Messages}[exit {run.ExitCode}]\n";
    }
}
