namespace Tkf91.Grader.Intake;

/// <summary>Finds the submissions at a path.</summary>
internal static class ClassFolder
{
    public static Submission One(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        return Path.Exists(full) ? new(NameOf(full), full) : throw new InputException($"{path} does not exist; name a submission's folder, archive or file.");
    }

    /// <summary>Everything in the folder, but for its read-me, hidden files and the folder that the reports go to.</summary>
    public static IReadOnlyList<Submission> All(string path, string reports)
    {
        if (!Directory.Exists(path))
        {
            throw new InputException(File.Exists(path)
                ? $"{path} is a file, and grade needs a folder with one submission for each student. For one submission, use tkf91 check."
                : $"{path} does not exist; name the folder that holds the submissions.");
        }

        var reportFolder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(reports));
        var entries = Directory.GetFileSystemEntries(Path.GetFullPath(path))
            .Where(entry => entry != reportFolder && Path.GetFileName(entry) is var name && !SubmissionReader.IsLitter(name) && !IsAboutTheClass(name))
            .Order(StringComparer.Ordinal)
            .ToList();
        if (entries.Count == 0)
            throw new InputException($"{path} holds no submissions; put a folder, archive or file in it for each student.");

        // Names become folders, which some file systems compare without case.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string Unique(string name) => Enumerable.InfiniteSequence(1, 1).Select(k => k == 1 ? name : $"{name} ({k})").First(taken.Add);
        return [.. entries.Select(entry => new Submission(Unique(NameOf(entry)), entry))];
    }

    private static bool IsAboutTheClass(string name) => name.ToLowerInvariant() is "readme" or "readme.md" or "readme.txt" or "course.toml";

    private static string NameOf(string path)
    {
        var name = Directory.Exists(path) ? Path.GetFileName(path) : Path.GetFileNameWithoutExtension(path);
        name = File.Exists(path) && name.EndsWith(".tar", StringComparison.OrdinalIgnoreCase) ? name[..^4] : name;
        return name.Trim('.').Length > 0 ? name : "submission";
    }
}
