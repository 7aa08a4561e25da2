using System.Reflection;
using System.Runtime.InteropServices;

namespace Tkf91.Grader.Processes;

/// <summary>Where the grader's own assemblies lie.</summary>
internal static class OwnFiles
{
    public const string PrecompiledFolder = "precompiled";

    /// <summary>The file that the JIT compiles, as it does a submission.</summary>
    public static string Portable(Assembly assembly) => Path.Combine(AppContext.BaseDirectory, NameOf(assembly));

    /// <summary>The precompiled file, where there is one for this system.</summary>
    public static string QuickToStart(Assembly assembly)
    {
        var precompiled = Path.Combine(AppContext.BaseDirectory, PrecompiledFolder, NameOf(assembly));
        var fits = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        return fits && File.Exists(precompiled) ? precompiled : Portable(assembly);
    }

    private static string NameOf(Assembly assembly) => $"{assembly.GetName().Name}.dll";
}
