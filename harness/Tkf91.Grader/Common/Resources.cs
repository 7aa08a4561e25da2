using System.Reflection;

namespace Tkf91.Grader.Common;

/// <summary>The files that the grader carries inside itself, where no submission can find them.</summary>
internal static class Resources
{
    public static string Text(string name) => Text(typeof(Resources).Assembly, name);

    public static string Text(Assembly assembly, string name) =>
        Find(assembly, name) ?? throw new HarnessException($"this build of the grader lacks {name}.");

    /// <summary>Null if the assembly has no such file.</summary>
    public static string? Find(Assembly assembly, string name)
    {
        if (assembly.GetManifestResourceStream(name) is not { } stream)
            return null;

        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
