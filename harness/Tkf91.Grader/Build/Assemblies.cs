using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Reference;

namespace Tkf91.Grader.Build;

/// <summary>Compiled .NET assemblies in a submission. Only their metadata is read here; none is loaded.</summary>
internal static class Assemblies
{
    public static bool IsManaged(SubmittedFile file) => file.Extension == ".dll" && AssemblyName(file) is not null;

    public static ManagedSubmission Prebuilt(IReadOnlyList<SubmittedFile> assemblies, IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        // Symbols give a crash its line number.
        foreach (var symbols in files.Where(file => file.Folder == assemblies[0].Folder && file.Extension == ".pdb"))
            folder.Write($"lib/{symbols.Name}", symbols.Content);
        return ManagedSubmission.Of("a compiled .NET assembly", Copy(assemblies, folder), folder.Path, course);
    }

    /// <summary>Writes the assemblies to the build folder, and gives their paths there.</summary>
    public static IReadOnlyList<string> Copy(IEnumerable<SubmittedFile> assemblies, ScratchFolder folder) =>
    [
        .. assemblies.DistinctBy(file => file.Name, StringComparer.OrdinalIgnoreCase).Select(file => AssemblyName(file) == typeof(Aligner).Assembly.GetName().Name
            ? throw new SubmissionException("uses-reference", $"{file.Path} is the grader's reference. A submission must not include or call it.")
            : folder.Write($"lib/{file.Name}", file.Content)),
    ];

    private static string? AssemblyName(SubmittedFile file)
    {
        try
        {
            using var image = new PEReader(new MemoryStream(file.Content));
            return image.HasMetadata && image.GetMetadataReader() is { IsAssembly: true } metadata
                ? metadata.GetString(metadata.GetAssemblyDefinition().Name)
                : null;
        }
        catch (Exception error) when (error is BadImageFormatException or OverflowException)
        {
            return null;
        }
    }
}
