using System.Collections.Concurrent;
using System.Text;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>
/// Keeps confined compilers from one order to the next, since nearly all of a first compilation goes into loading the
/// compiler. They read nothing of a submission but the text of its sources, and run none of its code.
/// </summary>
internal sealed class WarmCompilers : IDisposable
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

    private readonly ConcurrentStack<CompilerSession> idle = new();

    public Course Serving(Course course) => course with { OwnCompiler = Compile };

    /// <summary>Starts a compiler and has it rehearse a sample.</summary>
    public void WarmUp(Course course)
    {
        if (DotNet.Compiler is null)
            return;

        var session = new CompilerSession(course);
        session.Rehearse(SampleOrder(course));
        idle.Push(session);
    }

    public void Dispose()
    {
        while (idle.TryPop(out var session))
            session.Dispose();
    }

    /// <inheritdoc cref="ConfinedCompiler.Compile"/>
    private CompileResult Compile(CompileOrder order, string output, string readable, Course course)
    {
        // What a compiler may read is fixed when it starts.
        var readsFiles = order.Libraries.Length > 0 || order.Projects.Any(one => one.Settings.Resources.Count > 0);
        if (readsFiles)
            return ConfinedCompiler.Compile(order, output, readable, course);

        var session = Take(course);
        if (session.TryCompile(order, output, course.Limits.Build) is { } result)
        {
            idle.Push(session);
            return result;
        }

        // An earlier order may be to blame, so only a new process can fail a submission.
        session.Dispose();
        return ConfinedCompiler.Compile(order, output, readable, course);
    }

    private static CompileOrder SampleOrder(Course course)
    {
        var file = new SubmittedFile("Sample.cs", Encoding.UTF8.GetBytes(Sample));
        var project = new Project("sample", Standing.WithoutProject, [file.Path], Uses: [], ProjectSettings.Default);
        return ConfinedCompiler.Order(course.Contract, [file], [project], libraries: []);
    }

    // One that was started before the sandbox had been tried may have another than the course.
    private CompilerSession Take(Course course)
    {
        while (idle.TryPop(out var session))
        {
            if (session.Sandbox == course.Sandbox)
                return session;

            session.Dispose();
        }

        return new(course);
    }
}
