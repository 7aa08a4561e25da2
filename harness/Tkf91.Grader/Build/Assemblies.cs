using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Build;

/// <summary>Compiled .NET assemblies in a submission. Only their metadata is read here; none is loaded.</summary>
internal static class Assemblies
{
    public static bool IsManaged(SubmittedFile file) => file.Extension == ".dll" && NameOf(file) is not null;

    /// <summary>Whether it is one of the assignment's own libraries, under whatever name it was handed in.</summary>
    public static bool IsReference(SubmittedFile file, Assignment assignment) =>
        NameOf(file) is { } name && assignment.Libraries.Any(library => library.GetName().Name == name);

    public static SubmissionException UsesReference(SubmittedFile file) =>
        new("uses-reference", $"{file.Path} is the grader's reference. A submission must not include or call it.");

    public static bool DeclaresEntry(SubmittedFile file, Contract contract)
    {
        bool IsEntryName(string name) => contract.Entries().Any(entry => contract.IsNamedFor(entry, name));
        return IsManaged(file) && Read(file.Content, metadata => MethodNames(metadata).Any(IsEntryName));
    }

    /// <summary>Whether any of its code names a vector type or an instruction set.</summary>
    public static bool MentionsVectors(string path) =>
        Read(File.ReadAllBytes(path), metadata => UsedNamespaces(metadata).Any(IsOfVectors));

    public static ManagedSubmission Prebuilt(
        IReadOnlyList<SubmittedFile> assemblies,
        IReadOnlyList<SubmittedFile> files,
        ScratchFolder folder,
        Course course
    )
    {
        if (assemblies.FirstOrDefault(file => IsReference(file, course.Assignment)) is { } reference)
            throw UsesReference(reference);

        // Symbols give a crash its line number.
        foreach (var symbols in files.Where(file => file.Folder == assemblies[0].Folder && file.Extension == ".pdb"))
            folder.Write($"lib/{symbols.Name}", symbols.Content);
        return ManagedSubmission.Of(
            "a compiled .NET assembly",
            _ => ManagedEntries.Anywhere,
            CopyLibraries(assemblies, folder, course.Assignment),
            folder.Path,
            course
        );
    }

    /// <summary>Writes the assemblies among the files to the build folder, and gives their paths there.</summary>
    public static IReadOnlyList<string> CopyLibraries(
        IEnumerable<SubmittedFile> files,
        ScratchFolder folder,
        Assignment assignment
    )
    {
        // A published program has the framework beside it, which must not be loaded twice.
        static bool IsOfTheFramework(string? name) => File.Exists(Path.Combine(DotNet.Runtime, $"{name}.dll"));
        var libraries = files
            .Where(file => IsManaged(file) && !IsReference(file, assignment) && !IsOfTheFramework(NameOf(file)))
            .OrderBy(file => file.Path.Count('/'))
            .DistinctBy(file => file.Name, StringComparer.OrdinalIgnoreCase)
            .DistinctBy(NameOf, StringComparer.OrdinalIgnoreCase);
        return [.. libraries.Select(file => folder.Write($"lib/{file.Name}", file.Content))];
    }

    private static IEnumerable<string> MethodNames(MetadataReader metadata) =>
        metadata.MethodDefinitions.Select(handle => metadata.GetString(metadata.GetMethodDefinition(handle).Name));

    private static IEnumerable<string> UsedNamespaces(MetadataReader metadata) =>
        metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Namespace));

    private static bool IsOfVectors(string space) =>
        space.StartsWith("System.Runtime.Intrinsics", StringComparison.Ordinal) || space == "System.Numerics";

    private static string? NameOf(SubmittedFile file) =>
        Read(file.Content, metadata => metadata.GetString(metadata.GetAssemblyDefinition().Name));

    /// <summary>Reads something from an assembly. Anything but a sound assembly gives the default value.</summary>
    private static T? Read<T>(byte[] content, Func<MetadataReader, T> read)
    {
        if (content is not [(byte)'M', (byte)'Z', ..])
            return default;

        try
        {
            using var image = new PEReader(new MemoryStream(content));
            return image.HasMetadata && image.GetMetadataReader() is { IsAssembly: true } metadata
                ? read(metadata)
                : default;
        }
        catch (Exception error) when (error is BadImageFormatException or OverflowException)
        {
            return default;
        }
    }
}
