using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>Has a runner compile C#, since a source file can crash a compiler or keep it busy for ever.</summary>
internal static class ConfinedCompiler
{
    // The compiler ends after a second or two, before optimizing most of its methods would pay for itself.
    private static readonly Dictionary<string, string> QuickStart = new()
    {
        ["DOTNET_TieredPGO"] = "0",
        ["DOTNET_TC_CallCountThreshold"] = "4000",
        ["DOTNET_gcConcurrent"] = "0",
    };

    /// <param name="libraries">The paths of the assemblies that the sources may use, besides the framework.</param>
    public static CompileOrder Order(
        Contract contract,
        IEnumerable<SubmittedFile> sources,
        Project[] projects,
        string[] libraries
    )
    {
        RequireSdk();
        string[] framework = [.. DotNet.ReferenceAssemblies];
        var texts = sources.Select(file => new SourceFile(
            file.Path,
            TextFile.Decode(file.Content),
            file.WasSavedAsText
        ));
        return new(
            contract,
            framework,
            libraries,
            GeneratorFolder(framework),
            [.. texts],
            projects,
            ProjectSettings.Default
        );
    }

    /// <param name="output">The folder for the assemblies.</param>
    /// <param name="readable">The folder that holds all else that the order names of the submission.</param>
    /// <exception cref="SubmissionException">The compiler could not even finish.</exception>
    public static CompileResult Compile(CompileOrder order, string output, string readable, Course course)
    {
        File.WriteAllBytes(Path.Combine(output, CompileOrder.FileName), ToJson(order));
        var (exitCode, log) = BuildStep.Run(Launch(Roles.Compile, output) with { Readable = [readable] }, course);
        if (log.Contains("Stack overflow."))
        {
            const string Message = "The code is nested too deeply for the compiler. Split the longest expression.";
            throw new SubmissionException("build-failed", Message);
        }

        if (exitCode != 0)
            throw new HarnessException($"the C# compiler exited with code {exitCode}: {SafeText.Excerpt(log)}");

        return ResultIn(output);
    }

    public static Launch Launch(string role, string folder) =>
        new(Sandbox.Runner(role, Path.GetDirectoryName(DotNet.Compiler)!), folder) { Environment = QuickStart };

    public static byte[] ToJson(CompileOrder order) =>
        JsonSerializer.SerializeToUtf8Bytes(order, CompileJson.Default.CompileOrder);

    public static CompileResult ResultIn(string folder)
    {
        var resultJson = File.ReadAllBytes(Path.Combine(folder, CompileResult.FileName));
        return JsonSerializer.Deserialize(resultJson, CompileJson.Default.CompileResult)!;
    }

    private static void RequireSdk()
    {
        if (DotNet.Compiler is null)
        {
            throw new HarnessException(
                $"compiling C# needs the .NET {Environment.Version.Major} SDK, and {DotNet.Root} has only a runtime."
            );
        }
    }

    private static string? GeneratorFolder(string[] framework)
    {
        var pack = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(framework[0])!, "..", ".."));
        var folder = Path.Combine(pack, "analyzers", "dotnet", "cs");
        return Directory.Exists(folder) ? folder : null;
    }
}
