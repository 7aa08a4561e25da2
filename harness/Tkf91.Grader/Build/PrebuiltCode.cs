using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>Chooses among the assemblies and shared libraries that a student built, and prepares them.</summary>
internal sealed class PrebuiltCode(List<SubmittedFile> files, ScratchFolder folder, Course course)
{
    private readonly PrebuiltLibraries native = new(course.Contract);

    public bool HasEntry => files.Exists(DeclaresEntry) || files.Exists(native.ExportsEntry);

    /// <exception cref="SubmissionException">It is unclear which files are meant.</exception>
    public BuiltSubmission ToSubmission()
    {
        var assemblies = files.FindAll(Assemblies.IsManaged);
        var libraries = files.FindAll(PrebuiltLibraries.IsLibrary);
        var isManaged =
            assemblies.Exists(DeclaresEntry) || (assemblies.Count > 0 && !libraries.Exists(native.ExportsEntry));
        var all = isManaged ? assemblies : libraries;
        var withEntry = all.FindAll(isManaged ? DeclaresEntry : native.ExportsEntry);
        var what = isManaged ? "assemblies" : "shared libraries";
        var chosen = Versions.Outermost(withEntry.Count > 0 ? withEntry : all, what);
        var paths = chosen.ConvertAll(file => file.Path);
        Versions.RequireOne(paths, files);

        var neighbours = all.FindAll(file => file.Folder == chosen[0].Folder);
        BuiltSubmission built = isManaged
            ? Assemblies.Prebuilt(neighbours, files, folder, course)
            : native.ToSubmission(neighbours, folder, course);
        return built with { NeededFiles = paths };
    }

    private bool DeclaresEntry(SubmittedFile file) => Assemblies.DeclaresEntry(file, course.Contract);
}
