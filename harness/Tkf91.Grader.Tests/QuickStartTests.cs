using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>What makes a command quick must not change what it says.</summary>
public class QuickStartTests
{
    [Fact]
    public void A_compiler_keeps_nothing_of_one_submission_for_the_next()
    {
        using var compilers = new WarmCompilers();
        var course = compilers.Serving(Graded.OneCaseCourse);
        compilers.WarmUp(course);
        Sources[] submissions = [Sources.Plain, Sources.Plain.Without("Model.cs"), Sources.PlainWith("throw null!;")];

        var statuses = submissions.Select(sources => sources.Grade(course).Status);

        Assert.Equal([Status.Passed, Status.BuildFailed, Status.Failed], statuses);
    }

    [Fact]
    public void A_source_that_keeps_the_compiler_busy_fails_its_own_build_and_no_other()
    {
        using var compilers = new WarmCompilers();
        var course = compilers.Serving(Graded.OneCaseCourse);
        var hurried = course with { Limits = course.Limits with { BuildSeconds = 1 } };
        var chain = string.Concat(Enumerable.Repeat(".Trim()", 20_000));

        var busy = Sources.PlainWith($"a = a{chain};").Grade(hurried);
        var next = Sources.Plain.Grade(course);

        Assert.StartsWith("The build ", busy.Errors()[0].Message);
        Assert.Equal((Status.BuildFailed, "build-failed"), (busy.Status, Assert.Single(busy.Errors()).Code));
        next.AssertPassed();
    }

    [Theory]
    [InlineData("Tkf91", true)]
    [InlineData("Tkf91Sse3", false)]
    public void The_runner_that_finds_the_entries_stays_only_for_the_first_session_of_the_scalar_one(
        string method,
        bool stays
    )
    {
        using var folder = new ScratchFolder();
        var assembly = Sources.Plain.Edit(" Tkf91(", $" {method}(").Compile();
        var prepared = new Builder([new("Work.dll", assembly)], folder, Graded.OneCaseCourse).Build(keepsRunner: true);
        bool IsRunning(string entry, Scrutiny scrutiny = Scrutiny.None)
        {
            using var session = (RunnerSession)((IEntryCode)prepared.Built.Code).Open(entry, scrutiny);
            return session.Child is not null;
        }

        Assert.Single(prepared.Searches, search => search.Callable);
        Assert.False(IsRunning("sse3"));
        Assert.False(IsRunning("scalar", Scrutiny.EveryPrint));
        Assert.Equal(stays, IsRunning("scalar"));
        Assert.False(IsRunning("scalar"));
    }

    [Fact]
    public void Without_its_precompiled_files_the_tool_gives_the_same_report()
    {
        using var folder = new ScratchFolder();

        // Shrinking ends by itself long before this limit, so the slower tool finds the same example.
        using var course = new SmallClass("[limits]\nshrink-seconds = 60");
        Tool.Run("new", "csharp", folder.Combine("starter")).Expect(0);
        course.Add("work", Sources.PlainWith("throw new FormatException();"));
        string[] check = [DotNet.Host, ".tkf91/tkf91.dll", .. course.Check(course.At("class/work"))];
        Tool Check() => Tool.Execute(check, folder.Combine("starter")).Expect(1);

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

        var run = Tool.RunApart(["align", "--batch", batch], environment: ("DOTNET_PROCESSOR_COUNT", "4")).Expect(2);

        var rows = run.Output.Split('\n')[..^1].Select(line => ValuesJson.Parse(line).Text("alignedA"));
        Assert.Equal(lengths[..250], rows.Select(row => row.Count(letter => letter == 'A')));
        Assert.Contains("batch.jsonl, line 251: ", run.Errors);
    }
}
