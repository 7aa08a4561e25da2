using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Run;

/// <summary>The files that were handed in beside the code, laid out in each working folder as the code expects them.</summary>
internal sealed class DataFiles
{
    // Each new process gets the folder anew, so this must stay quick.
    private const int MostFiles = 500;
    private const long MostCopiedBytes = 4 << 20;

    private readonly List<(string Path, SubmittedFile File)> placed;
    private readonly Dictionary<SubmittedFile, string> linked = [];

    /// <param name="home">The folder of the file with the entry.</param>
    /// <param name="buildFolder">Keeps the files that are too large to be copied each time.</param>
    public DataFiles(IEnumerable<SubmittedFile> files, string home, ScratchFolder buildFolder)
    {
        // The author may have run it in any folder from the entry's own up to the top. The nearest one wins.
        var bases = Enumerable.Range(0, home.Length + 1).Where(end => end == 0 || home[end - 1] == '/').Select(end => home[..end]).Reverse();
        var layouts = from start in bases
                      from file in files
                      where file.Path.Length > start.Length && file.Path.StartsWith(start, StringComparison.Ordinal)
                      select (Path: file.Path[start.Length..], File: file);
        placed = [.. layouts.DistinctBy(item => item.Path.TrimEnd('/')).OrderBy(item => item.Path.Count('/')).Take(MostFiles)];

        // On Windows, "Data\table.txt" names a file in a folder. Here it can be the name of one.
        var inFolders = placed.Where(item => !item.File.IsFolder && item.Path.Contains('/') && !OperatingSystem.IsWindows());
        placed.AddRange([.. inFolders.Select(item => (item.Path.Replace('/', '\\'), item.File))]);

        long total = 0;
        foreach (var (_, file) in placed.OrderBy(item => item.File.Content.Length))
        {
            total += file.Content.Length;
            if (total > MostCopiedBytes && !OperatingSystem.IsWindows() && !linked.ContainsKey(file))
                linked[file] = buildFolder.Write($"data/{linked.Count}", file.Content);
        }
    }

    public void LayOut(string folder)
    {
        foreach (var (relative, file) in placed)
        {
            var path = Path.Combine(folder, relative);
            try
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                if (linked.TryGetValue(file, out var target))
                    File.CreateSymbolicLink(path, target);
                else if (!file.IsFolder)
                    File.WriteAllBytes(path, file.Content);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // A name may be too long here, or taken by a nearer file. A full disk is noticed after the run.
            }
        }
    }
}
