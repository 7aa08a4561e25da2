using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>Skips a test, with the reason, on a machine that lacks what it needs.</summary>
internal static class Needs
{
    public static void Tools(params string[] names)
    {
        Skip.If(names.Length > 0 && !OperatingSystem.IsLinux(), "needs Linux");
        foreach (var name in names)
            Skip.If(Graded.DefaultCourse.Sandbox.Find(name) is null, $"needs {name}");
    }

    public static void Sandbox() =>
        Skip.IfNot(Graded.Containment.Holds, $"needs containment, and has {Graded.Containment.Method}");

    public static void Avx() => Skip.IfNot(InstructionSet.Avx.IsOnThisCpu(), "needs a CPU with AVX");
}
