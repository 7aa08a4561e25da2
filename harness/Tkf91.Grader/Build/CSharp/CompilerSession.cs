using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Runner;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>One confined compiler that takes order after order, and stands still between them.</summary>
internal sealed class CompilerSession : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly ChildProcess child;

    public CompilerSession(Course course)
    {
        Sandbox = course.Sandbox;
        var launch = ConfinedCompiler.Launch(Roles.StandBy, folder.Path) with { RunsOnlyOurCode = true };
        child = new(launch, BuildStep.SandboxFor(course));
    }

    public Sandbox Sandbox { get; }

    /// <summary>Does not wait for it. If the compiler could not start, the next order shows that.</summary>
    public void Rehearse(CompileOrder order) => TrySend(order, isRehearsal: true);

    /// <summary>Null if anything goes wrong, after which the session is of no more use.</summary>
    /// <param name="output">The folder for the assemblies.</param>
    public CompileResult? TryCompile(CompileOrder order, string output, TimeSpan limit)
    {
        child.Allow(limit);
        var isDone = TrySend(order, isRehearsal: false) && child.Output.ReadByte() == CompileHost.Done;
        if (!isDone || !child.Rest(pause: true))
            return null;

        foreach (var file in Directory.GetFiles(folder.Path))
            File.Move(file, Path.Combine(output, Path.GetFileName(file)), overwrite: true);
        return ConfinedCompiler.ResultIn(output);
    }

    public void Dispose()
    {
        child.Dispose();
        folder.Dispose();
    }

    private bool TrySend(CompileOrder order, bool isRehearsal)
    {
        var frame = Protocol.Frame(writer =>
        {
            writer.Write(isRehearsal);
            writer.Write(ConfinedCompiler.ToJson(order));
        });
        try
        {
            Protocol.Send(child.Input, frame);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
