using System.Text;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>
/// Keeps a confined compiler warmed up for the next order. Each process takes one order and no more, so nothing of one
/// check can reach the next.
/// </summary>
internal sealed class StandbyCompiler : IDisposable
{
    private const string Sample = """
        public static class Sample
        {
            public static (double, string) Sum(string text, double[] weights)
            {
                var sums = new double[text.Length + 1];
                for (var i = 0; i < text.Length; i++)
                    sums[i + 1] = text[i] == 'A' ? sums[i] : Math.Max(sums[i], weights[i % 4]);
                return (sums[text.Length], text);
            }
        }
        """;

    private CompileOrder? lastOrder;
    private Waiting? waiting;

    /// <summary>Starts a compiler, which rehearses the last order or else a sample.</summary>
    public void WarmUp(Course course)
    {
        if (waiting is not null || DotNet.Compiler is null)
            return;

        var folder = new ScratchFolder();
        var launch = ConfinedCompiler.Launch(Roles.StandBy, folder.Path) with { RunsOnlyOurCode = true };
        var child = new ChildProcess(launch, BuildStep.SandboxFor(course));
        waiting = new(child, folder, course.Sandbox);
        var rehearsal = ConfinedCompiler.ToJson(lastOrder ?? SampleOrder(course));
        try
        {
            Protocol.Send(child.Input, Protocol.Frame(writer => writer.Write(rehearsal)));
        }
        catch (IOException)
        {
            // It could not start, which the usual way of compiling will explain.
            Dispose();
        }
    }

    public CompileResult Compile(CompileOrder order, string output, string readable, Course course)
    {
        // What it may read was fixed when it started, before any submitted file had been laid out.
        var readsFiles = order.Libraries.Length > 0 || order.Projects.Any(one => one.Settings.Resources.Count > 0);
        var result = readsFiles ? null : TryWaiting(order, output, course);
        Dispose();

        result ??= ConfinedCompiler.Compile(order, output, readable, course);
        lastOrder = readsFiles ? null : order;
        return result;
    }

    public void Dispose()
    {
        waiting?.Child.Dispose();
        waiting?.Folder.Dispose();
        waiting = null;
    }

    private static CompileOrder SampleOrder(Course course)
    {
        var file = new SubmittedFile("Sample.cs", Encoding.UTF8.GetBytes(Sample));
        var project = new Project("sample", Standing.WithoutProject, [file.Path], Uses: [], ProjectSettings.Default);
        return ConfinedCompiler.Order(course.Contract, [file], [project], libraries: []);
    }

    /// <summary>Null if anything goes wrong, since the rehearsal may be to blame.</summary>
    private CompileResult? TryWaiting(CompileOrder order, string output, Course course)
    {
        if (waiting is not var (child, folder, sandbox) || sandbox != course.Sandbox)
            return null;

        folder.Write(CompileOrder.FileName, ConfinedCompiler.ToJson(order));
        child.Allow(course.Limits.Build);
        child.Input.Close();
        if (child.WaitForEnd().Ending is not { Stop: Stop.Exited, ExitCode: 0 })
            return null;

        foreach (var file in Directory.GetFiles(folder.Path))
            File.Move(file, Path.Combine(output, Path.GetFileName(file)), overwrite: true);
        return ConfinedCompiler.ResultIn(output);
    }

    private sealed record Waiting(ChildProcess Child, ScratchFolder Folder, Sandbox Sandbox);
}
