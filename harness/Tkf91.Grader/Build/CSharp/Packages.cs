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
    private static readonly ConcurrentDictionary<string, Lazy<string[]>> Restored = new();

    public static string NameOf(string package) => package.Split('@')[0];

    /// <summary>The paths of their assemblies, and of those that they depend on.</summary>
    /// <param name="courseFolder">A NuGet.Config there names the feeds.</param>
    public static IReadOnlyList<string> Assemblies(IReadOnlyList<string> packages, string courseFolder) =>
        Restored
            .GetOrAdd($"{courseFolder} {string.Join(' ', packages)}", _ => new(() => Restore(packages, courseFolder)))
            .Value;

    private static string[] Restore(IReadOnlyList<string> packages, string courseFolder)
    {
        using var folder = new ScratchFolder();
        var project = folder.Write(
            "packages.csproj",
            Encoding.UTF8.GetBytes(Project(packages, courseFolder).ToString())
        );
        var start = new ProcessStartInfo(
            DotNet.Host,
            ["restore", project, "--disable-build-servers", "--verbosity", "quiet"]
        )
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(RestoreLimit))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            var log = SafeText.Excerpt((output.Result + errors.Result).Replace($"{project} : ", ""));
            throw new HarnessException(
                $"the packages that the course allows could not be restored. Check the network, and build.packages in the course file. {log}"
            );
        }

        return AssembliesIn(JsonNode.Parse(File.ReadAllText(folder.Combine("obj/project.assets.json")))!);
    }

    private static XElement Project(IReadOnlyList<string> packages, string courseFolder) =>
        new(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            new XElement(
                "PropertyGroup",
                new XElement("TargetFramework", $"net{Environment.Version.Major}.0"),
                new XElement("RestoreRootConfigDirectory", Path.GetFullPath(courseFolder)),
                new XElement("NuGetAudit", false)
            ),
            new XElement(
                "ItemGroup",
                packages.Select(package => new XElement(
                    "PackageReference",
                    new XAttribute("Include", NameOf(package)),
                    new XAttribute("Version", package.Split('@').ElementAtOrDefault(1) ?? "*")
                ))
            )
        );

    private static string[] AssembliesIn(JsonNode assets) =>
        [
            .. from library in assets["targets"]!.AsObject().First().Value!.AsObject()
            from asset in library.Value!["runtime"]?.AsObject() ?? []
            where asset.Key.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
            let inCache = Path.Combine((string)assets["libraries"]![library.Key]!["path"]!, asset.Key)
            select assets["packageFolders"]!
                .AsObject()
                .Select(cache => Path.Combine(cache.Key, inCache))
                .First(File.Exists),
        ];
}
