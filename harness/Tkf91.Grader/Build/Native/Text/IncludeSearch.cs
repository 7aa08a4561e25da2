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

    public string? Meant(string includer, string name, bool isQuoted)
    {
        var ownGoesFirst = isQuoted || SystemHeaders.IsOfTestFramework(name);
        if (ownGoesFirst ? SystemHeaders.IsStandard(name) : SystemHeaders.Has(name))
            return null;

        var parts = name.Split('/', '\\');
        var beside = SourcePath.Combine(SourcePath.FolderOf(includer), name);
        int SharedEnd(SubmittedFile file) =>
            file
                .Path.Split('/')
                .AsEnumerable()
                .Reverse()
                .Zip(parts.AsEnumerable().Reverse())
                .TakeWhile(pair => pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase))
                .Count();

        return byName[parts[^1]]
            .Where(file => file.Path != includer)
            .OrderBy(file => file.WasSavedAsText)
            .ThenByDescending(file => file.Path.Equals(beside, StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(SharedEnd)
            .ThenByDescending(file => includeFolders.Contains(file.Folder))
            .ThenBy(file => SourcePath.Distance(includer, file.Path))
            .ThenByDescending(file => file.IsIn("include", "inc"))
            .ThenByDescending(file => file.Name == parts[^1])
            .FirstOrDefault()
            ?.Path;
    }
}
