using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Build;

/// <summary>Compiles C# sources with fixed settings. A student's project files could run any command, so they are never run.</summary>
internal static partial class CSharpBuild
{
    private const string Output = "Submission.dll";
    private const string NeedsExecutable = "CS8805", NeedsMain = "CS5001";

    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks"];

    public static ManagedSubmission Compile(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        var (own, leftOut) = CSharpSources.Choose(files);
        var libraries = Assemblies.Copy(files.Where(file => Assemblies.IsManaged(file) && !file.Name.Equals(Output, StringComparison.OrdinalIgnoreCase)), folder);

        // Each source sits alone in a numbered folder under a plain name, so that no name can read as a compiler option.
        var placed = own.Index().ToDictionary(source => source.Item, source => $"src/{source.Index}/{PlainName(source.Item.Path)}");
        foreach (var (source, path) in placed)
            folder.Write(path, Encoding.UTF8.GetBytes(source.Text));
        folder.Write("ImplicitUsings.cs", Encoding.UTF8.GetBytes(string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n"))));

        (bool Built, string Log, IReadOnlyList<CompilerMessage> Messages) Attempt(IEnumerable<CSharpSource> sources)
        {
            string[] inputs = [.. DotNet.ReferenceAssemblies.Concat(libraries).Select(file => $"-reference:\"{file}\""), "ImplicitUsings.cs", .. sources.Select(source => placed[source])];

            // Top-level statements need an executable, and nothing else may have one without a Main.
            var (built, log) = RunCompiler(sources.Any(source => source.SeemsTopLevel) ? "exe" : "library", inputs, folder, course);
            if (!built && (log.Contains(NeedsExecutable) || log.Contains(NeedsMain)))
                (built, log) = RunCompiler(log.Contains(NeedsExecutable) ? "exe" : "library", inputs, folder, course);
            return (built, log, CompilerMessage.Parse(placed.Aggregate(log.Replace('\\', '/'), (text, source) => text.Replace(source.Value, source.Key.Path))));
        }

        var result = Attempt(own);
        if (!result.Built && CSharpSources.ClashingPrograms(own, result.Messages) is [_, ..] programs && Attempt(own.Except(programs)) is { Built: true } second)
            (result, leftOut) = (second, [.. leftOut, .. programs.Select(source => Finding.Note("file-left-out", $"{source.Path} is one of several programs, so it was not compiled."))]);
        if (!result.Built)
            throw CSharpSources.SeveralVersions(own, result.Messages) ?? CompilerMessage.Failure(result.Messages, result.Log);

        return ManagedSubmission.Of("C# sources", [folder.Combine(Output), .. libraries], folder.Path, course) with { Notes = leftOut, Warnings = result.Messages };
    }

    private static (bool Built, string Log) RunCompiler(string target, string[] inputs, ScratchFolder folder, Course course)
    {
        var compiler = DotNet.Compiler ?? throw new HarnessException($"compiling C# needs the .NET {Environment.Version.Major} SDK, and {DotNet.Root} has only a runtime.");
        string[] options =
        [
            $"-target:{target}", $"-out:{Output}", "-nologo", "-nostdlib", "-optimize", "-unsafe", "-nullable:annotations", "-langversion:14",
            "-debug:embedded", "-deterministic", "-codepage:65001", "-utf8output", "-preferreduilang:en-US", "-warn:9999", "-nowarn:1701,1702",
            "-define:RELEASE;TRACE;NET;NETCOREAPP;NET10_0;" + string.Join(';', Enumerable.Range(5, 6).Select(major => $"NET{major}_0_OR_GREATER")),
        ];
        folder.Write("csc.rsp", Encoding.UTF8.GetBytes(string.Join('\n', options.Concat(inputs))));

        var launch = new Launch([DotNet.Host, compiler, "-noconfig", "@csc.rsp"], folder.Path)
        {
            Environment = new Dictionary<string, string> { ["DOTNET_gcServer"] = "0", ["DOTNET_TieredPGO"] = "0" },
        };
        var (exitCode, log) = BuildStep.Run(launch, course);

        // CS0016 and CS2012 say that the output could not be written, which no source file is to blame for.
        return exitCode == 0 || (log.Contains("error CS") && !log.Contains("error CS0016") && !log.Contains("error CS2012")) || log.Contains("Stack overflow.")
            ? (exitCode == 0, log)
            : throw new HarnessException($"the C# compiler exited with code {exitCode}: {SafeText.Excerpt(log)}");
    }

    private static string PlainName(string path) => NotPlain().Replace(path[(path.LastIndexOf('/') + 1)..], "_");

    [GeneratedRegex(@"[^\w.-]")]
    private static partial Regex NotPlain();
}
