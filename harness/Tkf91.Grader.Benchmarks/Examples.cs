namespace Tkf91.Grader.Benchmarks;

/// <summary>The example submissions that are timed.</summary>
internal static class Examples
{
    public const string InCSharp = "all-three-entries";
    public const string InC = "vectorized-c";

    /// <param name="edit">Is applied to each file.</param>
    public static string Copy(string example, string folder, Func<string, string> edit)
    {
        Directory.CreateDirectory(folder);
        foreach (var file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "submissions", example)))
            File.WriteAllText(Path.Combine(folder, Path.GetFileName(file)), edit(File.ReadAllText(file)));
        return folder;
    }
}
