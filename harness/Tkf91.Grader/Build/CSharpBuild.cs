using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Build;

/// <summary>Compiles C# sources with fixed settings. A student's project files could run any command, so they are never read.</summary>
internal static partial class CSharpBuild
{
    private const string Output = "Submission.dll";
    private const string NeedsExecutable = "CS8805";

    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks"];

    public static ManagedSubmission Compile(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        var texts = files.Where(file => file.Extension == ".cs").Select(file => (file.Path, Text: TextFile.Decode(file.Content))).ToLookup(file => UsesTestFramework().IsMatch(file.Text));
        var libraries = Assemblies.Copy(files.Where(file => Assemblies.IsManaged(file) && !file.Name.Equals(Output, StringComparison.OrdinalIgnoreCase)), folder);

        // Each source sits alone in a numbered folder under a plain name, so that no name can read as a compiler option.
        var sources = texts[false].Select((file, index) => (Own: file.Path, Ours: $"src/{index}/{PlainName(file.Path)}", file.Text)).ToList();
        foreach (var source in sources)
            folder.Write(source.Ours, Encoding.UTF8.GetBytes(source.Text));
        folder.Write("ImplicitUsings.cs", Encoding.UTF8.GetBytes(string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n"))));

        string[] inputs = [.. DotNet.ReferenceAssemblies.Concat(libraries).Select(file => $"-reference:\"{file}\""), "ImplicitUsings.cs", .. sources.Select(source => source.Ours)];
        var (built, log) = RunCompiler("library", inputs, folder, course);
        if (!built && log.Contains(NeedsExecutable))
            (built, log) = RunCompiler("exe", inputs, folder, course);

        var messages = CompilerMessage.Parse(sources.Aggregate(log.Replace('\\', '/'), (text, source) => text.Replace(source.Ours, source.Own)));
        if (!built)
            throw CompilerMessage.Failure(messages, log);

        return ManagedSubmission.Of("C# sources", [folder.Combine(Output), .. libraries], folder.Path, course) with
        {
            Notes = [.. texts[true].Select(file => Finding.FileLeftOut(file.Path))],
            Warnings = messages,
        };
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

    [GeneratedRegex(@"^\s*(global\s+)?using\s+(static\s+)?(Xunit|NUnit|BenchmarkDotNet|Microsoft\.VisualStudio\.TestTools)\b", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex UsesTestFramework();

    [GeneratedRegex(@"[^\w.-]")]
    private static partial Regex NotPlain();
}
