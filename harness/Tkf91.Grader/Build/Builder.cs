using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Build.Programs;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>A built submission, with what the search for its entries found.</summary>
internal sealed record Prepared(BuiltSubmission Built, IReadOnlyList<EntrySearch> Searches)
{
    public EntrySearch? SearchFor(string entry) => Searches.FirstOrDefault(search => search.Entry == entry);
}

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
    /// <exception cref="SubmissionException">It does not build, or cannot be loaded.</exception>
    public Prepared Build(SuppliedProgram? supplied = null)
    {
        if (supplied is { IsForTheClass: false })
            return AsSupplied(supplied);
        if (files.FindAll(IsManifest) is [_, ..] manifests)
            return AsProgram(Outermost(manifests, $"a {ProgramBuild.Manifest}")[0], everything);

        var declared = AsDeclared(out var csharp);
        if (declared is null && supplied is not null)
            return AsSupplied(supplied);

        var prepared = Searched(WithData(declared ?? WithoutEntry(csharp)));
        if (prepared.Built.Failures.Count > 0 || prepared.Searches.Any(search => search.Callable))
            return prepared;
        if (supplied is not null)
            return AsSupplied(supplied);
        return ProgramAdvice("program-draft") is { } advice
            ? WithNote(prepared, Finding.Of(advice) with { Severity = Severity.Note })
            : prepared;
    }

    private static bool IsManifest(SubmittedFile file) =>
        file.Name.Equals(ProgramBuild.Manifest, StringComparison.OrdinalIgnoreCase);

    private static bool IsSource(SubmittedFile file) => CSharpBuild.IsSource(file) || NativeBuild.IsSource(file);

    private static BuiltSubmission LeavingOut(BuiltSubmission built, IEnumerable<SubmittedFile> otherSources) =>
        otherSources.Select(file => file.Path).ToList() is [_, ..] paths
            ? built with
            {
                Notes = [.. built.Notes, Finding.FilesLeftOut(paths)],
            }
            : built;

    private static Prepared Searched(BuiltSubmission built) => new(built, built.FindEntries());

    private static Prepared WithNote(Prepared prepared, Finding note) =>
        prepared with
        {
            Built = prepared.Built with { Notes = [note, .. prepared.Built.Notes] },
        };

    // Deeper folders hold copies, reference assemblies, translations and code for other systems.
    private static List<SubmittedFile> Outermost(List<SubmittedFile> files, string what) =>
        files
            .GroupBy(file => file.Folder)
            .GroupBy(group => group.Key.Count('/'))
            .MinBy(depth => depth.Key)!
            .ToList() switch
        {
            [var only] => [.. only],
            var several => throw SubmissionException.Ambiguous(
                $"Several folders hold {what}",
                several.Select(group => group.Key)
            ),
        };

    private bool DeclaresEntry(SubmittedFile file) => Assemblies.DeclaresEntry(file, course.Contract);

    private bool ExportsEntry(SubmittedFile file) => new PrebuiltLibraries(course.Contract).ExportsEntry(file);

    /// <summary>Sources come before what was built from them. Null if nothing declares an entry.</summary>
    private BuiltSubmission? AsDeclared(out CSharpBuild? csharp)
    {
        var sources = Sources();
        csharp = sources.Exists(CSharpBuild.IsSource) ? new(sources, folder, course) : null;
        var inCSharp = csharp?.DeclaringEntries ?? [];
        var inC = NativeBuild.DeclaringEntries(sources, course.Contract).Select(file => file.Path).ToList();
        if (inCSharp.Count > 0 && inC.Count > 0)
            throw SubmissionException.Ambiguous("There are entries both in C# and in C or C++", inCSharp.Concat(inC));
        if (inCSharp.Count > 0)
            return LeavingOut(NamingEncodings(csharp!.ToSubmission), sources.Where(NativeBuild.IsSource));
        if (inC.Count > 0)
            return LeavingOut(CompileNative(sources), sources.Where(CSharpBuild.IsSource));
        return files.Exists(DeclaresEntry) || files.Exists(ExportsEntry)
            ? LeavingOut(Prebuilt(), sources.Where(IsSource))
            : null;
    }

    /// <summary>Builds whatever there is, in which an entry of another name may yet be found.</summary>
    private BuiltSubmission WithoutEntry(CSharpBuild? csharp)
    {
        var hasCode = files.Exists(IsCode);
        if (csharp is null && ProgramAdvice(hasCode ? "missing-entry" : "no-code") is { } advice)
            throw advice;
        if (csharp is not null)
            return NamingEncodings(csharp.ToSubmission);
        var takesNative = course.Contract.FitsC();
        if (takesNative && Sources().Exists(NativeBuild.IsSource))
            return CompileNative(Sources());
        if (files.Exists(Assemblies.IsManaged) || (takesNative && files.Exists(PrebuiltLibraries.IsLibrary)))
            return Prebuilt();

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
        var built = NamingEncodings(() => new NativeBuild(folder, course).Compile(sources));
        RequireOneVersion(built.NeededFiles);
        return built with { IsFromSources = true };
    }

    private BuiltSubmission Prebuilt()
    {
        var (assemblies, libraries) = (files.FindAll(Assemblies.IsManaged), files.FindAll(PrebuiltLibraries.IsLibrary));
        var isManaged = assemblies.Exists(DeclaresEntry) || (assemblies.Count > 0 && !libraries.Exists(ExportsEntry));
        var all = isManaged ? assemblies : libraries;
        var withEntry = all.FindAll(isManaged ? DeclaresEntry : ExportsEntry);
        var chosen = Outermost(withEntry.Count > 0 ? withEntry : all, isManaged ? "assemblies" : "shared libraries");
        RequireOneVersion(chosen.Select(file => file.Path));

        var neighbours = all.FindAll(file => file.Folder == chosen[0].Folder);
        BuiltSubmission built = isManaged
            ? Assemblies.Prebuilt(neighbours, files, folder, course)
            : new PrebuiltLibraries(course.Contract).ToSubmission(neighbours, folder, course);
        return built with { NeededFiles = [.. chosen.Select(file => file.Path)] };
    }

    private Prepared AsSupplied(SuppliedProgram supplied)
    {
        // An attempt to build it as sources may have left files behind.
        Directory.Delete(folder.Path, recursive: true);
        Directory.CreateDirectory(folder.Path);

        var manifest = new SubmittedFile(SubmissionTop.Of(files) + ProgramBuild.Manifest, supplied.Content);
        var prepared = AsProgram(manifest, [.. everything.Where(file => !IsManifest(file)), manifest]);
        return WithNote(
            prepared,
            Finding.Note("supplied-program", $"It was built and run as the instructor's {ProgramBuild.Manifest} says.")
        );
    }

    // There is no telling which files a build command reads.
    private Prepared AsProgram(SubmittedFile manifest, IReadOnlyList<SubmittedFile> content)
    {
        RequireOneVersion(
            content
                .Where(file => file.Path.StartsWith(manifest.Folder, StringComparison.Ordinal))
                .Select(file => file.Path)
        );
        return Searched(ProgramBuild.Build(manifest, content, folder, course));
    }

    private BuiltSubmission WithData(BuiltSubmission built)
    {
        var data = everything.Where(file =>
            !IsCode(file) && !built.NeededFiles.Contains(file.Path) && !Assemblies.IsReference(file, course.Assignment)
        );
        var home = built.NeededFiles is [var first, ..]
            ? first[..(first.LastIndexOf('/') + 1)]
            : SubmissionTop.Of(files);
        var sources = files.Where(file =>
            built.NeededFiles.Contains(file.Path) && !Assemblies.IsManaged(file) && !PrebuiltLibraries.IsLibrary(file)
        );
        var code = string.Join('\n', sources.Select(file => TextFile.Decode(file.Content)));
        return built with { Code = built.Code.With(new(data, home, code, folder)) };
    }

    private SubmissionException? ProgramAdvice(string code) =>
        ManifestDraft.For(files, course.Assignment) is { } draft
            ? new(
                code,
                "No entry was found, but there is a build file. "
                    + $"To be graded as a program it needs a {ProgramBuild.Manifest}, and the report has a draft.",
                draft
            )
            : null;

    private void RequireOneVersion(IEnumerable<string> neededPaths)
    {
        var needed = neededPaths.ToHashSet();
        if (files.Find(file => file.VersionOf is not null && needed.Contains(file.Path)) is { } contested)
        {
            var versions = files.Where(file => file.VersionOf == contested.VersionOf).Select(file => file.Path);
            throw SubmissionException.Ambiguous("A file is there in several versions", versions);
        }
    }

    /// <summary>
    /// A legacy encoding can only be guessed, so a failed build says which guess was made for the files with errors.
    /// </summary>
    private BuiltSubmission NamingEncodings(Func<BuiltSubmission> build)
    {
        SubmissionException Explained(SubmissionException failure)
        {
            var blamed = files.Where(file =>
                failure.Code == "build-failed" && failure.Detail?.Contains(file.Path) == true
            );
            var guesses =
                from file in blamed
                let encoding = TextFile.EncodingOf(file.Content).WebName
                where !encoding.StartsWith("utf-", StringComparison.Ordinal)
                select $" {file.Path} is not UTF-8, and was read as {encoding}; if that is wrong, save it as UTF-8.";
            return new(failure.Code, failure.Message + guesses.FirstOrDefault(), failure.Detail);
        }

        try
        {
            var built = build();
            return built with
            {
                Failures = built.Failures.ToDictionary(failure => failure.Key, failure => Explained(failure.Value)),
            };
        }
        catch (SubmissionException failure)
        {
            throw Explained(failure);
        }
    }
}
