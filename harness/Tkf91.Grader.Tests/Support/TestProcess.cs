using System.Runtime.CompilerServices;

namespace Tkf91.Grader.Tests;

/// <summary>Sets up the process in which the tests run, before the first of them.</summary>
internal static class TestProcess
{
    private static readonly string[] CiVariables =
    [
        "GITHUB_ACTIONS",
        "GITHUB_STEP_SUMMARY",
        "GITHUB_WORKSPACE",
        "RUNNER_ENVIRONMENT",
        "GITLAB_CI",
    ];

    [ModuleInitializer]
    internal static void FindRoslyn() =>
        Runner.Compiling.CompileHost.UseRoslynIn(Path.GetDirectoryName(Processes.DotNet.Compiler));

    [ModuleInitializer]
    internal static void ConfigureSnapshots()
    {
        Verifier.UseProjectRelativeDirectory("Snapshots");
        DiffEngine.DiffRunner.Disabled = true;
    }

    /// <summary>The tool must not take the CI in which these tests may run for that of a student.</summary>
    [ModuleInitializer]
    internal static void HideCi()
    {
        foreach (var name in CiVariables)
            Environment.SetEnvironmentVariable(name, null);
    }
}
