namespace Tkf91.Runner.Entries;

/// <summary>Copies a built program to the runner's working folder, where it may write.</summary>
internal static class ProgramCopy
{
    public static void ToWorkingFolder(string folder) => Copy(new(folder), Environment.CurrentDirectory);

    private static void Copy(DirectoryInfo source, string target)
    {
        foreach (var item in source.EnumerateFileSystemInfos())
        {
            var copy = Path.Combine(target, item.Name);
            if (Path.Exists(copy) && item is FileInfo)
                continue;
            if (item.LinkTarget is { } link)
                TryLink(copy, link);
            else if (item is DirectoryInfo folder)
                Copy(folder, Directory.CreateDirectory(copy).FullName);
            else if (item is FileInfo file)
                CopyFile(file, copy);
        }
    }

    private static void TryLink(string path, string target)
    {
        if (new FileInfo(path).LinkTarget is null)
            File.CreateSymbolicLink(path, target);
    }

    // Executable from birth, which needs no chmod.
    private static void CopyFile(FileInfo file, string copy)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        using var target = new FileStream(copy, options);
        using var content = file.Length == 0 ? Stream.Null : file.OpenRead();
        content.CopyTo(target);
    }
}
