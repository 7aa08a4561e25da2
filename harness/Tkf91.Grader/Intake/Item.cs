namespace Tkf91.Grader.Intake;

/// <summary>A file, folder or link in a folder or an archive, not yet read.</summary>
/// <param name="Path">With forward slashes, as its source spells it. A folder's ends with one.</param>
/// <param name="Open">Gives a stream that can seek.</param>
internal sealed record Item(string Path, Func<Stream> Open)
{
    /// <summary>In bytes, as its source declares it.</summary>
    public long Length { get; init; }

    /// <summary>Where a link leads, from the folder that it is in.</summary>
    public string? LinkTarget { get; init; }

    /// <summary>Differs once the file has been saved again.</summary>
    public long Stamp { get; init; }

    public bool IsFolder => Path.EndsWith('/');

    public string Name => Path[(Path.LastIndexOf('/') + 1)..];

    /// <summary>Empty, or with a slash at its end.</summary>
    public string Parent => Path[..(Path.LastIndexOf('/') + 1)];

    public string[] Parts => [.. Path.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(part => part != ".")];

    public static Item Folder(string path) => new($"{path.TrimEnd('/')}/", () => Stream.Null);

    /// <summary>The lengths of the folders that a path lies in, from the empty one at the top.</summary>
    public static IEnumerable<int> FolderEnds(string path) =>
        Enumerable.Range(0, path.Length).Where(index => index == 0 || path[index - 1] == '/');

    /// <summary>What operating systems, editors and version control leave behind.</summary>
    public static bool IsLitter(string name) =>
        name switch
        {
            ['.', '_', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini" => true,
            ".." => false,

            // On Moodle, a student with one name may have a dot for the other.
            ['.', ..] => !name.Contains("_assignsubmission_"),
            _ => false,
        };

    /// <summary>The same item, seen from so many folders further down.</summary>
    public Item Below(int depth)
    {
        var rest = Parts[depth..];
        return this with { Path = string.Join('/', rest) + (IsFolder && rest.Length > 0 ? "/" : "") };
    }
}
