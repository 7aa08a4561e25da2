using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Build.Programs;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Build;

/// <summary>Tells what kind a submission is from what declares its entries, and builds it as that.</summary>
internal sealed class Builder(IReadOnlyList<SubmittedFile> everything, ScratchFolder folder, Course course)
{
    private readonly List<SubmittedFile> files = [.. everything.Where(file => !file.IsFolder)];

    /// <summary>Whether a submission with this file has something to grade.</summary>
    public static bool IsCode(SubmittedFile file) =>
        file.Extension is ".cs" or ".dll"
        || NativeBuild.IsSource(file)
        || PrebuiltLibraries.IsLibrary(file)
        || IsManifest(file);

    /// <summary>A mistake in the instructor's own file must not be charged to a student.</summary>
    /// <exception cref="InputException">One has a mistake.</exception>
    public static void RequireSound(Course course)
    {
        try
        {
            foreach (var program in course.Programs?.All ?? [])
                ProgramManifest.Read(new(program.Path, program.Content), course.Assignment);
        }
        catch (SubmissionException mistake)
        {
            throw new InputException(mistake.Message);
        }
    }

    /// <param name="supplied">The instructor's description of it as a program.</param>
    /// <param name="keepsRunner">See <see cref="Hosting.HostedCode.FindEntries"/>.</param>
    /// <exception cref="SubmissionException">It does not build, or cannot be loaded.</exception>
    public Prepared Build(SuppliedProgram? supplied = null, bool keepsRunner = false)
    {
        if (supplied is { IsForTheClass: false })
            return AsSupplied(supplied);
        if (files.FindAll(IsManifest) is [_, ..] manifests)
            return AsProgram(Versions.Outermost(manifests, $"a {ProgramBuild.Manifest}")[0], everything);

        var sources = Sources();
        var csharp = sources.Exists(CSharpBuild.IsSource) ? new CSharpBuild(sources, folder, course) : null;
        var declared = AsDeclared(sources, csharp);
        if (declared is null && supplied is not null)
            return AsSupplied(supplied);

        var prepared = Prepared.Of(WithData(declared ?? WithoutEntry(sources, csharp)), keepsRunner);
        if (prepared.Built.Failures.Count > 0 || prepared.Searches.Any(search => search.Callable))
            return prepared;
        if (supplied is not null)
            return AsSupplied(supplied);
        if (ProgramAdvice("program-draft") is { } advice)
            return prepared.WithNote(Finding.Of(advice) with { Severity = Severity.Note });

        return prepared;
    }

    private static bool IsManifest(SubmittedFile file) =>
        file.Name.Equals(ProgramBuild.Manifest, StringComparison.OrdinalIgnoreCase);

    private static bool IsSource(SubmittedFile file) => CSharpBuild.IsSource(file) || NativeBuild.IsSource(file);

    private static BuiltSubmission LeavingOut(BuiltSubmission built, IEnumerable<SubmittedFile> otherSources)
    {
        var paths = otherSources.Select(file => file.Path).ToList();
        if (paths.Count == 0)
            return built;

        return built with
        {
            Notes = [.. built.Notes, Finding.FilesLeftOut(paths)],
        };
    }

    /// <summary>Sources come before what was built from them. Null if nothing declares an entry.</summary>
    private BuiltSubmission? AsDeclared(List<SubmittedFile> sources, CSharpBuild? csharp)
    {
        var inCSharp = csharp?.DeclaringEntries ?? [];
        var inC = NativeBuild.DeclaringEntries(sources, course.Contract).Select(file => file.Path).ToList();
        if (inCSharp.Count > 0 && inC.Count > 0)
            throw SubmissionException.Ambiguous("There are entries both in C# and in C or C++", inCSharp.Concat(inC));
        if (inCSharp.Count > 0)
            return LeavingOut(EncodingHints.AddTo(csharp!.ToSubmission, files), sources.Where(NativeBuild.IsSource));
        if (inC.Count > 0)
            return LeavingOut(CompileNative(sources), sources.Where(CSharpBuild.IsSource));

        var prebuilt = new PrebuiltCode(files, folder, course);
        return prebuilt.HasEntry ? LeavingOut(prebuilt.ToSubmission(), sources.Where(IsSource)) : null;
    }

    /// <summary>Builds whatever there is, in which an entry of another name may yet be found.</summary>
    private BuiltSubmission WithoutEntry(List<SubmittedFile> sources, CSharpBuild? csharp)
    {
        if (csharp is not null)
            return EncodingHints.AddTo(csharp.ToSubmission, files);
        if (ProgramAdvice(files.Exists(IsCode) ? "missing-entry" : "no-code") is { } advice)
            throw advice;

        var takesNative = course.Contract.FitsC();
        if (takesNative && sources.Exists(NativeBuild.IsSource))
            return CompileNative(sources);
        if (files.Exists(Assemblies.IsManaged) || (takesNative && files.Exists(PrebuiltLibraries.IsLibrary)))
            return new PrebuiltCode(files, folder, course).ToSubmission();

        var accepted = takesNative ? "C#, C or C++ sources, a .dll or .so file" : "C# sources, a .dll file";
        throw new SubmissionException(
            "no-code",
            $"There is nothing to grade. Hand in {accepted}, or a program with its {ProgramBuild.Manifest}.",
            files.Count == 0 ? null : $"Found: {string.Join(", ", files.Take(10).Select(file => file.Path))}"
        );
    }

    // What lies in a folder of build output counts only where there are no other sources.
    private List<SubmittedFile> Sources()
    {
        var outsideCMake = files.FindAll(file => !file.IsIn("cmakefiles"));
        var outsideBin = outsideCMake.FindAll(file => !file.IsIn("bin"));
        return outsideBin.Exists(IsSource) ? outsideBin : outsideCMake.FindAll(file => file.Extension != ".dll");
    }

    private BuiltSubmission CompileNative(List<SubmittedFile> sources)
    {
        var built = EncodingHints.AddTo(() => new NativeBuild(folder, course).Compile(sources), files);
        Versions.RequireOne(built.NeededFiles, files);
        return built with { IsFromSources = true };
    }

    private Prepared AsSupplied(SuppliedProgram supplied)
    {
        // An attempt to build it as sources may have left files behind.
        Directory.Delete(folder.Path, recursive: true);
        Directory.CreateDirectory(folder.Path);

        var manifest = new SubmittedFile(SubmissionTop.Of(files) + ProgramBuild.Manifest, supplied.Content);
        var prepared = AsProgram(manifest, [.. everything.Where(file => !IsManifest(file)), manifest]);
        var message = $"It was built and run as the instructor's {ProgramBuild.Manifest} says.";
        return prepared.WithNote(Finding.Note("supplied-program", message));
    }

    private Prepared AsProgram(SubmittedFile manifest, IReadOnlyList<SubmittedFile> content)
    {
        // There is no telling which files a build command reads, so all count as needed.
        var inFolder = content.Where(file => file.Path.StartsWith(manifest.Folder, StringComparison.Ordinal));
        Versions.RequireOne(inFolder.Select(file => file.Path), files);
        return Prepared.Of(ProgramBuild.Build(manifest, content, folder, course));
    }

    /// <summary>Adds the files that are not code, which an entry may read when it runs.</summary>
    private BuiltSubmission WithData(BuiltSubmission built)
    {
        bool IsNeeded(SubmittedFile file) => built.NeededFiles.Contains(file.Path);
        bool IsData(SubmittedFile file) =>
            !IsCode(file) && !IsNeeded(file) && !Assemblies.IsReference(file, course.Assignment);
        static bool IsBinary(SubmittedFile file) => Assemblies.IsManaged(file) || PrebuiltLibraries.IsLibrary(file);

        var home = built.NeededFiles is [var first, ..] ? SourcePath.FolderOf(first) : SubmissionTop.Of(files);
        var sources = files.Where(file => IsNeeded(file) && !IsBinary(file));
        var code = string.Join('\n', sources.Select(file => TextFile.Decode(file.Content)));
        return built with { Code = built.Code.With(new(everything.Where(IsData), home, code, folder)) };
    }

    private SubmissionException? ProgramAdvice(string code)
    {
        if (ManifestDraft.For(files, course.Assignment) is not { } draft)
            return null;

        var message =
            "No entry was found, but there is a build file. "
            + $"To be graded as a program it needs a {ProgramBuild.Manifest}, and the report has a draft.";
        return new(code, message, draft);
    }
}
