using System.Text.RegularExpressions;

namespace Tkf91.Grader.Intake;

/// <summary>What a file's name says about it.</summary>
internal static partial class FileKinds
{
    public static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>A name without its extension, of which <c>.tar</c> is a part.</summary>
    public static string Stem(string name)
    {
        var stem = Path.GetFileNameWithoutExtension(name);
        return Extension(stem) == ".tar" ? Path.GetFileNameWithoutExtension(stem) : stem;
    }

    public static bool IsArchive(string path) =>
        Extension(path)
            is ".zip"
                or ".zipx"
                or ".7z"
                or ".rar"
                or ".tar"
                or ".gz"
                or ".tgz"
                or ".bz2"
                or ".tbz"
                or ".tbz2"
                or ".xz"
                or ".txz"
                or ".zst"
                or ".tzst"
                or ".lz";

    public static bool IsLibrary(string path) =>
        Extension(path) is ".dll" or ".so" or ".dylib" || Path.GetFileName(path).Contains(".so.");

    public static bool IsHeader(string path) =>
        Extension(path) is ".h" or ".hh" or ".hpp" or ".hxx" or ".inc" or ".inl" or ".tpp" or ".ipp";

    public static bool IsDocument(string path) =>
        Extension(path) is ".xlsx" or ".xls" or ".ods" or ".csv" or ".txt" or ".pdf" or ".html" or ".md";

    /// <summary>Text that a build may read: a source in any language, a header, a project file or a script.</summary>
    public static bool IsBuildText(string path) =>
        IsHeader(path)
        || Extension(path)
            is ".cs"
                or ".c"
                or ".cc"
                or ".cpp"
                or ".cxx"
                or ".c++"
                or ".s"
                or ".asm"
                or ".py"
                or ".rs"
                or ".go"
                or ".java"
                or ".js"
                or ".jl"
                or ".sh"
                or ".toml"
                or ".csproj"
                or ".vcxproj"
                or ".props"
                or ".targets"
                or ".sln"
                or ".slnx"
                or ".mk"
                or ".cmake"
        || BuildFileName().IsMatch(Path.GetFileName(path));

    [GeneratedRegex("^((gnu)?makefile|cmakelists)", RegexOptions.IgnoreCase)]
    private static partial Regex BuildFileName();
}
