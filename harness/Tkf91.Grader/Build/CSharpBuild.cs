using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;

namespace Tkf91.Grader.Build;

/// <summary>Compiles C# sources with fixed settings. A student's project files could run any command, so they are never read.</summary>
internal static partial class CSharpBuild
{
    private const string Output = "Submission.dll";
    private const string NeedsExecutable = "CS8805";

    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks"];

    public static BuiltSubmission Compile(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Limits limits)
    {
        var texts = files.Where(file => file.Extension == ".cs").Select(file => (file.Path, Text: TextFile.Decode(file.Content))).ToLookup(file => UsesTestFramework().IsMatch(file.Text));
        var libraries = Assemblies.Copy(files.Where(file => Assemblies.IsManaged(file) && !file.Name.Equals(Output, StringComparison.OrdinalIgnoreCase)), folder);

        // Each source sits alone in a numbered folder under a plain name, so that no name can read as a compiler option.
        var sources = texts[false].Select((file, index) => (Own: file.Path, Ours: $"src/{index}/{PlainName(file.Path)}", file.Text)).ToList();
        foreach (var source in sources)
            folder.Write(source.Ours, Encoding.UTF8.GetBytes(source.Text));
        folder.Write("ImplicitUsings.cs", Encoding.UTF8.GetBytes(string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n"))));

        string[] inputs = [.. DotNet.ReferenceAssemblies.Concat(libraries).Select(file => $"-reference:\"{file}\""), "ImplicitUsings.cs", .. sources.Select(source => source.Ours)];
        var (built, log) = RunCompiler("library", inputs, folder, limits);
        if (!built && log.Contains(NeedsExecutable))
            (built, log) = RunCompiler("exe", inputs, folder, limits);

        var messages = CompilerMessage.Parse(sources.Aggregate(log.Replace('\\', '/'), (text, source) => text.Replace(source.Ours, source.Own)));
        if (!built)
            throw CompilerMessage.Failure(messages, log);

        Finding[] notes = [.. texts[true].Select(file => Finding.Note("file-left-out", $"{file.Path} uses a test or benchmark framework, so it was not compiled."))];
        return new("C# sources", HostedCode.ForAssemblies([folder.Combine(Output), .. libraries], folder, limits), notes);
    }

    private static (bool Built, string Log) RunCompiler(string target, string[] inputs, ScratchFolder folder, Limits limits)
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
        var (ending, output, errors) = ChildProcess.Run(launch, TimeSpan.FromSeconds(limits.BuildSeconds));
        return ending switch
        {
            { Stop: Stop.WallTime } => throw new SubmissionException("build-failed", $"The compiler did not finish within {limits.BuildSeconds} s."),
            { ExitCode: 0 } => (true, output),
            { ExitCode: 1 } when output.Contains("error CS") && !output.Contains("error CS0016") && !output.Contains("error CS2012") => (false, output),
            _ => throw new HarnessException($"the C# compiler {ending.Describe()}: {SafeText.Excerpt(output + errors)}"),
        };
    }

    private static string PlainName(string path) => NotPlain().Replace(path[(path.LastIndexOf('/') + 1)..], "_");

    [GeneratedRegex(@"^\s*(global\s+)?using\s+(static\s+)?(Xunit|NUnit|BenchmarkDotNet|Microsoft\.VisualStudio\.TestTools)\b", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex UsesTestFramework();

    [GeneratedRegex(@"[^\w.-]")]
    private static partial Regex NotPlain();
}
