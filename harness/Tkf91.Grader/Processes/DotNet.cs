using System.Runtime.InteropServices;

namespace Tkf91.Grader.Processes;

/// <summary>The .NET installation that the grader itself runs on.</summary>
internal static class DotNet
{
    public static string Runtime { get; } = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());

    /// <summary>Whether the grader was published with a runtime of its own, and so apart from any SDK.</summary>
    public static bool IsSelfContained { get; } =
        Runtime == Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);

    public static string Root { get; } = Path.GetFullPath(FindRoot());

    public static string Host { get; } = Path.Combine(Root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    /// <summary>The SDK's own C# compiler, which is precompiled and so starts in a fraction of a second.</summary>
    public static string? Compiler => Newest(Path.Combine(Root, "sdk"), Path.Combine("Roslyn", "bincore", "csc.dll"));

    /// <summary>The SDK's reference assemblies, or else the runtime's own, which serve as well.</summary>
    public static IEnumerable<string> ReferenceAssemblies =>
        Newest(
            Path.Combine(Root, "packs", "Microsoft.NETCore.App.Ref"),
            Path.Combine("ref", $"net{Environment.Version.Major}.0")
        )
            is { } pack
            ? Directory.GetFiles(pack, "*.dll")
            : ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(file => Path.GetDirectoryName(file) == Runtime);

    private static string FindRoot()
    {
        if (!IsSelfContained)
            return Path.Combine(Runtime, "..", "..", "..");
        return Environment.GetEnvironmentVariable("DOTNET_ROOT") is [_, ..] named ? named : Runtime;
    }

    private static string? Newest(string parent, string inside) =>
        (Directory.Exists(parent) ? Directory.GetDirectories(parent) : [])
            .Select(folder =>
                (
                    Path: Path.Combine(folder, inside),
                    Version: Version.TryParse(Path.GetFileName(folder).Split('-')[0], out var version) ? version : null
                )
            )
            .Where(item => item.Version?.Major >= Environment.Version.Major && Path.Exists(item.Path))
            .OrderBy(item => item.Version!.Major)
            .ThenByDescending(item => item.Version)
            .Select(item => item.Path)
            .FirstOrDefault();
}
