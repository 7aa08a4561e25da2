using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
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
        this.files = files;
        this.folder = folder;
        this.course = course;
        sources = [.. files.Where(IsSource)];
        layout = new(files, sources, folder);
        handedIn = [.. Assemblies.CopyLibraries(files, folder, course.Assignment)];
        result = Compile();

        // Restoring takes seconds, and most submissions use no package.
        if (result.LacksNames && course.Packages.Count > 0)
        {
            AddPackages();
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
        string[] loaded = [.. assemblies, .. handedIn, .. packages];
        return ManagedSubmission.Of("C# sources", PlaceOf, loaded, folder.Path, course) with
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

    // The course's copy of a package takes the place of any that was handed in.
    private void AddPackages()
    {
        foreach (var path in Packages.Assemblies(course.Packages, CourseFile.Beside(course.Path, ".")))
        {
            var name = Path.GetFileName(path);
            packages.Add(folder.Write($"packages/{name}", File.ReadAllBytes(path)));
            handedIn.RemoveAll(own => Path.GetFileName(own).Equals(name, StringComparison.OrdinalIgnoreCase));
        }
    }

    private IEnumerable<Finding> LeftOut(string[] needed, List<CompiledEntry> built)
    {
        var unneeded = sources.Select(source => source.Path).Except(needed).Except(result.WithoutCode).ToList();
        if (unneeded.Count > 0)
            yield return Finding.FilesLeftOut(unneeded);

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
        var order = ConfinedCompiler.Order(course.Contract, sources, layout.Projects, [.. handedIn, .. packages]);
        var output = Directory.CreateDirectory(folder.Combine(Subfolder)).FullName;
        var compile = course.OwnCompiler ?? ConfinedCompiler.Compile;
        return compile(order, output, folder.Path, course);
    }
}
