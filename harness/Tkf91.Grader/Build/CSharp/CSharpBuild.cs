using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Runner;
using Tkf91.Runner.Compiling;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>
/// Has the runner compile each entry of C# sources with what it needs, and makes a submission of the result.
/// </summary>
internal sealed class CSharpBuild
{
    private const string Subfolder = "csharp";

    private readonly IReadOnlyList<SubmittedFile> files;
    private readonly List<SubmittedFile> sources;
    private readonly ScratchFolder folder;
    private readonly Course course;
    private readonly ProjectLayout layout;
    private readonly List<string> handedIn;
    private readonly List<string> packages = [];
    private readonly CompileResult result;

    /// <exception cref="SubmissionException">The compiler could not even finish.</exception>
    public CSharpBuild(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        (this.files, this.folder, this.course) = (files, folder, course);
        sources = [.. files.Where(IsSource)];
        layout = new(files, sources, folder);
        handedIn = [.. Assemblies.CopyLibraries(files, folder, course.Assignment)];
        result = Compile();

        // Restoring takes seconds, and most submissions use no package.
        if (result.LacksNames && course.Packages.Count > 0)
        {
            var restored = Packages.Assemblies(course.Packages, CourseFile.Beside(course.Path, "."));
            packages.AddRange(
                restored.Select(path => folder.Write($"packages/{Path.GetFileName(path)}", File.ReadAllBytes(path)))
            );
            handedIn.RemoveAll(path =>
                packages.Select(Path.GetFileName).Contains(Path.GetFileName(path), StringComparer.OrdinalIgnoreCase)
            );
            result = Compile();
        }
    }

    /// <summary>The files in which a method has an entry's name.</summary>
    public IReadOnlyList<string> DeclaringEntries =>
        result.DeclaresEntry ? [.. result.Entries.Select(entry => entry.NeededFiles[0]).Distinct()] : [];

    public static bool IsSource(SubmittedFile file) => file.Extension == ".cs";

    /// <exception cref="SubmissionException">No entry builds.</exception>
    public ManagedSubmission ToSubmission()
    {
        var built = result.Entries.Where(entry => entry.Assembly is not null).ToList();
        if (built.Count == 0)
            throw Failure(result.Entries);

        string PlaceOf(string name) =>
            built.Find(entry => entry.Entry == name || entry.Entry is null) is { } entry
                ? ManagedEntries.Within(entry.Assembly!, entry.Method)
                : ManagedEntries.Nowhere;
        var assemblies = built.Select(entry => folder.Combine($"{Subfolder}/{entry.Assembly}.dll")).Distinct().ToList();
        var callsHandedInCode = built
            .SelectMany(entry => entry.Calls)
            .Intersect(handedIn.Select(Path.GetFileNameWithoutExtension))
            .Any();
        string[] needed = [.. result.Entries.SelectMany(entry => entry.NeededFiles).Distinct()];
        return ManagedSubmission.Of(
            "C# sources",
            PlaceOf,
            [.. assemblies, .. handedIn, .. packages],
            folder.Path,
            course
        ) with
        {
            IsFromSources = !callsHandedInCode,
            NeededFiles = needed,
            Failures = result.Entries.Except(built).ToDictionary(entry => entry.Entry!, entry => Failure([entry])),
            Warnings = Ordered(built.SelectMany(entry => entry.Messages), areErrors: false),
            Notes = [.. LeftOut(needed, built)],
        };
    }

    private static List<CompilerMessage> Ordered(IEnumerable<Message> messages, bool areErrors) =>
        [
            .. messages
                .Distinct()
                .OrderBy(message => message.File, StringComparer.Ordinal)
                .ThenBy(message => message.Line)
                .Select(message => new CompilerMessage(message.File, message.Line, areErrors, message.Text)),
        ];

    private IEnumerable<Finding> LeftOut(string[] needed, List<CompiledEntry> built)
    {
        if (
            sources.Select(source => source.Path).Except(needed).Except(result.WithoutCode).ToList() is [_, ..] unneeded
        )
        {
            yield return Finding.FilesLeftOut(unneeded);
        }

        // What stops another entry is reported as that.
        var reported = result
            .Entries.Except(built)
            .SelectMany(entry => entry.Messages)
            .Select(error => error.File)
            .ToHashSet();
        var forgiven = built.SelectMany(entry => entry.Forgiven).Where(error => !reported.Contains(error.File));
        if (Ordered(forgiven, areErrors: true) is [_, ..] errors)
        {
            const string Text =
                "Some code beside the entries does not compile here. They do not need it, so it was left out.";
            yield return Finding.Note("file-left-out", Text) with
            {
                Detail = SafeText.Excerpt(string.Join('\n', errors)),
            };
        }
    }

    private SubmissionException Failure(IReadOnlyList<CompiledEntry> entries)
    {
        if (entries.Select(entry => entry.Ambiguity).OfType<Ambiguity>().FirstOrDefault() is { } ambiguity)
            return SubmissionException.Ambiguous($"Several files declare {ambiguity.Name}", ambiguity.Files);

        var errors = Ordered(entries.SelectMany(entry => entry.Messages), areErrors: true);
        if (
            files.FirstOrDefault(file => Assemblies.IsReference(file, course.Assignment)) is { } reference
            && errors.Exists(error => error.Text.Contains("'Tkf91'"))
        )
        {
            return Assemblies.UsesReference(reference);
        }

        var failure = CompilerMessage.Failure(errors, "");
        var wanted = entries.SelectMany(entry => layout.PackagesOf(entry.Project));
        var advice = MissingPackages.Advice(
            errors,
            wanted,
            [.. entries.SelectMany(entry => entry.UnknownNamespaces).Distinct()],
            course.Packages
        );
        return advice is null ? failure : new(failure.Code, $"{failure.Message} {advice}", failure.Detail);
    }

    private CompileResult Compile()
    {
        var compiler = DotNet.Compiler
            ?? throw new HarnessException(
                $"compiling C# needs the .NET {Environment.Version.Major} SDK, and {DotNet.Root} has only a runtime."
            );
        string[] framework = [.. DotNet.ReferenceAssemblies];
        var generators = Path.GetFullPath(
            Path.Combine(Path.GetDirectoryName(framework[0])!, "..", "..", "analyzers", "dotnet", "cs")
        );
        var order = new CompileOrder(
            course.Contract,
            framework,
            [.. handedIn, .. packages],
            Directory.Exists(generators) ? generators : null,
            [
                .. sources.Select(source => new SourceFile(
                    source.Path,
                    TextFile.Decode(source.Content),
                    source.WasSavedAsText
                )),
            ],
            layout.Projects,
            ProjectSettings.Default
        );
        folder.Write(
            $"{Subfolder}/{CompileOrder.FileName}",
            JsonSerializer.SerializeToUtf8Bytes(order, CompileJson.Default.CompileOrder)
        );

        var launch = new Launch(
            Sandbox.Runner(Roles.Compile, Path.GetDirectoryName(compiler)!),
            folder.Combine(Subfolder)
        )
        {
            Readable = [folder.Path],
            Environment = new Dictionary<string, string> { ["DOTNET_TieredPGO"] = "0", ["DOTNET_gcConcurrent"] = "0" },
        };
        var (exitCode, log) = BuildStep.Run(launch, course);
        if (log.Contains("Stack overflow."))
        {
            throw new SubmissionException(
                "build-failed",
                "The code is nested too deeply for the compiler. Split the longest expression."
            );
        }

        if (exitCode != 0)
            throw new HarnessException($"the C# compiler exited with code {exitCode}: {SafeText.Excerpt(log)}");

        var answer = File.ReadAllBytes(folder.Combine($"{Subfolder}/{CompileResult.FileName}"));
        return JsonSerializer.Deserialize(answer, CompileJson.Default.CompileResult)!;
    }
}
