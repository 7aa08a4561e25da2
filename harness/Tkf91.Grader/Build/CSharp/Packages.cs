using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>
/// The NuGet packages that a course allows. The SDK restores them by the course's names, never by a student's.
/// </summary>
internal static class Packages
{
    private static readonly TimeSpan RestoreLimit = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan PollTime = TimeSpan.FromMilliseconds(100);
    private static readonly ConcurrentDictionary<string, Lazy<string[]>> Restored = new();

    public static string NameOf(string package) => package.Split('@')[0];

    /// <summary>The paths of their assemblies, and of those that they depend on.</summary>
    /// <param name="courseFolder">A NuGet.Config there names the feeds.</param>
    public static IReadOnlyList<string> Assemblies(IReadOnlyList<string> packages, string courseFolder)
    {
        var key = $"{courseFolder} {string.Join(' ', packages)}";
        return Restored.GetOrAdd(key, _ => new(() => Restore(packages, courseFolder))).Value;
    }

    private static string[] Restore(IReadOnlyList<string> packages, string courseFolder)
    {
        using var folder = new ScratchFolder();
        var text = Project(packages, courseFolder).ToString();
        RunRestore(folder.Write("packages.csproj", Encoding.UTF8.GetBytes(text)), folder);
        return AssembliesIn(JsonNode.Parse(File.ReadAllText(folder.Combine("obj/project.assets.json")))!);
    }

    private static void RunRestore(string project, ScratchFolder folder)
    {
        string[] arguments = ["restore", project, "--disable-build-servers", "--verbosity", "quiet"];
        var start = new ProcessStartInfo(DotNet.Host, arguments)
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!EndsInTime(process))
            process.Kill(entireProcessTree: true);

        process.WaitForExit();
        if (process.ExitCode == 0)
            return;

        var log = SafeText.Excerpt((output.Result + errors.Result).Replace($"{project} : ", ""));
        throw new HarnessException(
            "the packages that the course allows could not be restored. "
                + $"Check the network, and build.packages in the course file. {log}"
        );
    }

    // One long wait would also count the time for which the grader was suspended.
    private static bool EndsInTime(Process process)
    {
        var clock = new AwakeClock();
        while (clock.Elapsed < RestoreLimit)
        {
            if (process.WaitForExit(PollTime))
                return true;
        }

        return false;
    }

    private static XElement Project(IReadOnlyList<string> packages, string courseFolder)
    {
        var properties = new XElement(
            "PropertyGroup",
            new XElement("TargetFramework", $"net{Environment.Version.Major}.0"),
            new XElement("RestoreRootConfigDirectory", Path.GetFullPath(courseFolder)),
            new XElement("NuGetAudit", false)
        );
        var references = new XElement("ItemGroup", packages.Select(Reference));
        return new("Project", new XAttribute("Sdk", "Microsoft.NET.Sdk"), properties, references);
    }

    private static XElement Reference(string package)
    {
        var version = package.Split('@').ElementAtOrDefault(1) ?? "*";
        return new("PackageReference", new XAttribute("Include", NameOf(package)), new XAttribute("Version", version));
    }

    /// <param name="assets">The project.assets.json that a restore writes.</param>
    private static string[] AssembliesIn(JsonNode assets)
    {
        var libraries = assets["targets"]!.AsObject().First().Value!.AsObject();
        var inCache =
            from library in libraries
            from asset in library.Value!["runtime"]?.AsObject() ?? []
            where asset.Key.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
            select Path.Combine((string)assets["libraries"]![library.Key]!["path"]!, asset.Key);

        string Located(string path) =>
            assets["packageFolders"]!.AsObject().Select(cache => Path.Combine(cache.Key, path)).First(File.Exists);
        return [.. inCache.Select(Located)];
    }
}
