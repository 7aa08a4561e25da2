using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>Tells from its files what kind a submission is, and builds it.</summary>
internal static class Builder
{
    /// <exception cref="SubmissionException">It does not build.</exception>
    public static BuiltSubmission Build(IReadOnlyList<SubmittedFile> everything, ScratchFolder folder, Course course)
    {
        var files = everything.Where(file => !file.IsFolder).ToList();
        if (files.FindAll(file => file.Name.Equals(ProgramBuild.Manifest, StringComparison.OrdinalIgnoreCase)) is [_, ..] manifests)
            return ProgramBuild.Build(Outermost(manifests, $"a {ProgramBuild.Manifest}")[0], everything, folder, course);

        var own = files.FindAll(file => !file.IsIn("bin", "cmakefiles"));
        var (managed, native) = (own.FindAll(file => file.Extension == ".cs"), own.FindAll(NativeBuild.IsSource));
        if (managed.Count > 0 && native.Count > 0)
        {
            (managed, native) = (managed.FindAll(NamesAnEntry), native.FindAll(NamesAnEntry));
            if (managed.Count > 0 == native.Count > 0)
                throw SubmissionException.Ambiguous("There are both C# and C or C++ sources", managed.Concat(native).Select(file => file.Path));
        }

        return managed.Count > 0 ? CSharpBuild.Compile(own, folder, course)
            : native.Count > 0 ? new NativeBuild(folder, course).Compile(own)
            : files.FindAll(Assemblies.IsManaged) is [_, ..] assemblies ? Assemblies.Prebuilt(Outermost(assemblies, "assemblies"), files, folder, course)
            : files.FindAll(NativeSubmission.IsLibrary) is [_, ..] libraries ? NativeSubmission.Prebuilt(Outermost(libraries, "shared libraries"), folder, course)
            : throw new SubmissionException(
                "no-code",
                $"There is nothing to grade. Hand in C#, C or C++ sources, a .dll or .so file, or a program with its {ProgramBuild.Manifest}.",
                files.Count == 0 ? null : $"Found: {string.Join(", ", files.Take(10).Select(file => file.Path))}");
    }

    /// <summary>Whether a submission with this file has something to grade.</summary>
    public static bool IsCode(SubmittedFile file) =>
        file.Extension is ".cs" or ".dll" || NativeBuild.IsSource(file) || NativeSubmission.IsLibrary(file) || file.Name.Equals(ProgramBuild.Manifest, StringComparison.OrdinalIgnoreCase);

    // Deeper folders hold copies, reference assemblies, translations and code for other systems.
    private static List<SubmittedFile> Outermost(List<SubmittedFile> files, string what) =>
        files.GroupBy(file => file.Folder).GroupBy(group => group.Key.Count('/')).MinBy(depth => depth.Key)!.ToList() switch
        {
            [var only] => [.. only],
            var several => throw SubmissionException.Ambiguous($"Several folders hold {what}", several.Select(group => group.Key)),
        };

    private static bool NamesAnEntry(SubmittedFile file) => TextFile.Decode(file.Content).Contains("tkf91", StringComparison.OrdinalIgnoreCase);
}
