using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Finds the submitted file that an include means. Its author's system may have ignored letter case, taken backslashes,
/// or had a search path that was not handed in, and an upload may have lost its folders.
/// </summary>
internal sealed class IncludeSearch(Dictionary<string, SubmittedFile> files, IReadOnlyCollection<string> includeFolders)
{
    private readonly ILookup<string, SubmittedFile> byName = files.Values.ToLookup(
        file => Path.GetFileName(file.VersionOf ?? file.Path),
        StringComparer.OrdinalIgnoreCase
    );

    public string? InFolders(IEnumerable<string> folders, string name) =>
        folders
            .Select(folder => SourcePath.Combine(folder, name))
            .FirstOrDefault(path => path is not null && files.ContainsKey(path));

    public bool CompilerFinds(string includer, string name, bool isQuoted)
    {
        var folders = isQuoted ? includeFolders.Prepend(SourcePath.FolderOf(includer)) : includeFolders;
        return !name.Contains('\\') && InFolders(folders, name) is not null;
    }

    /// <summary>The likeliest submitted file of that name. Null if none is, or if the system's is meant.</summary>
    public string? Meant(string includer, string name, bool isQuoted)
    {
        var ownGoesFirst = isQuoted || SystemHeaders.IsOfTestFramework(name);
        if (ownGoesFirst ? SystemHeaders.IsStandard(name) : SystemHeaders.Has(name))
            return null;

        var parts = name.Split('/', '\\');
        var beside = SourcePath.Combine(SourcePath.FolderOf(includer), name);

        return byName[parts[^1]]
            .Where(file => file.Path != includer)
            .OrderBy(file => file.WasSavedAsText)
            .ThenByDescending(file => file.Path.Equals(beside, StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(file => SharedEnd(file.Path.Split('/'), parts))
            .ThenByDescending(file => includeFolders.Contains(file.Folder))
            .ThenBy(file => SourcePath.Distance(includer, file.Path))
            .ThenByDescending(file => file.IsIn("include", "inc"))
            .ThenByDescending(file => file.Name == parts[^1])
            .FirstOrDefault()
            ?.Path;
    }

    /// <summary>How many names two paths have in common at their ends.</summary>
    private static int SharedEnd(IEnumerable<string> first, IEnumerable<string> second) =>
        first
            .Reverse()
            .Zip(second.Reverse())
            .TakeWhile(pair => pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase))
            .Count();
}
