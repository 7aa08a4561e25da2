using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>The small library with which the runner reports where native code crashed.</summary>
internal static class CrashWatch
{
    private const string Source = "crash-watch.c";
    private const string Library = "crash-watch.so";

    private static readonly ConcurrentDictionary<CToolchain, byte[]> Built = [];

    /// <summary>
    /// Puts it in the folder and gives its path. Empty where it cannot be had, and crashes then name no line.
    /// </summary>
    public static string WriteTo(ScratchFolder folder, Course course)
    {
        var isSupported = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        if (!isSupported || CToolchain.Find(course.Sandbox) is not { } tools)
            return "";

        var library = Built.GetOrAdd(tools, _ => Compile(tools, course));
        return library.Length == 0 ? "" : folder.Write(Library, library);
    }

    private static byte[] Compile(CToolchain tools, Course course)
    {
        using var folder = new ScratchFolder();
        folder.Write(Source, Encoding.UTF8.GetBytes(Resources.Text($"native/{Source}")));
        string[] command = [tools.C, "-shared", "-fPIC", "-pthread", Source, "-o", Library, "-ldl", "-Wl,-z,now"];
        var (exitCode, _) = BuildStep.Run(new(command, folder.Path), course);
        return exitCode == 0 ? File.ReadAllBytes(folder.Combine(Library)) : [];
    }
}
