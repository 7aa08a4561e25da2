using System.Diagnostics;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using static System.Diagnostics.DebuggableAttribute;

namespace Tkf91.Runner.Entries;

/// <summary>
/// Loads an assembly so that the JIT does not optimize it. In optimized code all index checks of a method share one
/// throw, and the line of an exception is then missing or wrong.
/// </summary>
internal static class DebuggableImage
{
    /// <summary>Set when a crash is run again to find its line.</summary>
    public const string Variable = "TKF91_DEBUGGABLE";

    // An attribute's value is a prolog of two bytes, its arguments, and two bytes that count its named arguments.
    private const int Prolog = 2;
    private const int LengthWithModes = Prolog + sizeof(DebuggingModes) + 2;

    public static bool IsWanted => Environment.GetEnvironmentVariable(Variable) is not null;

    public static Assembly Load(AssemblyLoadContext context, string file)
    {
        var image = File.ReadAllBytes(file);
        if (PlaceOfModes(image) is { } place)
        {
            BitConverter.TryWriteBytes(
                image.AsSpan(place),
                (int)(DebuggingModes.Default | DebuggingModes.DisableOptimizations)
            );
        }

        var symbolsFile = Path.ChangeExtension(file, ".pdb");
        using var symbols = File.Exists(symbolsFile) ? File.OpenRead(symbolsFile) : null;
        return context.LoadFromStream(new MemoryStream(image), symbols);
    }

    /// <summary>Where the argument of the assembly's <see cref="DebuggableAttribute"/> stands in its file.</summary>
    private static unsafe int? PlaceOfModes(byte[] image)
    {
        fixed (byte* start = image)
        {
            using var reader = new PEReader(start, image.Length);
            var metadata = reader.GetMetadataReader();
            foreach (
                var attribute in metadata
                    .GetAssemblyDefinition()
                    .GetCustomAttributes()
                    .Select(metadata.GetCustomAttribute)
            )
            {
                var value = metadata.GetBlobReader(attribute.Value);
                if (value.Length == LengthWithModes && TypeName(metadata, attribute) == nameof(DebuggableAttribute))
                    return (int)(value.StartPointer - start) + Prolog;
            }
        }

        return null;
    }

    private static string? TypeName(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference)
            return null;

        var type = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        return type.Kind == HandleKind.TypeReference
            ? metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)type).Name)
            : null;
    }
}
