using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>One student's work, not yet read.</summary>
/// <param name="Items">Lists it anew at each call.</param>
internal sealed record Submission(string Name, Func<IEnumerable<Item>> Items)
{
    /// <summary>A folder, an archive or a single file.</summary>
    public Submission(string name, string path, IReadOnlyCollection<string>? leftOut = null)
        : this(name, () => FileTree.List(path, leftOut ?? [])) { }

    /// <summary>Null unless it came from a learning platform.</summary>
    public Origin? Origin { get; init; }
}

/// <param name="Path">Relative to the submission, with forward slashes.</param>
internal sealed record SubmittedFile(string Path, byte[] Content)
{
    /// <summary>
    /// It was handed in with <c>.txt</c> after its name, so it counts only where no other file serves.
    /// </summary>
    public bool WasSavedAsText { get; init; }

    /// <summary>The path of its first upload, if it is one of several differing uploads of one file.</summary>
    public string? VersionOf { get; init; }

    /// <summary>A folder's path ends with a slash. A Makefile may count on an empty one.</summary>
    public bool IsFolder => Path.EndsWith('/');

    public string Name => Path[(Path.LastIndexOf('/') + 1)..];

    public string Folder => Path[..(Path.LastIndexOf('/') + 1)];

    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    public bool IsIn(params ReadOnlySpan<string> folderNames) =>
        Folder.ToLowerInvariant().Split('/').AsSpan().ContainsAny(folderNames);

    /// <summary>Identifies a set of files by their paths and contents.</summary>
    public static string Hash(IEnumerable<SubmittedFile> files) =>
        ContentHash.Of(files.Where(file => !file.IsFolder).Select(file => (file.Path, file.Content)));
}
