using System.Reflection;
using System.Runtime.CompilerServices;

namespace Tkf91.Grader.Tests;

internal static class Repository
{
    private static readonly string Root = typeof(Repository)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(item => item.Key == "RepositoryRoot")
        .Value;

    public static string At(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    [ModuleInitializer]
    internal static void FindRoslyn() =>
        Runner.Compiling.CompileHost.UseRoslynIn(Path.GetDirectoryName(Processes.DotNet.Compiler));

    [ModuleInitializer]
    internal static void ConfigureSnapshots()
    {
        Verifier.UseProjectRelativeDirectory("Snapshots");
        DiffEngine.DiffRunner.Disabled = true;
    }
}
