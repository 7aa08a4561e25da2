namespace Tkf91.Grader.Profiling.Places;

/// <summary>How the names of the system's libraries start.</summary>
internal static class Libraries
{
    public static string[] Math { get; } = ["libm.", "libm-"];

    public static string[] C { get; } = ["libc.", "libc-"];

    public static string[] Cpp { get; } = ["libstdc++", "libc++"];

    public static string[] Runtime { get; } = ["libcoreclr", "libclrgc", "libSystem.Native"];
}
