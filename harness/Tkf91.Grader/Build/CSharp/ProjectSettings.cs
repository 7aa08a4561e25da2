using System.Text.RegularExpressions;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>What a project's properties mean for the compiler.</summary>
internal static partial class ProjectSettings
{
    private const int Framework = 10;
    private const int OldestFramework = 5;

    // .NET 10 comes with C# 14, and each earlier release with one less.
    private const int LanguageAhead = 4;

    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    /// <summary>Those of a new project.</summary>
    public static Settings Default { get; } =
        new(
            LanguageVersion: $"{Framework + LanguageAhead}",
            Symbols: FrameworkSymbols(Framework),
            Usings: [.. ImplicitUsings.Select(Global)],
            ChecksOverflow: false,
            Silenced: [],
            Resources: []
        );

    /// <param name="resources">Each embedded file's path on disk, by its name.</param>
    public static Settings Of(ProjectFile project, Dictionary<string, string> resources)
    {
        var framework = Math.Clamp(ReleaseOf(project["TargetFramework"]) ?? Framework, OldestFramework, Framework);
        var ownSymbols = Words(project["DefineConstants"]).Where(word => Identifier().IsMatch(word));
        return new(
            LanguageVersion: project["LangVersion"] is [_, ..] version ? version : $"{framework + LanguageAhead}",
            Symbols: [.. FrameworkSymbols(framework), .. ownSymbols],
            Usings: [.. Usings(project)],
            ChecksOverflow: project.Flag("CheckForOverflowUnderflow") == true,
            Silenced: [.. Words(project["NoWarn"]).Select(WarningId)],
            Resources: resources
        );
    }

    /// <summary>8 for net8.0. Null for .NET Standard, the .NET Framework and anything else.</summary>
    public static int? ReleaseOf(string target) =>
        Target().Match(target) is { Success: true } match
            ? int.Parse(match.Groups["major"].ValueSpan, provider: null)
            : null;

    private static string[] FrameworkSymbols(int framework) =>
        [
            "RELEASE",
            "TRACE",
            "NET",
            "NETCOREAPP",
            $"NET{framework}_0",
            "NETCOREAPP2_0_OR_GREATER",
            "NETCOREAPP2_1_OR_GREATER",
            "NETCOREAPP3_0_OR_GREATER",
            "NETCOREAPP3_1_OR_GREATER",
            .. Enumerable
                .Range(OldestFramework, framework - OldestFramework + 1)
                .Select(major => $"NET{major}_0_OR_GREATER"),
        ];

    private static string[] Words(string list) =>
        list.Split([';', ',', ' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static string WarningId(string written) =>
        written.All(char.IsAsciiDigit) ? $"CS{written.PadLeft(4, '0')}" : written.ToUpperInvariant();

    /// <summary>What stands between <c>global using</c> and the name.</summary>
    private static string LeadOf(ProjectItem item)
    {
        if (item["Alias"] is [var alias])
            return $"{alias} = ";

        return item["Static"].Contains("true", StringComparer.OrdinalIgnoreCase) ? "static " : "";
    }

    private static string Global(string name) => $"global::{name}";

    private static List<string> Usings(ProjectFile project)
    {
        // A source with #: lines has them unless it says otherwise, and a project file only if it says so.
        var hasImplicit = project.Flag("ImplicitUsings") ?? project.File.Extension == ".cs";
        List<string> usings = hasImplicit ? [.. Default.Usings] : [];
        foreach (var item in project.ItemsOf("Using"))
        {
            var lead = LeadOf(item);
            usings.AddRange(item["Include"].Select(name => lead + Global(name)));
            usings.RemoveAll(item["Remove"].Select(Global).Contains);
        }

        return usings;
    }

    [GeneratedRegex(@"\bnet(?<major>[0-9]{1,2})\.")]
    private static partial Regex Target();

    [GeneratedRegex(@"^[\p{L}_]\w*$")]
    private static partial Regex Identifier();
}
