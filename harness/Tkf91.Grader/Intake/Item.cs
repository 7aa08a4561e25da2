namespace Tkf91.Grader.Intake;

/// <summary>A file, folder or link in a folder or an archive, not yet read.</summary>
/// <param name="Path">With forward slashes, as its source spells it. A folder's ends with one.</param>
internal sealed record Item(string Path, Func<Stream> Open)
{
    /// <summary>Where a link leads, from the folder that it is in.</summary>
    public string? LinkTarget { get; init; }

    /// <summary>Differs once the file has been saved again.</summary>
    public long Stamp { get; init; }

    public bool IsFolder => Path.EndsWith('/');

    public string[] Parts => [.. Path.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(part => part != ".")];

    public static Item Folder(string path) => new($"{path.TrimEnd('/')}/", () => Stream.Null);

    /// <summary>What operating systems, editors and version control leave behind. On Moodle, a student with one name may have a dot for the other.</summary>
    public static bool IsLitter(string name) =>
        name is ['.', '_', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini" || (name is ['.', ..] and not ".." && !name.Contains("_assignsubmission_"));

    /// <summary>The same item, seen from so many folders further down.</summary>
    public Item Below(int depth) => this with { Path = string.Join('/', Parts[depth..]) + (IsFolder && depth < Parts.Length ? "/" : "") };
}
