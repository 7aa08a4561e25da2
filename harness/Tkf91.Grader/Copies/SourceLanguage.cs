namespace Tkf91.Grader.Copies;

/// <summary>A language in which sources are compared, with what JPlag and Dolos call it.</summary>
/// <param name="Extensions">The first is the one to use for a new file.</param>
internal sealed record SourceLanguage(string Name, string InJPlag, string InDolos, string[] Extensions)
{
    private static readonly SourceLanguage[] All =
    [
        new("csharp", "csharp", "c-sharp", [".cs"]),
        new(
            "c-and-cpp",
            "cpp",
            "cpp",
            [".cpp", ".c", ".cc", ".cxx", ".c++", ".h", ".hpp", ".hh", ".hxx", ".inc", ".inl"]
        ),
        new("java", "java", "java", [".java"]),
        new("python", "python3", "python", [".py"]),
        new("rust", "rust", "rust", [".rs"]),
        new("go", "go", "go", [".go"]),
    ];

    /// <summary>Null for a file that is no source.</summary>
    public static SourceLanguage? Of(string path)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(All, language => language.Extensions.Contains(extension));
    }
}
