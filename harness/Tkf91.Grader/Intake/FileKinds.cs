using System.Text.RegularExpressions;

namespace Tkf91.Grader.Intake;

/// <summary>What a file's name says about it.</summary>
internal static partial class FileKinds
{
    private static readonly HashSet<string> Archives = Set(
        ".zip .zipx .7z .rar .tar .gz .tgz .bz2 .tbz .tbz2 .xz .txz .zst .tzst .lz"
    );

    private static readonly HashSet<string> Sources = Set(
        ".cs .c .cc .cpp .cxx .c++ .s .asm .py .rs .go .java .js .jl .sh"
    );

    private static readonly HashSet<string> ProjectFiles = Set(
        ".toml .csproj .vcxproj .props .targets .sln .slnx .mk .cmake"
    );

    public static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>A name without its extension, of which <c>.tar</c> is a part.</summary>
    public static string Stem(string name)
    {
        var stem = Path.GetFileNameWithoutExtension(name);
        return Extension(stem) == ".tar" ? Path.GetFileNameWithoutExtension(stem) : stem;
    }

    public static bool IsArchive(string path) => Archives.Contains(Extension(path));

    public static bool IsLibrary(string path) =>
        Extension(path) is ".dll" or ".so" or ".dylib" || Path.GetFileName(path).Contains(".so.");

    public static bool IsHeader(string path) =>
        Extension(path) is ".h" or ".hh" or ".hpp" or ".hxx" or ".inc" or ".inl" or ".tpp" or ".ipp";

    public static bool IsDocument(string path) =>
        Extension(path) is ".xlsx" or ".xls" or ".ods" or ".csv" or ".txt" or ".pdf" or ".html" or ".md";

    /// <summary>Text that a build may read: a source in any language, a header, a project file or a script.</summary>
    public static bool IsBuildText(string path) =>
        IsHeader(path)
        || Sources.Contains(Extension(path))
        || ProjectFiles.Contains(Extension(path))
        || BuildFileName().IsMatch(Path.GetFileName(path));

    private static HashSet<string> Set(string extensions) => [.. extensions.Split(' ')];

    [GeneratedRegex("^((gnu)?makefile|cmakelists)", RegexOptions.IgnoreCase)]
    private static partial Regex BuildFileName();
}
