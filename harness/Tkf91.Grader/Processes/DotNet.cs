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
    public static IEnumerable<string> ReferenceAssemblies
    {
        get
        {
            var packs = Path.Combine(Root, "packs", "Microsoft.NETCore.App.Ref");
            if (Newest(packs, Path.Combine("ref", $"net{Environment.Version.Major}.0")) is { } pack)
                return Directory.GetFiles(pack, "*.dll");

            var trusted = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
            return trusted.Split(Path.PathSeparator).Where(file => Path.GetDirectoryName(file) == Runtime);
        }
    }

    private static string FindRoot()
    {
        if (!IsSelfContained)
            return Path.Combine(Runtime, "..", "..", "..");
        return Environment.GetEnvironmentVariable("DOTNET_ROOT") is [_, ..] named ? named : Runtime;
    }

    /// <summary>
    /// A path inside one of the folders that are named for versions: the newest of our own release, or else of the
    /// nearest later one.
    /// </summary>
    private static string? Newest(string parent, string inside)
    {
        if (!Directory.Exists(parent))
            return null;

        var paths =
            from folder in Directory.GetDirectories(parent)
            let version = VersionOf(folder)
            let path = Path.Combine(folder, inside)
            where version?.Major >= Environment.Version.Major && Path.Exists(path)
            orderby version!.Major, version descending
            select path;
        return paths.FirstOrDefault();
    }

    private static Version? VersionOf(string folder) =>
        Version.TryParse(Path.GetFileName(folder).Split('-')[0], out var version) ? version : null;
}
