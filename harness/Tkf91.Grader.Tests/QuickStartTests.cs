using System.Text;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>What makes a command quick must not change what it says.</summary>
public class QuickStartTests
{
    [Fact]
    public void A_compiler_that_rehearsed_the_last_order_builds_the_next_one()
    {
        using var compiler = new StandbyCompiler();
        var course = Graded.OneCaseCourse with { OwnCompiler = compiler.Compile };
        Report Check(Sources sources)
        {
            compiler.WarmUp(course);
            return sources.Grade(course);
        }

        var (right, broken, crashing) = (
            Check(Sources.Plain),
            Check(Sources.PlainWith("?")),
            Check(Sources.PlainWith("throw null!;"))
        );

        Assert.Equal(
            [Status.Passed, Status.BuildFailed, Status.Failed],
            [right.Status, broken.Status, crashing.Status]
        );
    }

    [Fact]
    public void Without_its_precompiled_files_the_tool_gives_the_same_report()
    {
        using var folder = new ScratchFolder();
        Tool.Run("new", "csharp", folder.Combine("starter")).Expect(0);
        Tool Check() =>
            Tool.Execute([DotNet.Host, ".tkf91/tkf91.dll", "check", "--no-timing"], folder.Combine("starter"))
                .Expect(1);

        var usual = Check();
        foreach (
            var precompiled in Directory.GetDirectories(folder.Combine("starter/.tkf91"), OwnFiles.PrecompiledFolder)
        )
        {
            Directory.Delete(precompiled, recursive: true);
        }

        Assert.Equal(usual, Check());
    }

    [Fact]
    public void A_batch_on_all_cores_keeps_its_order_and_stops_at_its_first_bad_line()
    {
        // The long pairs come first, so that the later ones are done sooner.
        var lengths = Enumerable.Range(1, 300).Reverse().Select(number => number * number / 30 + 1).ToList();
        var lines = lengths.Select(length => $$"""{"a": "{{new string('A', length)}}", "b": "ACGT"}""").ToList();
        lines[250] = lines[251] = "{";
        using var folder = new ScratchFolder();
        var batch = folder.Write("batch.jsonl", Encoding.UTF8.GetBytes(string.Join('\n', lines)));

        var run = Tool.RunWith(["align", "--batch", batch], environment: ("DOTNET_PROCESSOR_COUNT", "4")).Expect(2);

        var rows = run.Output.Split('\n')[..^1].Select(line => ValuesJson.Parse(line).Text("alignedA"));
        Assert.Equal(lengths[..250], rows.Select(row => row.Count(letter => letter == 'A')));
        Assert.Contains("batch.jsonl, line 251: ", run.Errors);
    }
}
