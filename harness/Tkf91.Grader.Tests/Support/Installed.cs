using System.Text.Json.Nodes;
using Tkf91.Grader.Build;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>The packages, and the tool installed from them and from no feed.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "It lasts until the process ends."
)]
public sealed class Installed
{
    private static readonly Lazy<Installed> Once = new(() => new());

    private readonly ScratchFolder folder = new();

    private Installed()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();

        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Name;
        string[] asBuilt = ["--no-build", "-c", char.ToUpperInvariant(configuration[0]) + configuration[1..]];
        string[] pack = [DotNet.Host, "pack", .. asBuilt, "--disable-build-servers", "-m:1", "-o", Packages];
        Tool.Execute(pack, Repository.At(".")).Expect(0);

        Tool.Execute(
                [DotNet.Host, "tool", "install", "Tkf91Grader", "--source", Packages, "--tool-path", "bin"],
                folder.Path,
                ("NUGET_PACKAGES", folder.Combine("cache"))
            )
            .Expect(0);
    }

    public static Installed Shared => Once.Value;

    public string Packages => folder.Combine("packages");

    internal static JsonNode Json(string path) => JsonNode.Parse(File.ReadAllText(path));

    internal Tool Run(string inFolder, string arguments, params (string, string)[] environment) =>
        Tool.Execute(
            [folder.Combine("bin/tkf91"), .. arguments.Split(' ')],
            inFolder,
            [("DOTNET_ROOT", DotNet.Root), .. environment]
        );
}
