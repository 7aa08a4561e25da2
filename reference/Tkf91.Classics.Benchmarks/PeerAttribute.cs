using System.Runtime.InteropServices;

namespace Tkf91.Classics.Benchmarks;

/// <summary>Marks a benchmark of another program, which is left out where that is not installed.</summary>
/// <param name="file">Its shared library, or its name on the PATH.</param>
/// <param name="package">Debian's.</param>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class PeerAttribute(string file, string package) : Attribute
{
    public string File => file;

    public string Package => package;

    public bool IsInstalled => NativeLibrary.TryLoad(file, out _) || Folders.Any(HasProgram);

    private static string[] Folders => Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];

    private bool HasProgram(string folder) => Path.Exists(Path.Combine(folder, file));
}
