using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>Tells from its files what kind a submission is, and builds it.</summary>
internal static class Builder
{
    /// <exception cref="SubmissionException">It does not build.</exception>
    public static BuiltSubmission Build(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Limits limits)
    {
        var own = files.Where(file => !file.IsIn("bin")).ToList();
        if (own.Exists(file => file.Extension == ".cs"))
            return CSharpBuild.Compile(own, folder, limits);
        if (files.Any(Assemblies.IsManaged))
            return Assemblies.Prebuilt(files, folder, limits);

        throw new SubmissionException(
            "no-code",
            "There is nothing to grade. Hand in C# sources (.cs) or a compiled assembly (.dll).",
            files.Count == 0 ? null : $"Found: {string.Join(", ", files.Take(10).Select(file => file.Path))}");
    }
}
