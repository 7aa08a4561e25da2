namespace Tkf91.Grader.Common;

internal static class NewFiles
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>Writes all of them, or none if one is already there.</summary>
    public static void Write(string folder, IReadOnlyList<OutputFile> files)
    {
        if (files.Select(file => Path.Combine(folder, file.Path)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException(
                $"{taken} already exists, so nothing was written; move it away, or name another folder."
            );
        }

        WholeFile.PrepareFolder(folder);
        foreach (var file in files)
        {
            var path = Path.Combine(folder, file.Path);
            WholeFile.Write(path, file.Content);
            if (file.IsExecutable && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(path, File.GetUnixFileMode(path) | Executable);
        }
    }
}
