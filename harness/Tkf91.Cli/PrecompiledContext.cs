using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Tkf91.Cli;

/// <summary>Loads assemblies from the folder that <c>Precompile.targets</c> writes, so that they need no JIT.</summary>
internal sealed class PrecompiledContext() : AssemblyLoadContext("precompiled")
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "precompiled");

    /// <summary>This program in its precompiled form. Null if it is that already, or if this system has none.</summary>
    public static Assembly? OtherSelf()
    {
        var self = typeof(PrecompiledContext).Assembly;
        var fits = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        return fits && GetLoadContext(self) == Default ? new PrecompiledContext().Load(self.GetName()) : null;
    }

    protected override Assembly? Load(AssemblyName name)
    {
        var file = Path.Combine(Folder, name.Name + ".dll");
        return File.Exists(file) ? LoadFromAssemblyPath(file) : null;
    }
}
